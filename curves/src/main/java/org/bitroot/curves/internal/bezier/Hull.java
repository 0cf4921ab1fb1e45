package org.bitroot.curves.internal.bezier;

import java.util.List;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.filter.Extents;
import org.bitroot.isolate.internal.kernel.Doubles;

/**
 * The control polygon of a stretch of a curve. The stretch lies in its convex hull, and each of its
 * chords is a positive combination of the legs. All tests project the polygon onto a direction.
 */
final class Hull {
  /** Not a half, where symmetric curves meet. */
  private static final Approx SHARE = Approx.of(0.4871);

  final Approx from;
  final Approx to;
  private final Approx[][] weighted;
  private final double[] xs;
  private final double[] ys;

  /** Bounds the error of a projection onto (dx, dy), if |dx| + |dy| is about 1 or less. */
  private final double error;

  /** Whether the first leg, and the last, is exactly zero. */
  private final boolean stillAtStart;

  private final boolean stillAtEnd;

  private Hull(
      Approx[][] weighted, Approx from, Approx to, boolean stillAtStart, boolean stillAtEnd) {
    this.weighted = weighted;
    this.from = from;
    this.to = to;
    this.stillAtStart = stillAtStart;
    this.stillAtEnd = stillAtEnd;
    this.xs = new double[weighted[0].length];
    this.ys = new double[xs.length];
    double radius = 0;
    double size = 0;
    for (int i = 0; i < xs.length; i++) {
      Approx x = weighted.length == 2 ? weighted[0][i] : weighted[0][i].divide(weighted[2][i]);
      Approx y = weighted.length == 2 ? weighted[1][i] : weighted[1][i].divide(weighted[2][i]);
      xs[i] = x.mid();
      ys[i] = y.mid();
      radius = Math.max(radius, Math.max(x.radius(), y.radius()));
      size = Math.max(size, Math.max(Math.abs(xs[i]), Math.abs(ys[i])));
    }
    // Two roundings in the projection, and two more where it is compared.
    this.error = (radius + 4 * Doubles.U * size + Doubles.UNDERFLOW) * Doubles.SAFETY;
  }

  static Hull of(Trim trim) {
    List<PathPoint> p = trim.curve().controls;
    boolean cubic = p.size() == 4;
    Hull hull =
        new Hull(
            trim.curve().weighted,
            Approx.ZERO,
            Approx.ONE,
            cubic && p.get(0).isAt(p.get(1)),
            cubic && p.get(2).isAt(p.get(3)));
    Approx start = trim.start().t().near();
    Approx end = trim.end().t().near();
    if (!trim.isPoint() && !end.equals(Approx.ONE)) {
      hull = hull.split(end, end).get(0);
    }
    return start.isZero() ? hull : hull.split(start.divide(end), start).get(1);
  }

  List<Hull> halves() {
    return split(SHARE, from.add(to.subtract(from).multiply(SHARE)));
  }

  /** De Casteljau's algorithm, at a share of this stretch that is the curve's parameter t. */
  private List<Hull> split(Approx share, Approx t) {
    Approx[][] left = new Approx[weighted.length][xs.length];
    Approx[][] right = new Approx[weighted.length][];
    Approx rest = Approx.ONE.subtract(share);
    for (int axis = 0; axis < weighted.length; axis++) {
      Approx[] level = weighted[axis].clone();
      for (int k = 0; k < level.length; k++) {
        left[axis][k] = level[0];
        for (int i = 0; i + k + 1 < level.length; i++) {
          level[i] = level[i].multiply(rest).add(level[i + 1].multiply(share));
        }
      }
      right[axis] = level;
    }
    return List.of(
        new Hull(left, from, t, stillAtStart, false), new Hull(right, t, to, false, stillAtEnd));
  }

  /** Returns a lower bound on the projections. It is not NaN. */
  private double least(double dx, double dy) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      least = Math.min(least, dx * xs[i] + dy * ys[i]);
    }
    least -= error;
    return least < Double.POSITIVE_INFINITY ? least : Double.NEGATIVE_INFINITY;
  }

  Extents box() {
    return new Extents(least(1, 0), -least(-1, 0), least(0, 1), -least(0, -1));
  }

  /** Returns a closer box, from the parts after so many splits. */
  Extents box(int splits) {
    return splits == 0
        ? box()
        : halves().stream().map(half -> half.box(splits - 1)).reduce(Extents::joined).orElseThrow();
  }

  /** Returns true only if the two stretches have no common point. */
  boolean isApartFrom(Hull other) {
    return isApart(other, 1, 0)
        || isApart(other, 0, 1)
        || isApart(other, -chordY(), chordX())
        || isApart(other, -other.chordY(), other.chordX());
  }

  private boolean isApart(Hull other, double x, double y) {
    double scale = 1 / (Math.abs(x) + Math.abs(y));
    double dx = x * scale;
    double dy = y * scale;
    return least(dx, dy) > -other.least(-dx, -dy) || other.least(dx, dy) > -least(-dx, -dy);
  }

  /**
   * Returns 1 or -1 only if the stretch moves strictly along a direction, or against it, and
   * otherwise 0.
   */
  int progress(double x, double y) {
    double scale = 1 / (Math.abs(x) + Math.abs(y));
    double dx = x * scale;
    double dy = y * scale;
    boolean along = true;
    boolean against = true;
    for (int i = stillAtStart ? 2 : 1; i < xs.length - (stillAtEnd ? 1 : 0); i++) {
      double leg = (dx * xs[i] + dy * ys[i]) - (dx * xs[i - 1] + dy * ys[i - 1]);
      along &= leg > 2 * error;
      against &= leg < -2 * error;
    }
    return Boolean.compare(along, against);
  }

  double chordX() {
    return xs[xs.length - 1] - xs[0];
  }

  double chordY() {
    return ys[ys.length - 1] - ys[0];
  }

  /** Returns about the length of the polygon. */
  double length() {
    double length = 0;
    for (int i = 1; i < xs.length; i++) {
      length += Math.abs(xs[i] - xs[i - 1]) + Math.abs(ys[i] - ys[i - 1]);
    }
    return length;
  }
}
