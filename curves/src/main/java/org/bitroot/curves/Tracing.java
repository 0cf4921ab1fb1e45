package org.bitroot.curves;

import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.tracing.Corner;

/**
 * The part of a curve in a window, as polylines with the same topology. Each point of either is
 * within the tolerance of the other, and they touch the window's edge just where the curve does.
 * Immutable.
 */
public final class Tracing {
  /** A vertex of a polyline. Its coordinates are exact, since doubles could merge close arcs. */
  public record Point(Rational x, Rational y) {}

  final List<List<Corner>> traced;
  final List<Corner> lone;
  private final List<List<Point>> polylines;
  private final List<Point> points;

  Tracing(List<List<Corner>> traced, List<Corner> lone) {
    this.traced = traced;
    this.lone = lone;
    this.polylines = traced.stream().map(Tracing::asPoints).toList();
    this.points = asPoints(lone);
  }

  static List<Point> asPoints(List<Corner> corners) {
    return corners.stream().map(corner -> new Point(corner.x(), corner.y())).toList();
  }

  /**
   * Returns the polylines, each from left to right or else upwards. Two meet only at their ends.
   */
  public List<List<Point>> polylines() {
    return polylines;
  }

  /**
   * Returns the isolated points, and those where the curve just touches the window from outside.
   */
  public List<Point> points() {
    return points;
  }
}
