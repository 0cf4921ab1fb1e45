package org.bitroot.isolate.internal.real;

import org.bitroot.bitstream.Dyadic;

/**
 * An interval on which f, over some power of x, is strictly monotone and may cross zero.
 *
 * @param loKnown whether f(lo) is proven to have the sign it would have before a crossing
 * @param hiKnown whether f(hi) is proven to have the sign it would have after one
 * @param logSlope about log2 |f'| there
 */
record Piece(
    Dyadic lo, Dyadic hi, boolean rising, boolean loKnown, boolean hiKnown, double logSlope) {

  /** Returns whether the next piece carries on from a point whose sign neither piece knows. */
  boolean continuesInto(Piece next) {
    return !hiKnown && !next.loKnown && rising == next.rising && hi.equals(next.lo);
  }

  /** Joins the next piece. Whatever the sign between them, f crosses zero at most once. */
  Piece join(Piece next) {
    return new Piece(lo, next.hi, rising, loKnown, next.hiKnown, logSlope);
  }

  /** Returns the part that is {@code part}, forgetting the sign at an end that moved. */
  Piece clip(Region part) {
    return new Piece(
        part.lo(),
        part.hi(),
        rising,
        loKnown && lo.equals(part.lo()),
        hiKnown && hi.equals(part.hi()),
        logSlope);
  }
}
