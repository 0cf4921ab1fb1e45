package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitroot.curves.Arrangement;
import org.bitroot.curves.BivariatePolynomial;
import org.bitroot.curves.CurveOptions;

/** The suite on arrangements of curves. */
record ArrangementSuite(PrintStream out) implements Runnable {
  private static final int LIMIT_SECONDS = 120;
  private static final CurveOptions ALONE = CurveOptions.defaults().withThreads(1);

  private static List<BivariatePolynomial> curves(int count, Function<Random, String> one) {
    Random random = new Random(count);
    return Stream.generate(() -> BivariatePolynomial.parse(one.apply(random)))
        .limit(count)
        .toList();
  }

  private static List<BivariatePolynomial> dense(int count, int degree) {
    return curves(
        count,
        random -> {
          StringJoiner sum = new StringJoiner("+");
          for (int i = 0; i <= degree; i++) {
            for (int j = 0; i + j <= degree; j++) {
              sum.add("(%s)*x^%s*y^%s".formatted(random.nextInt(199) - 99, i, j));
            }
          }
          return sum.toString();
        });
  }

  /** Circles with centres in a square, and radii from 100 to 300. */
  private static List<BivariatePolynomial> circles(int count, int side) {
    return curves(
        count,
        r ->
            "(x-%s)^2+(y-%s)^2-%s^2"
                .formatted(r.nextInt(side), r.nextInt(side), 100 + r.nextInt(201)));
  }

  private static List<BivariatePolynomial> each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).map(BivariatePolynomial::parse).toList();
  }

  static Map<String, List<BivariatePolynomial>> general() {
    Map<String, List<BivariatePolynomial>> inputs = new LinkedHashMap<>();
    inputs.put("120 lines", dense(120, 1));
    inputs.put("150 circles", circles(150, 700));
    inputs.put("50 conics", dense(50, 2));
    inputs.put("25 cubics", dense(25, 3));
    inputs.put("8 sextics", dense(8, 6));
    return inputs;
  }

  static Map<String, List<BivariatePolynomial>> degenerate() {
    Map<String, List<BivariatePolynomial>> inputs = new LinkedHashMap<>();
    inputs.put(
        "64 circles on a grid", each(64, k -> "(x-%s)^2+(y-%s)^2-5".formatted(k / 8, k % 8)));
    inputs.put(
        "90 lines in three directions",
        each(90, k -> "3*x+(%s)*y-%s".formatted(3 * (k % 3) - 3, k / 3)));
    inputs.put(
        "30 conics through four points", each(30, k -> "x^2+y^2-3+(%s)*(x*y-1)".formatted(k - 15)));
    inputs.put("20 cubics with one contact", each(20, k -> "y-x^2+%s*(x^3+y^3)".formatted(k + 1)));
    inputs.put("3 curves of degree 10", dense(3, 10));
    return inputs;
  }

  @Override
  public void run() {
    compare("Arrangements", general());
    compare("Arrangements that need exact algebra", degenerate());
    Table stretched =
        new Table(
            out,
            "Arrangements with ties in π",
            "ms",
            "Rational",
            "Stretched",
            "Stretched / rational");
    IntFunction<String> circle = k -> "(x-%s)^2+(y-%s)^2-2".formatted(k / 4, k % 4);
    Timing plain = Timing.warm(() -> Arrangement.of(each(16, circle), ALONE));
    Timing byPi =
        Timing.warm(
            () -> Arrangement.of(each(16, k -> circle.apply(k).replace("x", "pi*x")), ALONE));
    stretched.row(byPi.over(plain), "16 circles on a grid", plain, byPi);

    Table table =
        new Table(out, "Many circles", "ms", "Vertices", "All cores", "One thread", "µs a vertex");
    for (int count : List.of(500, 2000, 8000)) {
      List<BivariatePolynomial> circles = circles(count, (int) (95 * Math.sqrt(count)));
      int vertices = Arrangement.of(circles).vertices().size();
      Timing alone = Timing.warm(() -> Arrangement.of(circles, ALONE));
      table.row(
          new Timing(1000 * alone.millis() / vertices, true),
          count + " circles",
          vertices,
          Timing.warm(() -> Arrangement.of(circles)),
          alone);
    }
  }

  private void compare(String title, Map<String, List<BivariatePolynomial>> inputs) {
    Table table = new Table(out, title, "ms", "Faces", "Bitroot", "CGAL", "CGAL / Bitroot");
    Cgal peer = new Cgal(new Processes(LIMIT_SECONDS));
    inputs.forEach(
        (name, curves) -> {
          int faces = Arrangement.of(curves, ALONE).faces().size();
          Timing ours = Timing.warm(() -> Arrangement.of(curves, ALONE));
          Timing cgal = peer.arrange(curves, faces);
          table.row(cgal.over(ours), name, faces, ours, cgal);
        });
    table.printMean();
  }
}
