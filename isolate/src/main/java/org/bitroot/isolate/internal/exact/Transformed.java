package org.bitroot.isolate.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.algebra.Shifts;

/**
 * The pair (A, M) of the continued-fraction methods: M(x) = (px + q) / (rx + s), and the positive
 * roots of A stand for the roots of f between M(0) and M(∞). A root at 0 is divided out.
 */
final class Transformed {
  private final BigInteger[] a;
  private final BigInteger p;
  private final BigInteger q;
  private final BigInteger r;
  private final BigInteger s;
  private final Shifter shifter;
  private final int variations;

  private Transformed(
      BigInteger[] a, BigInteger p, BigInteger q, BigInteger r, BigInteger s, Shifter shifter) {
    int zeros = 0;
    while (a[zeros].signum() == 0) {
      zeros++;
    }
    this.a = Arrays.copyOfRange(a, zeros, a.length);
    this.p = p;
    this.q = q;
    this.r = r;
    this.s = s;
    this.shifter = shifter;
    this.variations = Shifts.variations(a);
  }

  /** Starts with M(x) = x / 2^spread. */
  static Transformed start(BigInteger[] f, int spread, Shifter shifter) {
    BigInteger s = BigInteger.ONE.shiftLeft(spread);
    return new Transformed(
        Shifts.stretch(f, -spread), BigInteger.ONE, BigInteger.ZERO, BigInteger.ZERO, s, shifter);
  }

  BigInteger[] polynomial() {
    return a;
  }

  int variations() {
    return variations;
  }

  /** Substitutes x + 2^k. */
  Transformed shift(long k) {
    int bits = Math.toIntExact(k);
    return new Transformed(
        shifter.byPowerOfTwo(a, k),
        p,
        q.add(p.shiftLeft(bits)),
        r,
        s.add(r.shiftLeft(bits)),
        shifter);
  }

  /** Substitutes 2^k x. */
  Transformed scale(long k) {
    int bits = Math.toIntExact(k);
    return new Transformed(
        Shifts.withoutTwos(Shifts.stretch(a, k)),
        p.shiftLeft(bits),
        q,
        r.shiftLeft(bits),
        s,
        shifter);
  }

  /** Substitutes 1 / (1 + x). */
  Transformed invert() {
    return new Transformed(shifter.invert(a), q, p.add(q), s, r.add(s), shifter);
  }

  /** Returns M(0). */
  Rational atZero() {
    return Rational.of(q, s);
  }

  /** Returns M(∞), or {@code instead} if that is infinite. */
  Rational atInfinity(Rational instead) {
    return r.signum() == 0 ? instead : Rational.of(p, r);
  }
}
