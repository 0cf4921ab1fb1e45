package org.bitroot.curves;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.SharedFactor;
import org.bitroot.curves.internal.lifting.Crossings;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.isolate.internal.algebra.RealStreams;

/**
 * The real common zeros of two polynomials: their greatest common divisor, and the finitely many
 * common points of what is left of them. Immutable and thread-safe.
 */
public final class Intersection {
  /**
   * A common point.
   *
   * @param multiplicity the intersection multiplicity, in which a repeated factor counts each time
   */
  public record Crossing(PlanePoint point, int multiplicity) {}

  private final Optional<BivariatePolynomial> common;
  private final List<Crossing> points;
  private final Crossings.Found found;
  private final Set<String> assumptions;
  private final CurveStatistics statistics;

  private Intersection(BivariatePolynomial first, BivariatePolynomial second, SolverCalls work) {
    SharedFactor split = SharedFactor.of(first.curve(), second.curve());
    this.common = normalised(split.divisor());
    this.found = Crossings.of(split.first(), split.second(), work);

    this.points =
        found.points().stream()
            .map(c -> new Crossing(new PlanePoint(c.spot()), c.multiplicity()))
            .toList();
    this.assumptions =
        ImmutableSortedSet.copyOf(Sets.union(first.assumptions(), second.assumptions()));
    this.statistics = new CurveStatistics(work);
  }

  /** Makes the first term of the text positive. */
  private static Optional<BivariatePolynomial> normalised(PlanePolynomial gcd) {
    BivariatePolynomial h = BivariatePolynomial.over(gcd);
    return IntStream.rangeClosed(0, h.degree())
        .mapToObj(j -> h.realCoefficient(h.degree() - j, j))
        .filter(c -> h.degree() > 0 && !RealStreams.isPlainlyZero(c))
        .findFirst()
        .map(start -> start.sign(64) == Sign.NEGATIVE ? h.negate() : h);
  }

  /**
   * Intersects f = 0 with g = 0.
   *
   * @throws IllegalArgumentException if either is zero, or past {@link
   *     BivariatePolynomial#MAX_DEGREE}
   */
  public static Intersection of(BivariatePolynomial f, BivariatePolynomial g) {
    return of(f, g, CurveOptions.defaults());
  }

  /**
   * Intersects f = 0 with g = 0, within the deadline of the calling thread's {@link
   * org.bitroot.bitstream.Limits}.
   *
   * @throws IllegalArgumentException if either is zero, or past {@link
   *     BivariatePolynomial#MAX_DEGREE}
   */
  public static Intersection of(
      BivariatePolynomial f, BivariatePolynomial g, CurveOptions options) {
    Intersection result = search(f, g, options);
    if (!result.isCertified()) {
      throw result.found.obstacle().orElseThrow();
    }
    return result;
  }

  /**
   * Intersects f = 0 with g = 0 as far as the precision cap allows. Where {@link #of} would throw
   * {@link org.bitroot.bitstream.UndecidedException} at the cap, this leaves ranges {@link
   * #unresolved}.
   *
   * @throws IllegalArgumentException if either is zero, or past {@link
   *     BivariatePolynomial#MAX_DEGREE}
   */
  public static Intersection search(
      BivariatePolynomial f, BivariatePolynomial g, CurveOptions options) {
    return new Intersection(f, g, options.start());
  }

  /** Returns whether nothing is unresolved. */
  public boolean isCertified() {
    return found.gaps().isEmpty();
  }

  /** Returns why something is unresolved. */
  public Optional<String> reason() {
    return found.obstacle().map(Throwable::getMessage);
  }

  /**
   * Returns, ascending and disjoint, the ranges of x over which there may be more common points.
   */
  public List<UnresolvedRange> unresolved() {
    return UnresolvedRange.of(found.gaps());
  }

  /** Returns the special functions that the result rests on; none if it is proven. */
  public Set<String> assumptions() {
    return assumptions;
  }

  /**
   * Returns the common factor, if there is one. For rational input it has coprime integer
   * coefficients.
   */
  public Optional<BivariatePolynomial> common() {
    return common;
  }

  /**
   * Returns the real common points of the two polynomials over their common factor, by x then y.
   */
  public List<Crossing> points() {
    return points;
  }

  /** Returns what the work cost. */
  public CurveStatistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return points
        + common.map(h -> " and " + h + " = 0").orElse("")
        + (isCertified() ? "" : ", unresolved over " + unresolved());
  }
}
