package org.bitroot.curves;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitroot.bitstream.Rational;

/** Curves through the points of a small grid, among which ties are the rule. */
final class GridCurves {
  private GridCurves() {}

  static List<String> texts(Random random, int most) {
    return Stream.generate(
            () -> random.nextInt(8) == 0 ? one(random) + "*" + one(random) : one(random))
        .limit(1 + random.nextInt(most))
        .toList();
  }

  static List<BivariatePolynomial> polynomials(Random random, int most) {
    return BivariatePolynomial.parseAll(texts(random, most).toArray(String[]::new));
  }

  static String one(Random random) {
    List<String> shapes =
        List.of(
            "X",
            "Y",
            "X-Y",
            "X+Y",
            "X-2*Y",
            "X^2+Y^2-1",
            "X^2+Y^2-2",
            "X^2+Y^2-4",
            "X^2+Y^2",
            "X^2+Y^2+1",
            "X*Y-1",
            "X*Y+1",
            "X^2*Y-1",
            "X*Y^2-1",
            "Y-X^2",
            "X-Y^2",
            "Y-X^3",
            "X-Y^3",
            "Y^2-X^3",
            "Y^2-X^3-X^2",
            "Y^2-X^3+X^2",
            "X^2-2",
            "X^2-Y^2",
            "X^2+4*Y^2-4",
            "X^3*Y-X*Y^3",
            "X^2*Y^2-X",
            "Y^3-X^2");
    return "("
        + shapes
            .get(random.nextInt(shapes.size()))
            .replace("X", "(x-(" + (random.nextInt(3) - 1) + "))")
            .replace("Y", "(y-(" + (random.nextInt(3) - 1) + "))")
        + ")";
  }

  static String formula(Random random, int depth) {
    if (depth == 0) {
      return one(random) + List.of("<", "<=", "=", "!=", ">=", ">").get(random.nextInt(6)) + "0";
    }
    return (random.nextInt(4) == 0 ? "not (" : "(")
        + formula(random, depth - 1)
        + (random.nextBoolean() ? " and " : " or ")
        + formula(random, random.nextInt(depth))
        + ")";
  }

  static PlanePoint point(Random random) {
    return PlanePoint.of(
        Rational.of(random.nextInt(13) - 6, 2), Rational.of(random.nextInt(13) - 6, 2));
  }
}
