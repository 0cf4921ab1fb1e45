package org.bitroot.isolate.internal.real;

import java.math.BigInteger;
import org.bitroot.bitstream.Dyadic;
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

  Range negate() {
    return new Range(hi == null ? null : hi.negate(), lo == null ? null : lo.negate());
  }

  /** Returns the whole range as unresolved. */
  Gap unresolved(int atMost) {
    return new Gap(
        lo == null ? null : lo.toRational(), hi == null ? null : hi.toRational(), atMost);
  }
}
