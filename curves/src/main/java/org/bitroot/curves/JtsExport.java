package org.bitroot.curves;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.tracing.JtsPolygons;
import org.bitroot.curves.internal.tracing.Noding;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.PrecisionModel;

/** Curves and regions as JTS geometry. It needs {@code org.locationtech.jts:jts-core}. */
@SuppressWarnings("exports") // a caller that has a GeometryFactory reads that module already
public final class JtsExport {
  private JtsExport() {}

  /**
   * Returns the line strings and then the points, as the simplest geometry that holds them.
   *
   * <p>Coordinates are rounded to the factory's precision, which merges arcs closer than that, and
   * turns a smaller piece into a point. The result is valid and fully noded in every precision
   * model: line strings meet only at their ends, no segment occurs twice, and no point lies on a
   * line string.
   *
   * @throws IllegalArgumentException if a coordinate is too large for the precision model
   */
  public static Geometry toGeometry(Tracing tracing, GeometryFactory factory) {
    Noding noding =
        new Noding(
            tracing.traced, tracing.lone, value -> round(value, factory.getPrecisionModel()));
    List<Geometry> parts = new ArrayList<>();
    for (List<Noding.Junction> line : noding.lines()) {
      parts.add(
          factory.createLineString(
              line.stream().map(JtsExport::coordinate).toArray(Coordinate[]::new)));
    }
    noding.points().forEach(node -> parts.add(factory.createPoint(coordinate(node))));
    return factory.buildGeometry(parts);
  }

  /**
   * Returns the area of a region within a window, as valid polygons with holes. Their outline is
   * within the tolerance of the exact one, and is then rounded to the factory's precision, which
   * closes or opens what is thinner than that. Lone lines and points are not a part of it; {@link
   * Region#trace} has those.
   *
   * @throws IllegalArgumentException unless the tolerance is positive, or if a coordinate is too
   *     large for the precision model
   */
  public static MultiPolygon toPolygons(
      Region region, Rectangle window, Rational tolerance, GeometryFactory factory) {
    PrecisionModel model = factory.getPrecisionModel();
    return JtsPolygons.of(
        region.trace(window, tolerance, tolerance).polygons(),
        p -> new Coordinate(round(p.x(), model), round(p.y(), model)),
        factory);
  }

  private static Coordinate coordinate(Noding.Junction node) {
    return new Coordinate(node.x(), node.y());
  }

  private static double round(Rational exact, PrecisionModel model) {
    return JtsPolygons.round(exact.doubleValue(), model);
  }
}
