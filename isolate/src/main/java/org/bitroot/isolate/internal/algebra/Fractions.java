package org.bitroot.isolate.internal.algebra;

import java.math.BigInteger;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;

/** Simple fractions, from continued fractions. */
public final class Fractions {
  private Fractions() {}

  /**
   * Returns the fraction in [lo, hi] of least denominator, and then of least size, unless that
   * denominator has more than {@code maxBits} bits.
   */
  public static Optional<Rational> simplest(Rational lo, Rational hi, int maxBits) {
    if (lo.signum() <= 0) {
      return hi.signum() >= 0
          ? Optional.of(Rational.ZERO)
          : simplest(hi.negate(), lo.negate(), maxBits).map(Rational::negate);
    }
    // The answer is (p t + pLast) / (q t + qLast) for the simplest t in [a/b, c/d].
    BigInteger a = lo.numerator();
    BigInteger b = lo.denominator();
    BigInteger c = hi.numerator();
    BigInteger d = hi.denominator();
    BigInteger p = BigInteger.ONE;
    BigInteger q = BigInteger.ZERO;
    BigInteger pLast = BigInteger.ZERO;
    BigInteger qLast = BigInteger.ONE;
    while (q.bitLength() <= maxBits) {
      Limits.checkpoint();
      BigInteger[] floor = a.divideAndRemainder(b);
      BigInteger rest = c.subtract(floor[0].multiply(d));
      boolean whole = floor[1].signum() == 0;
      boolean last = whole || rest.compareTo(d) >= 0;
      BigInteger t = last && !whole ? floor[0].add(BigInteger.ONE) : floor[0];
      BigInteger pNext = p.multiply(t).add(pLast);
      BigInteger qNext = q.multiply(t).add(qLast);
      if (last) {
        return qNext.bitLength() <= maxBits
            ? Optional.of(Rational.of(pNext, qNext))
            : Optional.empty();
      }
      pLast = p;
      qLast = q;
      p = pNext;
      q = qNext;
      a = d;
      c = b;
      b = rest;
      d = floor[1];
    }
    return Optional.empty();
  }
}
