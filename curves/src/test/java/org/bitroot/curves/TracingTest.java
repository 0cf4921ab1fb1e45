package org.bitroot.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.polygonize.Polygonizer;

class TracingTest {
  private static final Rectangle WINDOW = Rectangle.of(-3, 3, -3, 3);

  private static Geometry trace(Curve curve, Rectangle window) {
    return JtsExport.toGeometry(curve.trace(window, Rational.of(1, 1000)), new GeometryFactory());
  }

  @Test
  void aCircleStaysWithinTheTolerance() {
    Geometry circle = trace(Curve.parse("x^2+y^2-2"), WINDOW);
    Geometry centre = new GeometryFactory().createPoint(new Coordinate());
    assertEquals(Math.sqrt(2), circle.distance(centre), 1e-3);
    assertEquals(2 * Math.PI * Math.sqrt(2), circle.getLength(), 1e-2);
  }

  @Test
  void facesAreThoseOfTheCurve() {
    Polygonizer faces = new Polygonizer();
    faces.add(trace(Curve.parse("(x^2+y^2-2)*((x-1)^2+y^2-2)*(2*x-1)*y"), WINDOW));
    assertEquals(8, faces.getPolygons().size());
  }

  @Test
  void isolatedAndTouchingPointsAreKept() {
    Tracing tracing = Curve.parse("(x^2+y^2)*(y-3-x^2)").trace(WINDOW, Rational.of(1, 10));
    assertEquals(2, tracing.points().size());
    assertEquals(0, tracing.polylines().size());
  }

  @Test
  void asymptotesEndAtTheWindow() {
    Geometry hyperbola = trace(Curve.parse("x*y-1"), WINDOW);
    assertEquals(2, hyperbola.getNumGeometries());
    assertEquals(36, hyperbola.getEnvelopeInternal().getArea(), 1e-9);
  }

  @Property(tries = 25, seed = "64")
  void polylinesStayInTheWindowAndMeetOnlyAtTheirEnds(@ForAll long seed) {
    Curve curve = Curve.of(RandomCurves.parse(RandomCurves.sparse(5, new Random(seed))));
    Geometry lines = trace(curve, WINDOW);
    assertTrue(lines.isSimple(), curve.polynomial().toString());
    assertTrue(lines.getEnvelopeInternal().maxExtent() <= 6);
  }

  @Test
  void theWindowMayEndAtAnEvent() {
    BivariatePolynomial f = BivariatePolynomial.parse("x^2+y^2-0.0123456789^2");
    Rational radius = Rational.parse("0.0123456789");
    Rectangle box = new Rectangle(radius.negate(), radius, radius.negate(), radius);
    assertEquals(2, Curve.of(f).trace(box, Rational.of(1, 1000)).polylines().size());
  }

  @Test
  void aCrossingOnTheEdgeIsToldFromOneJustInside() {
    Rational one = Rational.ONE;
    Rectangle window = new Rectangle(one.negate(), one, Rational.of(1, 3), one);
    Rational tolerance = Rational.of(1, 100);
    assertEquals(3, Curve.parse("x*(3*y-1)").trace(window, tolerance).polylines().size());
    assertEquals(4, Curve.parse("x*(y-1+1e-9)").trace(window, tolerance).polylines().size());
  }
}
