package org.bitroot.curves;

import java.util.Random;
import java.util.StringJoiner;

/** Random polynomials in X and Y, as text. */
public final class RandomCurves {
  private RandomCurves() {}

  /** Small sparse factors, which often have asymptotes, vertical lines and covertical events. */
  public static String degenerate(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> sparse(4, random) + "*" + sparse(2, random);
      case 1 -> "(" + sparse(2, random) + "^2+" + sparse(3, random) + "^2)";
      case 2 -> "(" + sparse(2, random) + "^2-5*" + sparse(2, random) + "^3)";
      default -> sparse(2, random).replace("X", "(X^2-2)") + "*" + sparse(2, random) + "^2";
    };
  }

  /** A nonzero polynomial of at most the given degree. */
  public static String sparse(int degree, Random random) {
    int top = random.nextInt(degree + 1);
    StringJoiner sum = new StringJoiner("+", "(", ")").add("X^" + top + "*Y^" + (degree - top));
    for (int terms = 0; terms < 3; terms++) {
      int total = random.nextInt(degree);
      int i = random.nextInt(total + 1);
      sum.add("(" + (random.nextInt(5) - 2) + ")*X^" + i + "*Y^" + (total - i));
    }
    return sum.toString();
  }

  /** Reads such a text. */
  public static BivariatePolynomial parse(String text) {
    return BivariatePolynomial.parse(text.replace("X", "x").replace("Y", "y"));
  }
}
