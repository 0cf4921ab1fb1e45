package org.bitroot.curves;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Curves as JTS geometry. Only this class needs {@code org.locationtech.jts:jts-core}. */
@SuppressWarnings("exports") // a caller that has a GeometryFactory reads that module already
public final class JtsExport {
  private JtsExport() {}

  /**
   * Returns the line strings, fully noded, and then the points, as the simplest geometry that holds
   * them. Coordinates are rounded to the factory's precision, which merges arcs closer than that.
   */
  public static Geometry toGeometry(Tracing tracing, GeometryFactory factory) {
    List<Geometry> parts = new ArrayList<>();
    for (List<Tracing.Point> polyline : tracing.polylines()) {
      parts.add(
          factory.createLineString(
              polyline.stream().map(p -> coordinate(p, factory)).toArray(Coordinate[]::new)));
    }
    tracing.points().forEach(p -> parts.add(factory.createPoint(coordinate(p, factory))));
    return factory.buildGeometry(parts);
  }

  private static Coordinate coordinate(Tracing.Point point, GeometryFactory factory) {
    Coordinate coordinate = new Coordinate(point.x().doubleValue(), point.y().doubleValue());
    factory.getPrecisionModel().makePrecise(coordinate);
    return coordinate;
  }
}
