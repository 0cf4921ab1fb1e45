package org.bitroot.isolate.internal.real;

import java.math.BigInteger;
import java.util.Objects;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.jspecify.annotations.Nullable;

/** A window, widened a little to dyadic ends, so that a solver need not decide on the true ends. */
public record Range(@Nullable Dyadic lo, @Nullable Dyadic hi) {
  private static final int BITS = 64;

  /** Far enough from the true end, and unlikely to be a root. */
  private static final BigInteger MARGIN = BigInteger.valueOf(1021);

  /** Returns a range around a window. A null end is infinite. */
  static Range around(@Nullable Real lo, @Nullable Real hi) {
    return new Range(
        lo == null ? null : Dyadic.of(lo.approximate(BITS).subtract(MARGIN), -BITS),
        hi == null ? null : Dyadic.of(hi.approximate(BITS).add(MARGIN), -BITS));
  }

  /** Returns whether the range meets [from, to]. */
  public boolean meets(Rational from, Rational to) {
    return (lo == null || lo.toRational().compareTo(to) <= 0)
        && (hi == null || from.compareTo(hi.toRational()) <= 0);
  }

  /** Returns the point of the range that is nearest to x. */
  public Rational clamp(Rational x) {
    Rational raised = lo == null ? x : x.max(lo.toRational());
    return hi == null ? raised : raised.min(hi.toRational());
  }

  /** Returns the range times 2^k. */
  public Range scaleByPowerOfTwo(long k) {
    return new Range(
        lo == null ? null : lo.scaleByPowerOfTwo(k), hi == null ? null : hi.scaleByPowerOfTwo(k));
  }

  Range negate() {
    return new Range(hi == null ? null : hi.negate(), lo == null ? null : lo.negate());
  }

  /** Returns the whole range as unresolved. */
  Gap unresolved(int atMost) {
    return new Gap(
        lo == null ? null : lo.toRational(), hi == null ? null : hi.toRational(), atMost);
  }

  boolean isSymmetric() {
    return Objects.equals(lo, negate().lo);
  }
}
