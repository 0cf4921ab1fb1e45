package org.bitroot.curves.internal.tracing;

import static com.google.common.base.Preconditions.checkArgument;

import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.kernel.Log2;

/**
 * How far polylines may stray from their curve, in units of 2^x across and 2^y upwards.
 *
 * <p>Rounding moves a vertex by at most 1/16 each way. An arc in a {@link Corridor} adds at most
 * 9/16 upwards, and one between {@link Fences} 1/2 across and 1/4 upwards. Either way the error is
 * shorter than one unit, also as a vector.
 */
public record Tolerance(long x, long y) {
  /** Returns units no larger than these lengths, which must be positive. */
  public static Tolerance within(Rational across, Rational upwards) {
    checkArgument(
        across.min(upwards).signum() > 0, "tolerance must be positive: %s", across.min(upwards));
    return new Tolerance(Log2.roughly(across) - 1, Log2.roughly(upwards) - 1);
  }
}
