package org.bitroot.curves.internal.sweep;

import java.util.Optional;
import java.util.function.Supplier;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.lifting.StreamOrder;

/** Chooses numbers between two that differ, either of which may be infinite. */
final class Room {
  /** Not a half, since symmetric curves do something special there. */
  private static final double SHARE = 0.48631;

  private Room() {}

  /** Returns a double strictly between two, or else NaN. */
  static double inside(double lo, double hi) {
    double a = lo > Double.NEGATIVE_INFINITY ? lo : Math.min(0, 2 * hi) - 2;
    double b = hi < Double.POSITIVE_INFINITY ? hi : Math.max(0, 2 * a) + 2;
    double x = a + SHARE * (b - a);
    return lo < x && x < hi ? x : Double.NaN;
  }

  /**
   * Returns a short fraction between two numbers, by their digits if the bounds leave no room.
   *
   * @param lo at least the lower number
   * @param hi at most the upper number
   */
  static Rational fraction(
      double lo, double hi, Supplier<Optional<Real>> lower, Supplier<Optional<Real>> upper) {
    double x = inside(lo, hi);
    double step =
        Math.scalb(
            1.0,
            Math.getExponent(Math.min(Math.min(x - lo, hi - x), 2 * Math.max(1, Math.abs(x)))));
    double rounded = Math.rint(x / step) * step;
    return lo < rounded && rounded < hi
        ? Rational.of(rounded)
        : StreamOrder.between(lower.get(), upper.get()).toRational();
  }
}
