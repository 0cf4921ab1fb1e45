package org.bitroot.curves.internal.paths;

import static com.google.common.base.Preconditions.checkArgument;

import org.bitroot.curves.internal.bezier.Ellipse;
import org.bitroot.curves.internal.bezier.Pen;

/** A pen that knows no arcs, and gets cubics within a tolerance in their place. */
public abstract class CubicPen implements Pen {
  /** Doubles could not show that more are nearer. */
  private static final int MOST_CUBICS = 512;

  private final double tolerance;

  /** Takes a positive tolerance. */
  protected CubicPen(double tolerance) {
    checkArgument(tolerance > 0, "tolerance must be positive: %s", tolerance);
    this.tolerance = tolerance;
  }

  /**
   * On the unit circle, the cubic with handles of 4/3 tan(φ/4) is within 2/27 sin⁶(φ/4) / cos²(φ/4)
   * of an arc of angle φ. The longer radius bounds how that is stretched.
   */
  @Override
  public final void arc(Ellipse ellipse, double from, double to, double x, double y) {
    double[] axes = ellipse.axes();
    int count = (int) Math.max(1, Math.ceil(Math.abs(to - from) / (Math.PI / 2) - 1e-9));
    while (count < MOST_CUBICS
        && Math.max(axes[0], axes[1]) * error((to - from) / count) > tolerance) {
      count++;
    }
    double step = (to - from) / count;
    double handle = 4 * Math.tan(step / 4) / 3;
    for (int i = 0; i < count; i++) {
      double[] start = ellipse.chord(to, from + i * step);
      double[] end = i + 1 < count ? ellipse.chord(to, from + (i + 1) * step) : new double[2];
      double[] leaving = ellipse.slope(from + i * step);
      double[] arriving = ellipse.slope(from + (i + 1) * step);
      curve(
          x + start[0] + handle * leaving[0],
          y + start[1] + handle * leaving[1],
          x + end[0] - handle * arriving[0],
          y + end[1] - handle * arriving[1],
          x + end[0],
          y + end[1]);
    }
  }

  private static double error(double angle) {
    return 2 * Math.pow(Math.sin(angle / 4), 6) / Math.pow(Math.cos(angle / 4), 2) / 27;
  }
}
