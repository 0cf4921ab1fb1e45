package org.bitroot.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.bitroot.cli.input.Encodings;

/** Runs typical commands, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private static final List<List<String>> RUNS =
      List.of(
          List.of("real", "--stats", "x^7 - sqrt(3)*x^2 + exp(-1)*x + log(2)/pi"),
          List.of("real", "--json", "--in=-2,pi", "(3*x - 1)^2*(x^2 - 3)*(x - 0.5)*x"),
          List.of("real", "--digits=40", "--timeout=60", "x^30 - 3*(50*x - 1)^2"),
          List.of("real", "--batch", "(x - sin(1))*(x - atan(2))*(x - cbrt(2))^1\nx +"),
          List.of("real", "--max-bits=256", "x^2 - 2x + sin(1)^2 + cos(1)^2"),
          List.of("real", "x^4 - 10x^2 + 1"),
          List.of("real", "x + 1/0"),
          List.of("curve", "(x^2 + y^2 - 3)*(y^2 - x^3 - 1)"),
          List.of("intersect", "--json", "x^2 + y^2 - 1", "y - x^3"),
          List.of("complex", "x^9 - pi*x^2 + 1"),
          List.of("complex", "--json", "(x^2 + 2)^2*(x^3 - 2*i)"),
          List.of("eval", "--json", "cos(1)^2 + root(x^3 - x - 1, 1)"),
          List.of("eval", "2^(1/3)*tanh(1) + erf(1)"),
          List.of("intersect", "x^2 + y^2 - 1", "y - x^3"),
          List.of("arrange", "--json", "x^2 + y^2 - 1", "y - x^3", "y - 1"),
          List.of("solve", "x^2 + y^2 < 1 and y > x^2"),
          List.of("solve", "x^3 > x"),
          List.of("path", "union", "--json", "M0 0C0 8 8 8 8 0Z", "M2 2A3 3 0 1 1 6 2Z"),
          List.of("--help"));

  private Rehearsal() {}

  public static void main(String[] arguments) {
    for (List<String> run : RUNS) {
      Main.run(
          Encodings.arguments(run.toArray(new String[0])),
          InputStream.nullInputStream(),
          Main.writer(OutputStream.nullOutputStream()),
          Writer.nullWriter());
    }
  }
}
