package org.bitroot.curves.internal.lifting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.BivariateGcd;
import org.bitroot.curves.internal.algebra.Once;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.StreamBivariate;
import org.bitroot.curves.internal.algebra.StreamGcd;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.curves.internal.lifting.Lifting.Side;
import org.bitroot.curves.internal.lifting.Projection.Stop;
import org.bitroot.curves.internal.subdivision.FoldSearch;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

/**
 * A curve's cylindrical decomposition, as far as it can be proven.
 *
 * <ol>
 *   <li>Split off the vertical lines, and make the rest square-free.
 *   <li>Isolate the real roots of the resultant with the derivative by y. Between them, the arcs
 *       neither meet nor end.
 *   <li>Count the arcs at a rational x in each interval.
 *   <li>Lift each root to a status line, in parallel.
 * </ol>
 *
 * <p>Over streams, {@link FoldSearch} may take the place of the first two steps.
 *
 * @param parts over the open ranges before, between and after the gaps
 * @param obstacle why there are gaps
 */
public record Decomposition(
    List<Part> parts, List<Range> gaps, Optional<UndecidedException> obstacle) {
  private static final Bivariate NO_LINES = Bivariate.inX(IntPolynomial.ONE);

  /** The curve over the inside of a range. */
  public record Part(Range range, Topology topology) {}

  /** A square-free curve, and a polynomial that vanishes on just its vertical lines. */
  private record Reduced(PlanePolynomial curve, PlanePolynomial verticals) {
    /** The gcd with the derivative has the factors without y, and each other one once less. */
    static Reduced of(PlanePolynomial f) {
      if (f instanceof Bivariate integers) {
        return new Reduced(
            BivariateGcd.squareFreePart(integers), Bivariate.inX(integers.content()));
      }
      StreamGcd.Split split = StreamGcd.of(f.streams(), f.streams().byY());
      return new Reduced(split.first(), split.divisor());
    }
  }

  /** Takes a topology that is known over the whole axis. */
  public static Decomposition whole(Topology topology) {
    return new Decomposition(List.of(new Part(Range.ALL, topology)), List.of(), Optional.empty());
  }

  /**
   * Returns the topology over the whole axis.
   *
   * @throws UndecidedException if there are gaps
   */
  public Topology requireCertified() {
    if (!gaps.isEmpty()) {
      throw obstacle.orElseThrow();
    }
    return parts.get(0).topology();
  }

  /** Analyses a nonzero polynomial. */
  public static Decomposition of(PlanePolynomial f, SolverCalls work) {
    return f instanceof StreamBivariate streams && work.isAuto()
        ? byFolds(streams, work).orElseGet(() -> byResultant(f, work))
        : byResultant(f, work);
  }

  /**
   * Over a fold, f has a double root. That it has no other multiple one is a guess, which the
   * solver confirms by finding n - 1 distinct roots.
   */
  private static Optional<Decomposition> byFolds(StreamBivariate f, SolverCalls work) {
    CurvePair critical = CurvePair.withDerivative(f);
    Once<Projection> exact =
        new Once<>(
            () -> Projection.of(critical.resultant(SolverCalls.quiet()), SolverCalls.quiet()));
    Obstacles ignored = new Obstacles(Optional.empty());
    return FoldSearch.abscissae(f)
        .flatMap(
            xs ->
                ignored.attempt(
                    () ->
                        lift(
                            critical, NO_LINES, ahead(xs, f.isAlgebraic(), exact), work.inHaste())))
        .filter(result -> result.gaps.isEmpty());
  }

  private static Projection ahead(List<Real> xs, boolean algebraic, Once<Projection> exact) {
    return Projection.of(
        xs.stream()
            .map(
                x ->
                    new EventCandidate(
                        Coordinate.ahead(x, algebraic, () -> exact.get().rootAt(x)), 1))
            .toList(),
        List.of(),
        Optional.empty());
  }

  private static Decomposition byResultant(PlanePolynomial f, SolverCalls work) {
    Reduced reduced = Reduced.of(f);
    PlanePolynomial curve = reduced.curve();
    PlanePolynomial verticals = reduced.verticals();
    CurvePair critical = CurvePair.withDerivative(curve);
    Factor<Univariate> resultant =
        curve.degree() == 0 ? new Factor<>(curve.coefficient(0), 1) : critical.resultant(work);
    Projection projection =
        Projection.of(resultant, work)
            .with(verticals.coefficient(verticals.degree()), resultant.polynomial(), work);
    critical.prepare(
        projection.candidates().stream()
            .filter(c -> c.x().exact().isEmpty())
            .mapToInt(EventCandidate::order)
            .max()
            .orElse(0),
        work);
    return lift(critical, verticals, projection, work);
  }

  private static Decomposition lift(
      CurvePair critical, PlanePolynomial verticals, Projection projection, SolverCalls work) {
    PlanePolynomial curve = critical.first();
    work.run().startRefining();
    List<Stop> stops = projection.stops();
    List<Optional<Side>> sides = work.map(stops.size() + 1, i -> side(curve, stops, i, work));
    Lifting lifting = new Lifting(critical, new CurvePair(curve, curve.byX()), verticals, work);
    Obstacles obstacles = new Obstacles(projection.obstacle());
    List<Optional<StatusLine>> lines =
        work.map(
            stops.size(),
            i ->
                stops
                    .get(i)
                    .candidate()
                    .flatMap(
                        c ->
                            obstacles.attempt(
                                () ->
                                    lifting.lift(
                                        c,
                                        sides.get(i).orElseThrow(),
                                        sides.get(i + 1).orElseThrow()))));
    work.run().endPhase();
    return assemble(curve, stops, sides, lines, obstacles.first());
  }

  /** Counts the arcs before a stop, unless a gap reaches infinity there. */
  private static Optional<Side> side(
      PlanePolynomial curve, List<Stop> stops, int i, SolverCalls work) {
    Optional<Real> from = i > 0 ? stops.get(i - 1).end() : Optional.empty();
    Optional<Real> to = i < stops.size() ? stops.get(i).start() : Optional.empty();
    if ((i > 0 && from.isEmpty()) || (i < stops.size() && to.isEmpty())) {
      return Optional.empty();
    }
    Dyadic x = StreamOrder.between(from, to);
    return Optional.of(new Side(x, work.fibre(curve, x.toRational()).size()));
  }

  private static Decomposition assemble(
      PlanePolynomial curve,
      List<Stop> stops,
      List<Optional<Side>> sides,
      List<Optional<StatusLine>> lines,
      Optional<UndecidedException> obstacle) {
    List<Part> parts = new ArrayList<>();
    List<Range> gaps = new ArrayList<>();
    Optional<Rational> start = Optional.empty();
    for (int from = 0, to = 0; to <= stops.size(); to++) {
      if (to < stops.size() && lines.get(to).isPresent()) {
        continue;
      }
      Optional<Range> gap = stops.stream().skip(to).findFirst().map(Stop::asGap);
      if (sides.get(from).isPresent()) {
        Topology topology =
            new Topology(
                curve,
                lines.subList(from, to).stream().map(Optional::orElseThrow).toList(),
                sides.subList(from, to + 1).stream()
                    .map(side -> side.orElseThrow().arcs())
                    .toList(),
                List.of());
        parts.add(new Part(new Range(start, gap.flatMap(Range::lo)), topology));
      }
      gap.ifPresent(gaps::add);
      start = gap.flatMap(Range::hi);
      from = to + 1;
    }
    return new Decomposition(parts, gaps, obstacle);
  }
}
