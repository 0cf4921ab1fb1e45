package org.bitroot.isolate.internal.exact;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.solver.ExactSolver;

/**
 * A node of any solver that splits at the midpoint. A {@link Counter} is the rest of the solver.
 */
public final class Bisection implements ExactSolver.IsolatingNode {
  /** What a solver keeps about f on an interval. */
  public interface Counter {
    /**
     * Returns the number of roots in the open interval if that is shown to be 0 or 1, else more.
     */
    int count();

    /** Returns the counters of the left and the right half. */
    List<Counter> halves();
  }

  /** Makes the counter of (0, 2^bound). */
  @FunctionalInterface
  public interface Start {
    /** Returns the first counter. */
    Counter of(BigInteger[] f, int bound, ExactSolver.Tally tally);
  }

  private final Counter counter;
  private final Dyadic lo;
  private final long logWidth;
  private int count = -1;

  private Bisection(Counter counter, Dyadic lo, long logWidth) {
    this.counter = counter;
    this.lo = lo;
    this.logWidth = logWidth;
  }

  /** Returns the solver that bisects with these counters. */
  public static ExactSolver of(Start start) {
    return (f, bound, tally) ->
        new Bisection(start.of(f.toArray(new BigInteger[0]), bound, tally), Dyadic.ZERO, bound);
  }

  @Override
  public Rational lo() {
    return lo.toRational();
  }

  @Override
  public Rational hi() {
    return lo.add(Dyadic.of(1, logWidth)).toRational();
  }

  @Override
  public boolean excludesRoots() {
    return count() == 0;
  }

  @Override
  public boolean isolatesRoot() {
    return count() == 1;
  }

  private int count() {
    if (count < 0) {
      count = counter.count();
    }
    return count;
  }

  @Override
  public List<ExactSolver.Node> subdivide() {
    List<Counter> halves = counter.halves();
    return List.of(
        new Bisection(halves.get(0), lo, logWidth - 1),
        new Bisection(halves.get(1), lo.add(Dyadic.of(1, logWidth - 1)), logWidth - 1));
  }
}
