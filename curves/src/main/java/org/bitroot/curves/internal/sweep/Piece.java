package org.bitroot.curves.internal.sweep;

import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;

/** The graph of a continuous function on an interval, or else a part of a vertical line. */
public interface Piece<S extends Site<S>> {
  /**
   * Returns its ends, and each point at which another piece meets it, but for the inner points of
   * an overlap. They may come in any order, and more than once.
   */
  List<S> sites();

  /** Returns whether it is vertical. The methods below are not called then. */
  boolean isVertical();

  /** Returns whether it comes from x = -∞. */
  default boolean isEndlessLeft() {
    return false;
  }

  /** Returns whether it runs to x = +∞. */
  default boolean isEndlessRight() {
    return false;
  }

  /**
   * Encloses the ordinate over a number that is strictly between the ends. The ball may be wide.
   */
  Approx nearY(Approx x);

  /** Returns the ordinate over such a number, for its digits. */
  Real yAt(Rational x);

  /** Returns 1, 0 or -1 for a site above, on or below the piece, and strictly between its ends. */
  int side(S site);

  /**
   * Returns whether another piece, which leaves one of its sites to the right too, is the same
   * there.
   */
  default boolean coincides(Piece<S> other) {
    return false;
  }
}
