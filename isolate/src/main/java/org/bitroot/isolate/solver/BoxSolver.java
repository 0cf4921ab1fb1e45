package org.bitroot.isolate.solver;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.bitstream.Dyadic;

/**
 * A subdivision method for the complex roots of a polynomial over the Gaussian integers: an
 * exclusion predicate and a subdivision strategy. The driver adds CEVAL's inclusion test, and runs
 * it under complex ISO* on streams. Different boxes may be used from different threads at once.
 */
@FunctionalInterface
public interface BoxSolver {
  /**
   * Returns the square around 0 with sides of 2^{@code sideExponent}, which holds all roots.
   *
   * @param re the real parts of the ascending coefficients, of degree at least 2
   * @param im their imaginary parts
   */
  Box start(List<BigInteger> re, List<BigInteger> im, int sideExponent);

  /** A closed square with sides parallel to the axes. */
  interface Box {
    /** Returns the real part of the centre. */
    Dyadic re();

    /** Returns the imaginary part of the centre. */
    Dyadic im();

    /** Returns the length of a side. */
    Dyadic side();

    /** Returns true only if the square has no root. The driver tries T_1 whatever this says. */
    boolean excludesRoots();

    /** Returns smaller squares that together hold all of this one's roots. */
    List<Box> subdivide();
  }
}
