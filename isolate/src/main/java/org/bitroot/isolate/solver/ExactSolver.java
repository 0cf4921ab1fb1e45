package org.bitroot.isolate.solver;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.bitstream.Rational;

/**
 * A subdivision method for the positive roots of an integer polynomial: an exclusion predicate, a
 * subdivision strategy, and optionally an inclusion predicate. That is all that ISO* needs to solve
 * bitstream polynomials with it.
 *
 * <p>The driver adds negative roots, roots on split points, multiplicities, windows and refinement.
 * Its results are as certain as the solver's predicates. Different nodes may be used from different
 * threads at once, but each node from only one.
 */
@FunctionalInterface
public interface ExactSolver {
  /**
   * Returns the node for the interval (0, 2^{@code boundExponent}), outside which f has no positive
   * root.
   *
   * @param f ascending coefficients, of degree at least 1. Under ISO* it may have multiple roots
   *     and a root at 0; the predicates must still be right, but need not ever hold near a multiple
   *     root
   */
  Node start(List<BigInteger> f, int boundExponent, Tally tally);

  /** An open interval, with whatever the solver keeps about f on it. */
  interface Node {
    /** Returns the lower end. */
    Rational lo();

    /** Returns the upper end. */
    Rational hi();

    /**
     * The exclusion predicate: returns true only if f has no root in the open interval. It must
     * hold on all intervals that are narrow enough for their distance from the roots.
     */
    boolean excludesRoots();

    /**
     * The subdivision strategy: returns disjoint parts of the interval in ascending order. Each
     * root of f in it must lie in a part or on the end of one.
     */
    List<Node> subdivide();
  }

  /** A node with an inclusion predicate. For other nodes, the driver tests if f is monotone. */
  interface IsolatingNode extends Node {
    /** Returns true only if f has exactly one distinct root in the open interval. */
    boolean isolatesRoot();
  }

  /** Counts a solver's operations for the statistics. Thread-safe. */
  interface Tally {
    /** Counts a Taylor shift, or an operation of the same cost. */
    void taylorShift();

    /** Counts a substitution of 1/(1 + x) for x. */
    void inversion();
  }
}
