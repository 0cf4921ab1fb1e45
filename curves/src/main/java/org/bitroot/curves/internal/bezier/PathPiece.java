package org.bitroot.curves.internal.bezier;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.filter.Extents;
import org.bitroot.curves.internal.sweep.Piece;

/** A monotone stretch of a path in one operation, with the cuts that the others make in it. */
public final class PathPiece implements Piece<PathPoint> {
  /** The stretch. */
  public final Trim trim;

  /** The number of its path among the operands. */
  public final int operand;

  final Hull hull;

  /** The sign of the change in x as the parameter grows. */
  private final int direction;

  private final List<Cut> cuts = new ArrayList<>(4);
  private Set<PathPiece> overlapping = Set.of();

  /** Takes a stretch that is vertical or strictly monotone in x. */
  public PathPiece(Trim trim, int operand) {
    this.trim = trim;
    this.operand = operand;
    this.hull = Hull.of(trim);
    this.direction = trim.end().point().compareX(trim.start().point());
    cuts.add(trim.start());
    cuts.add(trim.end());
  }

  /** Returns a box round it. */
  public Extents box() {
    return hull.box();
  }

  /** Adds what it has in common with another piece to both. */
  public void meet(PathPiece other, Contact contact) {
    for (Contact.Both both : contact.points()) {
      add(both.first());
      other.add(both.second());
    }
    if (!contact.overlap().isEmpty()) {
      overlapping = overlapping.isEmpty() ? new HashSet<>() : overlapping;
      overlapping.add(other);
    }
  }

  private void add(Cut cut) {
    if (!cut.equals(trim.start()) && !cut.equals(trim.end())) {
      cuts.add(cut);
    }
  }

  /** Returns -1, 0 or 1 if it lies to the left of one of its ends, over it, or to the right. */
  int sideOf(Cut end) {
    return end.equals(trim.start()) ? direction : -direction;
  }

  /** Returns whether its parameter grows in the order of x and then y. */
  public boolean ascends() {
    return (direction != 0 ? direction : trim.end().point().compareY(trim.start().point())) > 0;
  }

  /**
   * Returns the stretch between two of its sites, the earlier one first, and in that direction or
   * back.
   */
  public Trim between(int earlier, int later, boolean back) {
    return ascends()
        ? new Trim(trim.curve(), cuts.get(earlier), cuts.get(later), back)
        : new Trim(trim.curve(), cuts.get(later), cuts.get(earlier), !back);
  }

  @Override
  public List<PathPoint> sites() {
    return Lists.transform(cuts, Cut::point);
  }

  @Override
  public boolean isVertical() {
    return direction == 0;
  }

  /**
   * Newton's method proposes the parameter. Each bound on it counts if x is beyond the curve's
   * there.
   */
  @Override
  public Approx nearY(Approx x) {
    Bezier curve = trim.curve();
    Approx start = trim.start().t().near();
    Approx end = trim.end().t().near();
    double t = curve.roughParameter(x.mid(), start.mid(), end.mid(), direction > 0);
    Approx miss = curve.near(0, Approx.of(t)).subtract(x);
    double reach =
        8
                * (Math.abs(miss.mid()) + miss.radius() + Math.ulp(x.mid()))
                / Math.abs(curve.roughSlope(0, t))
            + 0x1p-52;
    double lo =
        t - reach > start.hi() && t - reach < end.lo() && passes(t - reach, x) < 0
            ? t - reach
            : start.lo();
    double hi =
        t + reach < end.lo() && t + reach > start.hi() && passes(t + reach, x) > 0
            ? t + reach
            : end.hi();
    return curve.near(1, Approx.between(lo, hi));
  }

  /** Returns -1 or 1 only if a parameter is before or after that of x. */
  private int passes(double t, Approx x) {
    Approx beyond = trim.curve().near(0, Approx.of(t)).subtract(x);
    return !beyond.isNonZero() ? 0 : beyond.mid() > 0 ? direction : -direction;
  }

  @Override
  public Real yAt(Rational x) {
    return yAt(Real.of(x));
  }

  private Real yAt(Real x) {
    Carrier carrier = trim.curve().carrier();
    List<Real> roots =
        RealTerms.roots(
            carrier.passing(x), trim.start().t().near().lo(), trim.end().t().near().hi());
    Real t =
        roots.stream()
            .filter(
                root ->
                    roots.size() == 1
                        || (Scalar.of(root).compare(trim.start().t()) > 0
                            && Scalar.of(root).compare(trim.end().t()) < 0))
            .findFirst()
            .orElseThrow();
    return carrier.coordinate(1, t);
  }

  @Override
  public int side(PathPoint site) {
    return site.up.compare(
        trim.curve().keeps(1) ? trim.start().point().up : Scalar.of(yAt(site.x())));
  }

  @Override
  public boolean coincides(Piece<PathPoint> other) {
    return other instanceof PathPiece that
        && (overlapping.contains(that) || that.overlapping.contains(this));
  }
}
