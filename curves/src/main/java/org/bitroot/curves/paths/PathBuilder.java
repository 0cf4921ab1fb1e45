package org.bitroot.curves.paths;

import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.bezier.GivenSegment;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.TrimmedSegment;
import org.bitroot.curves.internal.paths.PathMaker;

/**
 * Builds a path from exact numbers, with the commands of SVG. The first must be {@link #moveTo}, or
 * the others throw {@code IllegalStateException}. Not thread-safe.
 */
public final class PathBuilder {
  private final PathMaker maker = new PathMaker();

  PathBuilder() {}

  /** Starts a subpath. */
  public PathBuilder moveTo(Real x, Real y) {
    maker.move(PathPoint.of(x, y));
    return this;
  }

  /** Draws a line. */
  public PathBuilder lineTo(Real x, Real y) {
    maker.add(new GivenSegment(maker.current(), PathPoint.of(x, y)));
    return this;
  }

  /** Draws a quadratic Bézier curve. */
  public PathBuilder quadTo(Real x1, Real y1, Real x, Real y) {
    maker.add(new GivenSegment(maker.current(), PathPoint.of(x1, y1), PathPoint.of(x, y)));
    return this;
  }

  /** Draws a cubic Bézier curve. */
  public PathBuilder cubicTo(Real x1, Real y1, Real x2, Real y2, Real x, Real y) {
    maker.add(
        new GivenSegment(
            maker.current(), PathPoint.of(x1, y1), PathPoint.of(x2, y2), PathPoint.of(x, y)));
    return this;
  }

  /** Draws an elliptical arc, with the arguments of SVG's command A. */
  public PathBuilder arcTo(
      Real rx, Real ry, Real degrees, boolean large, boolean sweep, Real x, Real y) {
    maker.add(
        TrimmedSegment.arc(maker.current(), PathPoint.of(x, y), rx, ry, degrees, large, sweep));
    return this;
  }

  /** Draws a line to the start of the subpath. */
  public PathBuilder close() {
    maker.close();
    return this;
  }

  /** Returns the path so far, with the nonzero rule. */
  public BezierPath build() {
    return new BezierPath(maker.subpaths(), FillRule.NONZERO);
  }
}
