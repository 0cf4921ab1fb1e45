package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.isolate.internal.algebra.RealStreams;

/**
 * The points centre + u cos θ + v sin θ, for an angle θ that grows from 0 along an arc.
 *
 * @param u a vector, and {@code v} the one that is conjugate to it
 */
public record Ellipse(PathPoint centre, PathPoint u, PathPoint v) {
  /** The part from some quarter turns on, where t stands for a further angle of 2 atan(reach t). */
  record Sector(Ellipse ellipse, int quarter, Scalar reach) {
    Real angle(Real t) {
      return Real.pi()
          .multiply(Real.of(Rational.of(quarter, 2)))
          .add(reach.exact().multiply(t).atan().multiply(Real.of(2)));
    }

    double angle(double t) {
      return quarter * Math.PI / 2 + 2 * Math.atan(reach.near().mid() * t);
    }
  }

  /**
   * A last sector may be this much longer than a quarter turn, so that none is tiny for no reason.
   */
  private static final double SLACK = 0.3;

  /**
   * Returns the sectors of an SVG arc between two distinct points, for radii that are positive.
   *
   * <p>In the frame where the ellipse is a unit circle, let h be half the chord. If |h| ≥ 1, the
   * radii grow to make it a diameter. Otherwise the centre is sqrt(1/|h|² - 1) times h, turned,
   * from the chord's middle.
   */
  static List<Bezier> arc(
      PathPoint from, PathPoint to, Real rx, Real ry, Real degrees, boolean large, boolean sweep) {
    boolean turned =
        !RealStreams.isPlainlyZero(degrees) && !RealStreams.isPlainlyZero(rx.subtract(ry));
    Turn turn = turned ? Turn.of(degrees) : Turn.NONE;
    Real cos = turn.cos();
    Real sin = turn.sin();

    Real half = Real.of(Rational.of(1, 2));
    Real dx = to.across.exact().subtract(from.across.exact()).multiply(half);
    Real dy = to.up.exact().subtract(from.up.exact()).multiply(half);
    Real hx = RealTerms.plus(RealStreams.times(cos, dx), RealStreams.times(sin, dy)).divide(rx);
    Real hy = RealStreams.times(cos, dy).subtract(RealStreams.times(sin, dx)).divide(ry);
    Real room = hx.pow(2).add(hy.pow(2)).reciprocal().subtract(Real.ONE);
    Real offset = room.signum() > 0 ? room.sqrt() : Real.ZERO;
    Real k = large ? offset.negate() : offset;

    // The half chord d, and e, the image of h turned a quarter in the direction of travel.
    Real side = Real.of(sweep ? 1 : -1);
    Real ex =
        RealTerms.plus(
                RealStreams.times(cos, rx.multiply(hy)), RealStreams.times(sin, ry.multiply(hx)))
            .negate()
            .multiply(side);
    Real ey =
        RealStreams.times(cos, ry.multiply(hx))
            .subtract(RealStreams.times(sin, rx.multiply(hy)))
            .multiply(side);
    PathPoint u =
        PathPoint.of(
            RealTerms.plus(dx, RealStreams.times(k, ex)).negate(),
            RealTerms.plus(dy, RealStreams.times(k, ey)).negate());
    PathPoint v =
        PathPoint.of(RealStreams.times(k, dx).subtract(ex), RealStreams.times(k, dy).subtract(ey));
    return new Ellipse(from.minus(u), u, v).sectors(from, to, k);
  }

  /** The whole angle is twice that whose cotangent is k. Each quarter turn takes 45° off that. */
  private List<Bezier> sectors(PathPoint from, PathPoint to, Real k) {
    double whole = 2 * Math.atan2(1, Approx.of(k).mid());
    int last = (int) Math.max(0, Math.ceil((whole - SLACK) / (Math.PI / 2)) - 1);
    Real tangent =
        switch (last) {
          case 0 -> k.reciprocal();
          case 1 -> Real.ONE.subtract(k).divide(Real.ONE.add(k));
          case 2 -> k.negate();
          default -> k.add(Real.ONE).divide(k.subtract(Real.ONE));
        };
    List<Bezier> sectors = new ArrayList<>();
    PathPoint start = from;
    for (int quarter = 0; quarter <= last; quarter++) {
      Scalar reach = quarter < last ? Scalar.ONE : Scalar.of(tangent);
      PathPoint end = quarter < last ? along(centre, spoke(quarter + 1), Scalar.ONE) : to;
      sectors.add(
          new Bezier(
              List.of(start, along(start, spoke(quarter + 1), reach), end),
              new Sector(this, quarter, reach)));
      start = end;
    }
    return sectors;
  }

  private PathPoint spoke(int quarter) {
    PathPoint axis = quarter % 2 == 0 ? u : v;
    return quarter % 4 < 2 ? axis : PathPoint.of(0, 0).minus(axis);
  }

  private static PathPoint along(PathPoint start, PathPoint vector, Scalar times) {
    return new PathPoint(
        start.across.add(vector.across.multiply(times)), start.up.add(vector.up.multiply(times)));
  }

  /**
   * Returns about the point at an angle, less the point at another, which keeps its digits if they
   * are near.
   */
  public double[] chord(double from, double to) {
    double[] slope = slope((from + to) / 2);
    double length = 2 * Math.sin((to - from) / 2);
    return new double[] {length * slope[0], length * slope[1]};
  }

  /** Returns about the derivative by the angle. */
  public double[] slope(double angle) {
    return new double[] {
      v.nearX().mid() * Math.cos(angle) - u.nearX().mid() * Math.sin(angle),
      v.nearY().mid() * Math.cos(angle) - u.nearY().mid() * Math.sin(angle)
    };
  }

  /** Returns whether the angle grows from the x-axis towards the y-axis. */
  public boolean isAnticlockwise() {
    return u.cross(v).signum() > 0;
  }

  /**
   * Returns the two radii, and the first one's direction in degrees. They come from the quadratic
   * form uu' + vv', whose eigenvalues are their squares.
   */
  public double[] axes() {
    Scalar xx = u.across.multiply(u.across).add(v.across.multiply(v.across));
    Scalar yy = u.up.multiply(u.up).add(v.up.multiply(v.up));
    Real xy = u.across.multiply(u.up).add(v.across.multiply(v.up)).exact();
    Real determinant = u.cross(v).exact();
    int bits = Math.toIntExact(Math.max(0, 200 - leading(determinant).floorLog2()));
    if (!xy.enclose(bits).sign().isNonZero()) {
      return new double[] {root(xx.exact()), root(yy.exact()), 0};
    }
    Real lean = xx.exact().subtract(yy.exact()).divide(Real.of(2));
    Real spread = lean.pow(2).add(xy.pow(2)).sqrt();
    Real mean = yy.exact().add(lean);
    Dyadic rise = xy.enclose(bits).midpoint();
    Dyadic run = lean.enclose(bits).midpoint();
    long scale = -rise.abs().max(run.abs()).floorLog2();
    double turn =
        Math.atan2(
            rise.scaleByPowerOfTwo(scale).doubleValue(),
            run.scaleByPowerOfTwo(scale).doubleValue());
    double degrees = Math.toDegrees(turn) / 2;
    double brief = Math.rint(degrees * 1e6) / 1e6;
    return new double[] {
      root(mean.add(spread)),
      root(determinant.pow(2).divide(mean.add(spread))),
      Math.abs(brief - degrees) < 3 * Math.ulp(degrees) ? brief : degrees
    };
  }

  /** Returns 120 leading bits of the size of a number that is not zero. */
  private static Dyadic leading(Real x) {
    for (int bits = 160; ; bits *= 2) {
      Ball ball = x.enclose(bits);
      if (ball.radius().scaleByPowerOfTwo(120).compareTo(ball.midpoint().abs()) < 0) {
        return ball.midpoint().abs();
      }
    }
  }

  private static double root(Real square) {
    return Ball.of(leading(square)).sqrt(120).midpoint().doubleValue();
  }
}
