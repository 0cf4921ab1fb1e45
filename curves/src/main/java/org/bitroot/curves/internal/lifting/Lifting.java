package org.bitroot.curves.internal.lifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.isolate.RealRoot;

/**
 * Lifts one candidate to a status line, in the curve's own coordinates.
 *
 * @param critical the curve paired with its derivative by y
 * @param singular the curve paired with its derivative by x
 * @param verticals vanishes on the vertical lines that belong to the curve, and on no others
 */
record Lifting(
    CurvePair critical, CurvePair singular, PlanePolynomial verticals, SolverCalls work) {
  /** A rational x beside a candidate, with no other candidate between, and the arcs over it. */
  record Side(Dyadic x, int arcs) {}

  StatusLine lift(EventCandidate candidate, Side left, Side right) {
    Coordinate x = candidate.x();
    boolean vertical = CurvePair.degreeOver(verticals, x) < 0;
    Slice slice =
        new Slice(critical.first(), x, critical.gcdDegree(x, candidate.order(), work), work);
    List<List<Integer>> counts = branchCounts(slice, left, right);
    List<Boolean> flags = new ArrayList<>();
    for (int i = 0; i < slice.roots().size(); i++) {
      int branches = counts.get(0).get(i + 1) + counts.get(1).get(i + 1);
      flags.add(vertical || branches != 2 || isSingular(slice, i, candidate.order()));
    }
    return new StatusLine(
        slice.polynomial(), x, slice.points(), vertical, counts.get(0), counts.get(1), flags);
  }

  /**
   * By Teissier's formula, the order of the resultant exceeds the degree of the gcd by the sum of
   * the Milnor numbers on the line, if nothing is at infinity. That often saves the exact sign.
   */
  private boolean isSingular(Slice slice, int index, int order) {
    int multiplicity = slice.roots().get(index).multiplicity();
    if (multiplicity == 1) {
      return false;
    }
    if (!slice.losesDegree()
        && (order == slice.gcdDegree() || multiplicity - 1 == slice.gcdDegree())) {
      return order > slice.gcdDegree();
    }
    return slice.sign(singular, index, work) == 0;
  }

  /** A simple root has one arc on each side. So if just one other is left, it gets the rest. */
  private List<List<Integer>> branchCounts(Slice slice, Side left, Side right) {
    List<RealRoot> roots = slice.roots();
    long multiple = roots.stream().filter(root -> root.multiplicity() > 1).count();
    if (multiple > 1 || slice.losesDegree()) {
      return bySeparators(slice, left, right);
    }
    List<List<Integer>> counts = new ArrayList<>();
    for (Side side : List.of(left, right)) {
      List<Integer> list = new ArrayList<>(List.of(0));
      roots.forEach(root -> list.add(root.multiplicity() > 1 ? side.arcs() - roots.size() + 1 : 1));
      list.add(0);
      counts.add(list);
    }
    return counts;
  }

  /**
   * Draws a horizontal line between each two points, and below and above them all. Near enough to x
   * no arc crosses one, so each arc belongs to the point between the same two lines.
   */
  private List<List<Integer>> bySeparators(Slice slice, Side left, Side right) {
    List<Real> ys = slice.roots().stream().map(RealRoot::asReal).toList();
    PlanePolynomial columns = slice.polynomial().swap();
    List<Rational> separators = new ArrayList<>();
    List<Univariate> unproven = new ArrayList<>();
    for (int i = 0; i <= ys.size(); i++) {
      Optional<Real> below = i > 0 ? Optional.of(ys.get(i - 1)) : Optional.empty();
      separators.add(
          StreamOrder.between(below, i < ys.size() ? Optional.of(ys.get(i)) : Optional.empty())
              .toRational());
      unproven.add(columns.over(separators.get(i)));
    }
    for (int bits = 16; ; bits += bits / 2) {
      Dyadic centre = Dyadic.of(slice.x().stream().approximate(bits), -bits);
      Ball around = Ball.of(centre, Dyadic.of(2, -bits));
      int precision = bits + 32;
      unproven.removeIf(p -> p.value(around, precision).sign().isNonZero());
      // The ends are strictly beside x. A line that is proven stays so, as these intervals are
      // nested.
      if (unproven.isEmpty()
          && around.lo().compareTo(left.x()) >= 0
          && around.hi().compareTo(right.x()) <= 0) {
        return List.of(
            count(slice, around.lo(), separators, ys), count(slice, around.hi(), separators, ys));
      }
    }
  }

  private List<Integer> count(Slice slice, Dyadic x, List<Rational> separators, List<Real> ys) {
    List<Integer> counts = new ArrayList<>(Collections.nCopies(ys.size() + 2, 0));
    int place = 0;
    for (RealRoot root : work.fibre(slice.polynomial(), x.toRational())) {
      while (place < separators.size() && isAbove(root, separators.get(place))) {
        place++;
      }
      counts.set(place, counts.get(place) + 1);
    }
    return counts;
  }

  private static boolean isAbove(RealRoot root, Rational y) {
    return root.hi().compareTo(y) > 0
        && (root.lo().compareTo(y) > 0 || StreamOrder.order(root.asReal(), Real.of(y)) > 0);
  }
}
