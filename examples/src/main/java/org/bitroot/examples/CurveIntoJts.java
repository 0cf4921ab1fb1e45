package org.bitroot.examples;

import org.bitroot.bitstream.Rational;
import org.bitroot.curves.Curve;
import org.bitroot.curves.JtsExport;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Tracing;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Turns the four-leaved rose into JTS polygons. Its area is π/2. */
public final class CurveIntoJts {
  private CurveIntoJts() {}

  /** Runs the example. */
  public static void main(String[] arguments) {
    Curve rose = Curve.parse("(x^2 + y^2)^3 = 4x^2y^2");
    Tracing tracing = rose.trace(Rectangle.of(-1, 1, -1, 1), Rational.of(1, 10_000));
    Polygonizer faces = new Polygonizer();
    faces.add(JtsExport.toGeometry(tracing, new GeometryFactory()));
    Geometry leaves = faces.getGeometry();
    System.out.println(leaves.getNumGeometries());
    System.out.println(leaves.getArea());
  }
}
