package org.bitroot.examples;

import java.util.stream.Stream;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.JtsExport;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Region;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Asks whether four transmitters cover a square, and exports the gap that smaller ranges leave. */
public final class Coverage {
  private Coverage() {}

  /** Runs the example. */
  public static void main(String[] arguments) {
    Region square = Region.parse("0 <= x <= 2 and 0 <= y <= 2");

    // The four circles all pass through the middle, so everything depends on that one point.
    System.out.println(covered("<= 2").contains(square));
    System.out.println(square.difference(covered("< 2")).components().get(0).sample());

    Region gap = square.difference(covered("<= 1"));
    Geometry polygons =
        JtsExport.toPolygons(
            gap, Rectangle.of(-1, 3, -1, 3), Rational.of(1, 10_000), new GeometryFactory());
    System.out.println(polygons.getArea());
  }

  /** Returns the points whose squared distance from some corner meets a condition. */
  private static Region covered(String condition) {
    return Stream.of("x^2 + y^2", "(x-2)^2 + y^2", "x^2 + (y-2)^2", "(x-2)^2 + (y-2)^2")
        .map(distance -> Region.parse(distance + condition))
        .reduce(Region::union)
        .orElseThrow();
  }
}
