package org.bitroot.curves.internal.sweep;

import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;

/** A point of the plane, or one end of a vertical line, with exact comparisons. */
public interface Site<S extends Site<S>> {
  /** Encloses x. */
  Approx nearX();

  /** Encloses y, if that is finite. */
  Approx nearY();

  /** Returns x, for its digits. */
  Real x();

  /** Returns the sign of this x less the other's. It is asked only where the balls do not tell. */
  int compareX(S other);

  /** Returns the same for y, for finite sites with one x. */
  int compareY(S other);

  /**
   * Hears, before the sweep, of another site at the same point, whose knowledge may spare
   * comparisons.
   */
  default void learn(S equal) {}

  /** Returns -1 or 1 if y is infinite, and otherwise 0. */
  default int infinity() {
    return 0;
  }
}
