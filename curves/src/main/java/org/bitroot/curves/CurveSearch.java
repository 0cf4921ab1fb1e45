package org.bitroot.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.arrangement.ProductTopology;
import org.bitroot.curves.internal.lifting.Decomposition;
import org.bitroot.curves.internal.lifting.Obstacles;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.Topology;

/** What {@link Curve#search} could prove of a curve. Immutable and thread-safe. */
public final class CurveSearch {
  /**
   * The curve over an open range of x, in the terms of {@link Curve#events} and {@link
   * Curve#arcCounts}.
   *
   * @param lo empty for -∞
   * @param hi empty for +∞
   */
  public record Part(
      Optional<Rational> lo, Optional<Rational> hi, List<Fibre> events, List<Integer> arcCounts) {}

  private final BivariatePolynomial polynomial;
  private final CurveOptions options;
  private final Decomposition decomposition;
  private final CurveStatistics statistics;

  CurveSearch(BivariatePolynomial polynomial, CurveOptions options) {
    SolverCalls work = options.start();
    this.polynomial = polynomial;
    this.options = options;
    this.decomposition = decompose(polynomial, work);
    this.statistics = new CurveStatistics(work);
  }

  /**
   * A product goes factor by factor. If a tie stops that, the whole may still be proven in part.
   */
  private static Decomposition decompose(BivariatePolynomial polynomial, SolverCalls work) {
    PlanePolynomial whole = polynomial.curve();
    List<PlanePolynomial> factors = polynomial.factored().parts();
    return Optional.of(factors)
        .filter(all -> all.size() > 1)
        .flatMap(
            all -> new Obstacles(Optional.empty()).attempt(() -> ProductTopology.of(all, work)))
        .map(Decomposition::whole)
        .orElseGet(() -> Decomposition.of(whole, work));
  }

  /** Returns whether nothing is unresolved. */
  public boolean isCertified() {
    return decomposition.gaps().isEmpty();
  }

  /** Returns why something is unresolved. */
  public Optional<String> reason() {
    return decomposition.obstacle().map(Throwable::getMessage);
  }

  /**
   * Returns the curve.
   *
   * @throws org.bitroot.bitstream.UndecidedException if something is unresolved
   */
  public Curve requireCertified() {
    return new Curve(polynomial, options, decomposition.requireCertified(), statistics);
  }

  /** Returns the unresolved ranges, ascending and disjoint. */
  public List<UnresolvedRange> unresolved() {
    return UnresolvedRange.of(decomposition.gaps());
  }

  /** Returns the curve over the ranges before, between and after those, ascending. */
  public List<Part> proven() {
    List<Part> parts = new ArrayList<>();
    for (Decomposition.Part part : decomposition.parts()) {
      Topology essential = part.topology().events();
      // Events are numbered within a part, so only that part's can be equal.
      List<Fibre> events =
          Fibre.events(isCertified() ? polynomial : List.of(polynomial, part.range()), essential);

      parts.add(
          new Part(part.range().lo(), part.range().hi(), events, List.copyOf(essential.arcs())));
    }
    return List.copyOf(parts);
  }

  /** Returns the special functions that the result rests on; none if it is proven. */
  public Set<String> assumptions() {
    return polynomial.assumptions();
  }

  /** Returns what the analysis cost. */
  public CurveStatistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return polynomial + " = 0" + (isCertified() ? "" : ", unresolved over " + unresolved());
  }
}
