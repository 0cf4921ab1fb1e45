package org.bitroot.isolate.internal.isostar;

import java.util.Optional;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.exact.Taylor;

/** CERTIFY (section 3.1.2), for real and complex roots alike. */
public final class Certify {
  private Certify() {}

  /**
   * Returns the radius of a disc around m that isolates a root of the true polynomial, unless
   * inequality (10) fails. Discs for different roots are disjoint (Lemma 12).
   *
   * @param slope the expansion at m of the derivative of 2^ρ times the approximation
   * @param r a radius within which that has a root, and for which T'(m, 8nr) holds
   * @param n the degree, at least 2, so that T' fails at some radius
   */
  public static Optional<Rational> radius(Taylor slope, Rational r, int n) {
    Rational base = r.multiply(Rational.of(8L * n));
    long holds = 0;
    long fails = 1;
    while (slope.passes(Taylor.THREE_HALVES, doubled(base, fails))) {
      holds = fails;
      fails *= 2;
    }
    while (fails - holds > 1) {
      long middle = (holds + fails) / 2;
      if (slope.passes(Taylor.THREE_HALVES, doubled(base, middle))) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    Rational radius = doubled(r, fails + 1);
    return slope.exceeds(Rational.of(8L * n).divide(radius))
        ? Optional.of(radius)
        : Optional.empty();
  }

  private static Rational doubled(Rational x, long times) {
    return x.multiply(Dyadic.of(1, times).toRational());
  }
}
