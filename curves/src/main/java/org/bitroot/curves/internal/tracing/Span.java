package org.bitroot.curves.internal.tracing;

import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.lifting.StatusLine;

/**
 * The plane between two status lines with no event between them. Its arcs are disjoint graphs of
 * functions, with levels that count from the bottom.
 *
 * @param depth how many times a strip was halved to give this span
 */
record Span(StatusLine left, StatusLine right, int depth) {
  /** Returns the ordinate of an arc's left end, which must be finite. */
  Real start(int level) {
    return left.points().get(left.end(level, false)).y().asReal();
  }

  /** Returns the ordinate of an arc's right end, which must be finite. */
  Real end(int level) {
    return right.points().get(right.end(level, true)).y().asReal();
  }

  /** Returns true only if the width is at most 2^scale. */
  boolean isWithin(long scale) {
    int bits = Math.toIntExact(Math.max(0, 6 - scale));
    Dyadic lo = left.x().stream().enclose(bits).lo();
    Dyadic hi = right.x().stream().enclose(bits).hi();
    return hi.subtract(lo).compareTo(Dyadic.of(1, scale)) <= 0;
  }
}
