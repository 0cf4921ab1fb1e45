package org.bitroot.curves.paths;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.bitroot.curves.internal.bezier.Subpath;
import org.bitroot.curves.internal.paths.Flattener;
import org.bitroot.curves.internal.tracing.JtsPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;

/** Paths as JTS geometry. It needs {@code org.locationtech.jts:jts-core}. */
@SuppressWarnings("exports") // a caller that has a GeometryFactory reads that module already
public final class JtsPaths {
  private JtsPaths() {}

  /**
   * Returns what a path fills, as valid polygons with holes. Their outline is within the tolerance
   * of the exact one, and is then rounded to the factory's precision. What is thinner than either
   * may close or open.
   *
   * @throws IllegalArgumentException unless the tolerance is positive, or if a coordinate is too
   *     large for the precision model
   */
  public static MultiPolygon toPolygons(
      BezierPath path, double tolerance, GeometryFactory factory) {
    checkArgument(tolerance > 0, "tolerance must be positive: %s", tolerance);
    return JtsPolygons.of(
        path.outline().pieces().stream()
            .map(loops -> loops.stream().map(loop -> ring(loop, tolerance)).toList())
            .toList(),
        p ->
            new Coordinate(
                JtsPolygons.round(p[0], factory.getPrecisionModel()),
                JtsPolygons.round(p[1], factory.getPrecisionModel())),
        factory);
  }

  private static List<double[]> ring(Subpath loop, double tolerance) {
    Flattener flattener = new Flattener(tolerance);
    loop.draw(flattener);
    return flattener.ring();
  }
}
