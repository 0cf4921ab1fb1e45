package org.bitroot.curves.internal.paths;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Limits;

/**
 * Turns one closed subpath into a ring of points. Half the tolerance is for arcs, and half for
 * chords.
 */
public final class Flattener extends CubicPen {
  private static final double MOST_CHORDS = 1e7;

  private final double tolerance;
  private final List<double[]> points = new ArrayList<>();

  /** Takes a positive tolerance. */
  public Flattener(double tolerance) {
    super(tolerance / 2);
    this.tolerance = tolerance / 2;
  }

  /** Returns the ring, which ends with its first point. */
  public List<double[]> ring() {
    return points;
  }

  @Override
  public void move(double x, double y) {
    points.add(new double[] {x, y});
  }

  /** A chord over a step h of the parameter is within h²/8 of the largest second derivative. */
  @Override
  public void curve(double... controls) {
    double[] all = Doubles.concat(points.get(points.size() - 1), controls);
    int degree = controls.length / 2;
    double bend = 0;
    for (int i = 0; i + 5 < all.length; i += 2) {
      bend =
          Math.max(
              bend,
              Math.hypot(
                  all[i] - 2 * all[i + 2] + all[i + 4], all[i + 1] - 2 * all[i + 3] + all[i + 5]));
    }
    // A curve gets a point between its ends, so that a small lens keeps an area.
    double chords =
        Math.max(degree, Math.ceil(Math.sqrt(degree * (degree - 1) * bend / (8 * tolerance))));
    checkArgument(
        chords <= MOST_CHORDS,
        "the tolerance is too small: one segment would need over 10 million chords");
    for (int k = 1; k < chords; k++) {
      double[] level = all.clone();
      for (int length = all.length - 2; length > 0; length -= 2) {
        for (int i = 0; i < length; i++) {
          level[i] += (level[i + 2] - level[i]) * k / chords;
        }
      }
      points.add(new double[] {level[0], level[1]});
    }
    Limits.checkpoint();
    points.add(new double[] {all[all.length - 2], all[all.length - 1]});
  }

  @Override
  public void close() {
    points.add(points.get(0));
  }
}
