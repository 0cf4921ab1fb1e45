package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Real;
import org.jspecify.annotations.Nullable;

/**
 * A line, a quadratic or a cubic by any control points. It may be of a lower degree in truth, or
 * run back and forth on a line.
 */
public final class GivenSegment implements PathSegment {
  private static final Scalar THREE_HALVES = Scalar.of(1.5);

  private final List<PathPoint> controls;
  private volatile @Nullable Bezier reduced;

  /** Takes two, three or four control points. */
  public GivenSegment(PathPoint... controls) {
    this.controls = List.of(controls);
  }

  @Override
  public boolean isLine() {
    return controls.size() == 2;
  }

  @Override
  public PathPoint end() {
    return controls.get(controls.size() - 1);
  }

  /** What a curve on a line runs back cancels in every winding number. */
  @Override
  public List<Trim> outline() {
    return List.of(reduced().whole());
  }

  private Bezier reduced() {
    Bezier known = reduced;
    if (known == null) {
      known = isStraight() ? Bezier.line(controls.get(0), end()) : new Bezier(lowered(), null);
      reduced = known;
    }
    return known;
  }

  private boolean isStraight() {
    for (int j = controls.size() - 1; j > 1; j--) {
      for (int i = 1; i < j; i++) {
        if (controls
                .get(i)
                .minus(controls.get(0))
                .cross(controls.get(j).minus(controls.get(0)))
                .signum()
            != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** A cubic is a quadratic if its first and last legs, stretched by a half, end in one point. */
  private List<PathPoint> lowered() {
    if (controls.size() < 4) {
      return controls;
    }
    PathPoint apex = controls.get(0).towards(controls.get(1), THREE_HALVES);
    return apex.isAt(end().towards(controls.get(2), THREE_HALVES))
        ? List.of(controls.get(0), apex, end())
        : controls;
  }

  @Override
  public List<Trim> trace() {
    if (isLine() || reduced().degree() > 1 || isStill()) {
      return outline();
    }
    List<Real> stops = stops();
    List<Trim> runs = new ArrayList<>();
    PathPoint from = controls.get(0);
    for (Real stop : stops.subList(1, stops.size())) {
      PathPoint to =
          runs.size() + 2 == stops.size()
              ? end()
              : PathPoint.of(RealTerms.value(terms(0), stop), RealTerms.value(terms(1), stop));
      runs.add(Bezier.line(from, to).whole());
      from = to;
    }
    return runs;
  }

  private boolean isStill() {
    return controls.stream().allMatch(end()::isAt);
  }

  private Real[] terms(int axis) {
    return RealTerms.fromBernstein(
        controls.stream().map(p -> (axis == 0 ? p.across : p.up).exact()).toArray(Real[]::new));
  }

  /** Returns an axis along which a straight curve moves. */
  private int axis() {
    return controls.stream().allMatch(p -> p.compareX(end()) == 0) ? 1 : 0;
  }

  /** Returns 0, the parameters at which a straight curve stops, and 1. */
  private List<Real> stops() {
    List<Real> stops = new ArrayList<>(List.of(Real.ZERO));
    stops.addAll(strictlyBetween(RealTerms.derivative(terms(axis())), Real.ZERO, Real.ONE));
    stops.add(Real.ONE);
    return stops;
  }

  private static List<Real> strictlyBetween(Real[] p, Real lo, Real hi) {
    return RealTerms.roots(p, 0, 1).stream()
        .filter(t -> t.subtract(lo).signum() > 0 && t.subtract(hi).signum() < 0)
        .toList();
  }

  @Override
  public Real parameter(int stretch, Cut cut) {
    if (isLine() || reduced().degree() > 1 || isStill()) {
      return cut.t().exact();
    }
    List<Real> stops = stops();
    if (cut.t().signum() == 0 || cut.t().compare(Scalar.ONE) == 0) {
      return stops.get(stretch + cut.t().signum());
    }
    Real[] level = {(axis() == 0 ? cut.point().across : cut.point().up).exact()};
    return strictlyBetween(
            RealTerms.minus(terms(axis()), level), stops.get(stretch), stops.get(stretch + 1))
        .get(0);
  }

  @Override
  public PathSegment map(Affine map) {
    return new GivenSegment(controls.stream().map(map::of).toArray(PathPoint[]::new));
  }

  @Override
  public double size() {
    return controls.stream().mapToDouble(PathPoint::size).max().orElseThrow();
  }

  @Override
  public void draw(Pen pen, double x, double y) {
    PathSegment.draw(controls, size(), pen, x, y);
  }
}
