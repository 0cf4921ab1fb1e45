package org.bitroot.curves.internal.lifting;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.Round;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.RealRoots;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.Statistics;
import org.bitroot.isolate.Window;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.run.Agenda;
import org.bitroot.isolate.internal.run.Run;

/**
 * The calls of the univariate solvers on behalf of one run, with their cost added to it.
 *
 * @param chosen the options for polynomials whose roots are simple
 * @param hasty whether fibres give up at a low precision, since the count of their roots is a guess
 */
public record SolverCalls(Run run, int threads, RootOptions chosen, boolean hasty) {
  /** The places of the bits that were drawn, among the run's counters. */
  public static final int FIBRES = 0;

  /** See {@link #FIBRES}. */
  public static final int PROJECTION = 1;

  /** The options of the default engine. Most searches here are known to end, and so have no cap. */
  public static final RootOptions OPTIONS =
      RootOptions.defaults().withThreads(1).withMaxBits(Round.cap(true));

  private static final int HASTY_BITS = 512;

  /** Returns work on the calling thread that nobody watches. */
  public static SolverCalls quiet() {
    return new SolverCalls(new Run(PROJECTION, 1, null), 1, OPTIONS, false);
  }

  /**
   * Returns the same work for one of many tasks, which starts no threads and reports no progress.
   */
  public SolverCalls alone() {
    return new SolverCalls(run.alone(), 1, chosen, hasty);
  }

  SolverCalls inHaste() {
    return new SolverCalls(run, threads, chosen, true);
  }

  /** Returns whether the client has left the choice of the solver open. */
  public boolean isAuto() {
    return chosen.equals(OPTIONS);
  }

  /** Returns the results of so many tasks, which run in parallel. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    Agenda.completeAll(run, count, i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Returns the real roots of a nonzero integer polynomial in x. */
  List<RealRoot> project(IntPolynomial f) {
    return search(RealPolynomial.of(f.toArray()), chosen, PROJECTION).requireCertified();
  }

  /** Returns what a cap lets it prove of the roots of a polynomial in x. */
  RealRoots project(RealPolynomial f, int cap) {
    RealRoots found = search(f, chosen.withMaxBits(Math.min(cap, Round.cap(true))), PROJECTION);
    Limits.checkpoint();
    return found;
  }

  /** Returns the ordinates of a curve over an x that is no root of its resultant. */
  List<RealRoot> fibre(PlanePolynomial f, Rational x) {
    return f instanceof Bivariate integers
        ? fibre(RealPolynomial.of(integers.at(x).toArray()), chosen)
        : new Slice(f, Coordinate.of(x), 0, this).roots();
  }

  List<RealRoot> fibre(RealPolynomial f, RootOptions options) {
    return search(f, hasty ? options.withMaxBits(HASTY_BITS) : options, FIBRES).requireCertified();
  }

  private RealRoots search(RealPolynomial f, RootOptions options, int place) {
    RealRoots found = Roots.searchReal(f, options);
    Statistics cost = found.statistics();
    run.counters().visit((int) cost.nodes(), cost.depth());
    run.counters().drew(place, cost.bits());
    cost.engines().forEach(run.counters()::engage);
    return found;
  }

  /** Returns a number as a root of an exact polynomial that is known to have it. */
  static Real rootIn(List<Real> f, RealRoot root) {
    if (f.size() == 2) {
      return f.get(0).negate().divide(f.get(1));
    }
    Window window = Window.closed(Real.of(root.lo()), Real.of(root.hi()));
    List<Real> near =
        Roots.real(RealPolynomial.of(f), RootOptions.defaults().withThreads(1).withWindow(window))
            .stream()
            .map(RealRoot::asReal)
            .toList();
    return near.get(StreamOrder.indexOf(near, root.asReal()));
  }
}
