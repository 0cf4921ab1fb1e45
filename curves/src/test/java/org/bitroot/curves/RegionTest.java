package org.bitroot.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.Region.Relation;
import org.bitroot.isolate.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;

class RegionTest {
  private static final Rectangle WINDOW = Rectangle.of(-3, 3, -3, 3);

  private static MultiPolygon polygons(Region region, GeometryFactory factory) {
    return JtsExport.toPolygons(region, WINDOW, Rational.of(1, 100), factory);
  }

  @Property(tries = 40, seed = "1")
  void deMorgansLawsHold(@ForAll long seed) {
    Random random = new Random(seed);
    Region a = Region.parse(GridCurves.formula(random, 1));
    Region b = Region.parse(GridCurves.formula(random, 1));
    assertTrue(a.union(b).complement().isSameSet(a.complement().intersection(b.complement())));
    assertTrue(a.intersection(b).complement().isSameSet(a.complement().union(b.complement())));
    assertTrue(a.union(b).closure().isSameSet(a.closure().union(b.closure())));
    assertTrue(a.closure().contains(a) && a.contains(a.interior()));
    assertFalse(a.isSameSet(a.complement()));
  }

  @Property(tries = 60, seed = "2")
  void cellsAgreeWithTheSignsAtPoints(@ForAll long seed) {
    Random random = new Random(seed);
    String formula = GridCurves.formula(random, 2);
    Region region = Region.parse(formula);
    region.components().forEach(component -> assertTrue(region.contains(component.sample())));
    // A closure makes the answer come from the cells.
    Region byCells = region.union(Region.parse("1 < 0").closure());
    List<Region.Interval> shadow = region.projectY();
    for (int i = 0; i < 20; i++) {
      PlanePoint point = GridCurves.point(random);
      assertEquals(region.contains(point), byCells.contains(point));
    }
    for (int y = -2; y <= 2; y++) {
      Real at = Real.of(y);
      assertEquals(
          !Region.parse("(" + formula + ") and y = " + y).isEmpty(),
          shadow.stream().anyMatch(interval -> holds(interval, at)));
    }
  }

  private static boolean holds(Region.Interval interval, Real x) {
    return interval
            .lo()
            .map(lo -> x.subtract(lo.asReal()).signum() >= (interval.includesLo() ? 0 : 1))
            .orElse(true)
        && interval
            .hi()
            .map(hi -> hi.asReal().subtract(x).signum() >= (interval.includesHi() ? 0 : 1))
            .orElse(true);
  }

  @Property(tries = 40, seed = "3")
  void polygonsAreValidAndHoldWhatTheRegionDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Region region = Region.parse(GridCurves.formula(random, 2));
    GeometryFactory factory = new GeometryFactory();
    MultiPolygon polygons = polygons(region, factory);
    assertTrue(polygons.isValid());
    assertTrue(polygons(region, new GeometryFactory(new PrecisionModel(4))).isValid());
    Region inside = region.closure().interior().intersection(Region.parse("x^2 < 9 and y^2 < 9"));
    assertEquals(inside.components().size(), polygons.getNumGeometries());
    for (int i = 0; i < 30; i++) {
      double x = 6 * random.nextDouble() - 3;
      double y = 6 * random.nextDouble() - 3;
      Geometry point = factory.createPoint(new Coordinate(x, y));
      if (polygons.isEmpty() || polygons.getBoundary().distance(point) > 0.01) {
        assertEquals(
            region.contains(PlanePoint.of(Rational.of(x), Rational.of(y))),
            polygons.contains(point));
      }
    }
  }

  @Test
  void aThinCrescentKeepsItsHole() {
    MultiPolygon crescent =
        polygons(
            Region.parse("x^2+y^2 < 1 and (x-0.0006)^2+(y-0.0008)^2 > 0.999^2"),
            new GeometryFactory());
    assertEquals(1, crescent.getNumGeometries());
    assertEquals(1, ((Polygon) crescent.getGeometryN(0)).getNumInteriorRing());
  }

  @Test
  void aClosureMayBeLessThanTheWeakInequality() {
    Region strict = Region.parse("y^2 < x^3 - x^2");
    Region weak = Region.parse("y^2 <= x^3 - x^2");
    assertTrue(weak.difference(strict.closure()).isSameSet(Region.parse("x = y = 0")));
    assertTrue(weak.interior().isSameSet(strict));
  }

  @Test
  void aSlitAndALonePointAreTraced() {
    RegionTracing tracing =
        Region.parse("x^2+y^2 <= 4 and not (y = 0 and -1 <= x < 1) or x = y = 2.5")
            .trace(WINDOW, Rational.ONE, Rational.ONE);
    assertEquals(
        List.of(1, 1, 1),
        List.of(
            tracing.polygons().size(), tracing.lines(true).size(), tracing.lines(false).size()));
    assertEquals(
        List.of(
            new Tracing.Point(Rational.ONE, Rational.ZERO),
            new Tracing.Point(Rational.of(5, 2), Rational.of(5, 2))),
        tracing.points(true));
    assertEquals(List.of(new Tracing.Point(Rational.of(-1), Rational.ZERO)), tracing.points(false));
  }

  @Test
  void aLongChainOfOperationsNeedsNoStack() {
    Region disc = Region.where(BivariatePolynomial.parse("x^2+y^2-1"), Relation.LESS);
    Region chain = disc;
    for (int i = 0; i < 20_000; i++) {
      chain = chain.union(chain).complement();
    }
    assertTrue(chain.isSameSet(disc));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x/x = 1 @ [(-inf, 0.0), (0.0, inf)]
          not 1/x > 0 @ [(-inf, 0.0]]
          1/(1/x) >= 0 @ [(0.0, inf)]
          (x-1)^-2 > 1 @ [(0.0, 1.0), (1.0, 2.0)]
          1/(x-1) + 1/(x+1) <= 0 @ [(-inf, -1.0), [0.0, 1.0)]
          (1/x)^0 = 1 @ [(-inf, 0.0), (0.0, inf)]
          -2/(-x)^3 < 0 @ [(-inf, 0.0)]
          x^1000 < 1 @ [(-1.0, 1.0)]
          x = x @ [(-inf, inf)]
          0 ≤ x ∧ x ≠ 1 && x \\le 2 || x >= 5 @ [[0.0, 1.0), (1.0, 2.0], [5.0, inf)]
          (x + 1)*2 > 0; (x < 1 or (x) > 2), !(x > 3) @ [(-1.0, 1.0), (2.0, 3.0]]
          Or(x < 0, And(x > 1, x < 2)) @ [(-inf, 0.0), (1.0, 2.0)]
          (x > 0) & (x < 1) | (x > 2) @ [(0.0, 1.0), (2.0, inf)]
          x^2*y = 1 or y > 0 and x = 0 and y < 0 @ [(-inf, 0.0), (0.0, inf)]
          """)
  void formulasGiveTheseIntervals(String formula, String intervals) {
    assertEquals(intervals, Region.parse(formula).projectX().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          x + y @ expected a comparison
          x < @ expected a number
          x + y + z > 0 @ too many variables
          x > 0 xor x > 1 @ ambiguous
          x < -1 v x > 1 @ ambiguous
          x > 0.(3) @ repeating
          (x > 0 @ never closed
          2*(x > 0) = 1 @ which is no number
          0 < x, y < 1 @ ambiguous
          1/(x - x) > 0 @ division by zero
          sqrt(1/x) > 0 @ contains a variable
          x^101 + y > 0 @ the limit is 100
          """)
  void badFormulasNameTheirCause(String formula, String cause) {
    String message = assertThrows(SyntaxException.class, () -> Region.parse(formula)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aLensFlatterThanTheToleranceStays() {
    assertEquals(
        1,
        polygons(Region.parse("x^2/1000 < y < x/1000"), new GeometryFactory()).getNumGeometries());
  }

  @Test
  void differentNamesForOneAxisAreRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Region.parse("u^2 + v^2 < 1").union(Region.parse("v > 0")));
  }
}
