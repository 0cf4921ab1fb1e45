package org.bitroot.curves.internal.lifting;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.algebra.PlanePolynomial;

/** The real roots of the resultant of two coprime polynomials, both of which have y in them. */
public final class PairProjection {
  private final CurvePair pair;
  private final Projection projection;

  /** Isolates the roots. */
  public PairProjection(PlanePolynomial f, PlanePolynomial g, SolverCalls work) {
    this.pair = new CurvePair(f, g);
    this.projection = Projection.of(pair.resultant(work), work);
  }

  /**
   * Returns the roots, ascending.
   *
   * @throws UndecidedException if they are not all known
   */
  public List<EventCandidate> candidates() {
    return projection.requireCertified();
  }

  /** Returns the root in a closed interval that is known to have just one. */
  public Coordinate rootIn(double lo, double hi) {
    Range range = Range.of(Rational.of(lo), Rational.of(hi));
    List<Coordinate> left =
        new ArrayList<>(projection.candidates().stream().map(EventCandidate::x).toList());
    if (projection.gaps().stream().anyMatch(gap -> gap.reaches(range) && range.reaches(gap))) {
      throw projection.obstacle().orElseThrow();
    }
    left.removeIf(
        x ->
            x.root().hi().compareTo(range.lo().orElseThrow()) < 0
                || x.root().lo().compareTo(range.hi().orElseThrow()) > 0);
    for (int bits = 64; left.size() > 1; bits *= 2) {
      int now = bits;
      left.removeIf(x -> !range.mayHold(x.stream().enclose(now)));
    }
    return left.get(0);
  }

  /** Returns whether a point of the first polynomial over one of the roots is on the second too. */
  public boolean isCommon(FibrePoint point, EventCandidate over, SolverCalls work) {
    return !point.slice().numericSign(pair.second(), point.index(), 64).isNonZero()
        && point.slice().sharedOrders(pair, over.order(), work).get(point.index()) > 0;
  }
}
