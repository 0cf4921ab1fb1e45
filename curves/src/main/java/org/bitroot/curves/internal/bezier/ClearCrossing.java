package org.bitroot.curves.internal.bezier;

import java.util.List;
import java.util.function.IntFunction;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.bezier.Contact.Both;
import org.bitroot.curves.internal.filter.Approx;
import org.jspecify.annotations.Nullable;

/**
 * A crossing of two curves that is proven in doubles. Its parameters lie in two balls, and no other
 * is within {@link #BOX}/2 of those. They are worked out exactly only when they are needed.
 */
record ClearCrossing(Bezier f, Approx first, Bezier g, Approx second) {
  /** The half side of the box of parameters in which it is proven to be the only one. */
  static final double BOX = 0x1p-28;

  Both cuts() {
    Scalar t =
        new Scalar(
            first,
            this::parameter,
            () -> RealTerms.integers(g.carrier().equationOn(f.carrier())),
            digits(0));
    PathPoint point = ExactContact.pointAt(f, t, g, this);
    Scalar s =
        new Scalar(
            second,
            () -> inside(g.carrier().parametersOf(point), second).get(0),
            () -> RealTerms.integers(f.carrier().equationOn(g.carrier())),
            digits(1));
    return new Both(new Cut(t, point), new Cut(s, point));
  }

  private @Nullable IntFunction<Ball> digits(int which) {
    return f.sector == null && g.sector == null ? precision -> refined(precision).get(which) : null;
  }

  /** The interval Newton method. Each box holds the crossing, and so does its image. */
  private List<Ball> refined(int wanted) {
    int precision = wanted + 64;
    BallCurve p = new BallCurve(f, precision);
    BallCurve q = new BallCurve(g, precision);
    Ball t = Ball.of(Dyadic.of(first.mid()), Dyadic.of(first.radius()));
    Ball s = Ball.of(Dyadic.of(second.mid()), Dyadic.of(second.radius()));
    for (int bits = 32; bits < wanted; bits *= 2) {
      Ball x =
          p.value(0, Ball.of(t.midpoint())).subtract(q.value(0, Ball.of(s.midpoint())), precision);
      Ball y =
          p.value(1, Ball.of(t.midpoint())).subtract(q.value(1, Ball.of(s.midpoint())), precision);
      List<Ball> slopes = List.of(p.slope(0, t), p.slope(1, t), q.slope(0, s), q.slope(1, s));
      Ball determinant = p.cross(slopes.get(0), slopes.get(1), slopes.get(2), slopes.get(3));
      if (!determinant.sign().isNonZero()) {
        Both exact = cuts();
        return List.of(
            exact.first().t().exact().enclose(wanted), exact.second().t().exact().enclose(wanted));
      }
      t =
          Ball.of(t.midpoint())
              .subtract(
                  p.cross(x, y, slopes.get(2), slopes.get(3)).divide(determinant, precision),
                  precision);
      s =
          Ball.of(s.midpoint())
              .subtract(
                  p.cross(x, y, slopes.get(0), slopes.get(1)).divide(determinant, precision),
                  precision);
    }
    return List.of(t, s);
  }

  private Real parameter() {
    Real[] equation = g.carrier().equationOn(f.carrier());
    List<Real> candidates =
        inside(
            RealTerms.isZero(equation)
                ? f.carrier().singularParameters()
                : RealTerms.roots(equation, first.lo(), first.hi()),
            first);
    return candidates.stream()
        .filter(
            t ->
                candidates.size() == 1
                    || g.carrier().parametersOf(f.at(Scalar.of(t)).point()).stream()
                        .anyMatch(s -> isInside(s, second)))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the candidates in a ball, of which there is at least one. */
  private static List<Real> inside(List<Real> candidates, Approx ball) {
    return candidates.size() == 1
        ? candidates
        : candidates.stream().filter(t -> isInside(t, ball)).toList();
  }

  private static boolean isInside(Real t, Approx ball) {
    return t.subtract(Real.of(ball.lo())).signum() >= 0
        && t.subtract(Real.of(ball.hi())).signum() <= 0;
  }

  /**
   * Returns true only if another, which is at this point, is this crossing, of the same curves or
   * of copies.
   */
  boolean isSame(ClearCrossing other, PathPoint at) {
    return (matches(f, first, other.f, other.first, at)
            && matches(g, second, other.g, other.second, at))
        || (matches(f, first, other.g, other.second, at)
            && matches(g, second, other.f, other.first, at));
  }

  /** Returns true only if a point of their curve is on mine too, at a parameter near t. */
  private static boolean matches(Bezier mine, Approx t, Bezier theirs, Approx s, PathPoint at) {
    int likeness = mine.likeness(theirs);
    if (likeness != 0) {
      return isNear(t, likeness > 0 ? s : Approx.ONE.subtract(s));
    }
    return mine.degree() == theirs.degree()
        && RealTerms.isZero(mine.carrier().equationOn(theirs.carrier()))
        && mine.carrier().parametersOf(at).stream().anyMatch(own -> isNear(t, Approx.of(own)));
  }

  static boolean isNear(Approx t, Approx s) {
    Approx gap = t.subtract(s);
    return Math.abs(gap.mid()) + gap.radius() < BOX / 4;
  }
}
