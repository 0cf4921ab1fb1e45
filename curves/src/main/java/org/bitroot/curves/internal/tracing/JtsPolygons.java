package org.bitroot.curves.internal.tracing;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.PrecisionReducer;

/** Makes valid JTS polygons from rings that rounding may have pushed into each other. */
public final class JtsPolygons {
  private JtsPolygons() {}

  /** Takes the closed rings of each polygon, the outer one first. */
  public static <T> MultiPolygon of(
      List<List<List<T>>> polygons, Function<T, Coordinate> rounding, GeometryFactory factory) {
    // A repair makes new points, which are snapped to the precision afterwards.
    GeometryFactory floating = new GeometryFactory();
    List<Polygon> parts = new ArrayList<>();
    for (List<List<T>> rings : polygons) {
      List<Coordinate[]> rounded =
          rings.stream()
              .map(
                  ring ->
                      new CoordinateList(
                              ring.stream().map(rounding).toArray(Coordinate[]::new), false)
                          .toCoordinateArray())
              .toList();
      if (hasArea(rounded.get(0))) {
        parts.add(
            floating.createPolygon(
                floating.createLinearRing(rounded.get(0)),
                rounded.stream()
                    .skip(1)
                    .filter(JtsPolygons::hasArea)
                    .map(floating::createLinearRing)
                    .toArray(LinearRing[]::new)));
      }
    }
    Geometry all = floating.createMultiPolygon(parts.toArray(Polygon[]::new));
    if (!all.isValid()) {
      all = GeometryFixer.fix(all);
      all =
          factory.getPrecisionModel().getType().equals(floating.getPrecisionModel().getType())
                  || all.isEmpty()
              ? all
              : PrecisionReducer.reducePrecision(all, factory.getPrecisionModel());
    }
    Geometry result = factory.createGeometry(all);
    return factory.createMultiPolygon(
        IntStream.range(0, result.getNumGeometries())
            .mapToObj(result::getGeometryN)
            .filter(part -> part instanceof Polygon && !part.isEmpty())
            .toArray(Polygon[]::new));
  }

  /** Rounds to a precision model, and refuses what that cannot hold. */
  public static double round(double value, PrecisionModel model) {
    double rounded = model.makePrecise(value);
    // A fixed model counts its steps in a long, and silently stops at the largest.
    boolean clamped = !model.isFloating() && Math.abs(value * model.getScale()) >= 0x1p63;
    checkArgument(
        !clamped && Double.isFinite(rounded),
        "a coordinate is too large for the precision model %s",
        model);
    return rounded;
  }

  private static boolean hasArea(Coordinate[] ring) {
    return ring.length >= 4;
  }
}
