package org.bitroot.curves;

import java.util.List;
import org.bitroot.curves.Tracing.Point;
import org.bitroot.curves.internal.arrangement.Sketcher;

/**
 * The part of a region in a window: polygons for its area, and lines and points for its boundary.
 * Immutable.
 */
public final class RegionTracing {
  private final List<List<List<Point>>> polygons;
  private final Tracing included;
  private final Tracing excluded;

  RegionTracing(Sketcher sketch) {
    this.polygons =
        sketch.polygons().stream()
            .map(rings -> rings.stream().map(Tracing::asPoints).toList())
            .toList();
    this.included = new Tracing(sketch.lines(true), sketch.points(true));
    this.excluded = new Tracing(sketch.lines(false), sketch.points(false));
  }

  /**
   * Returns the rings of each connected piece of the area: the outer one, anticlockwise, and then
   * the holes, clockwise. A ring ends with its first point.
   */
  public List<List<List<Point>>> polygons() {
    return polygons;
  }

  /** Returns the lines of the boundary that belong to the region, or else those that do not. */
  public List<List<Point>> lines(boolean inRegion) {
    return (inRegion ? included : excluded).polylines();
  }

  /**
   * Returns the points of the boundary that belong to the region, or else those that do not. These
   * are lone points, the ends of lines, points that differ from a line through them, and crossings
   * that do not belong.
   */
  public List<Point> points(boolean inRegion) {
    return (inRegion ? included : excluded).points();
  }
}
