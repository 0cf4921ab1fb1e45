package org.bitroot.curves.paths;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import org.bitroot.curves.internal.bezier.GivenSegment;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.Pen;
import org.bitroot.curves.internal.paths.CubicPen;
import org.bitroot.curves.internal.paths.PathMaker;

/**
 * Paths from and to {@code java.awt.Shape}. Only this class needs the module {@code java.desktop}.
 */
@SuppressWarnings("exports") // a caller that has a Shape reads that module already
public final class AwtPaths {
  private AwtPaths() {}

  /**
   * Returns the path of a shape, with its winding rule and the exact values of its doubles.
   *
   * @throws IllegalArgumentException if a coordinate is not finite, or past {@link
   *     BezierPath#MAX_SEGMENTS}
   */
  public static BezierPath fromShape(Shape shape) {
    PathMaker maker = new PathMaker();
    double[] c = new double[6];
    PathIterator steps = shape.getPathIterator(null);
    for (; !steps.isDone(); steps.next()) {
      switch (steps.currentSegment(c)) {
        case PathIterator.SEG_MOVETO -> maker.move(point(c, 0));
        case PathIterator.SEG_LINETO -> maker.add(new GivenSegment(maker.current(), point(c, 0)));
        case PathIterator.SEG_QUADTO ->
            maker.add(new GivenSegment(maker.current(), point(c, 0), point(c, 1)));
        case PathIterator.SEG_CUBICTO ->
            maker.add(new GivenSegment(maker.current(), point(c, 0), point(c, 1), point(c, 2)));
        default -> maker.close();
      }
    }
    return new BezierPath(
        maker.subpaths(),
        steps.getWindingRule() == PathIterator.WIND_EVEN_ODD ? FillRule.EVENODD : FillRule.NONZERO);
  }

  private static PathPoint point(double[] coordinates, int index) {
    return PathPoint.of(coordinates[2 * index], coordinates[2 * index + 1]);
  }

  /**
   * Returns a path rounded to doubles, with its fill rule. Lines and Bézier curves keep their kind.
   *
   * @param tolerance how far the cubics that stand for an arc may be from it, before rounding
   * @throws IllegalArgumentException unless the tolerance is positive
   * @throws ArithmeticException if a coordinate is too large for a double
   */
  public static Path2D toShape(BezierPath path, double tolerance) {
    Path2D shape =
        new Path2D.Double(
            path.fillRule() == FillRule.EVENODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    Pen pen =
        new CubicPen(tolerance) {
          @Override
          public void move(double x, double y) {
            shape.moveTo(x, y);
          }

          @Override
          public void curve(double... c) {
            switch (c.length) {
              case 2 -> shape.lineTo(c[0], c[1]);
              case 4 -> shape.quadTo(c[0], c[1], c[2], c[3]);
              default -> shape.curveTo(c[0], c[1], c[2], c[3], c[4], c[5]);
            }
          }

          @Override
          public void close() {
            shape.closePath();
          }
        };
    path.subpaths.forEach(subpath -> subpath.draw(pen));
    return shape;
  }
}
