package org.bitroot.curves.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;

class BooleanPropertiesTest {
  private static void assertNoArea(Real difference, Object... inputs) {
    assertFalse(difference.sign(120).isNonZero(), () -> Arrays.toString(inputs));
  }

  @Property(tries = 120, seed = "1")
  void areasOfUnionAndIntersectionAddUp(@ForAll long seed) {
    Random random = new Random(seed);
    BezierPath a = GridPaths.path(random);
    BezierPath b = GridPaths.path(random);
    Real both = a.intersection(b).area();
    assertNoArea(a.union(b).area().add(both).subtract(a.area()).subtract(b.area()), a, b);
    assertNoArea(a.difference(b).area().add(both).subtract(a.area()), a, b);
  }

  @Property(tries = 100, seed = "2")
  void aSubdividedOrReversedCopyFillsTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> outline = GridPaths.outline(random);
    BezierPath a = BezierPath.parse(GridPaths.text(outline));
    BezierPath copy = BezierPath.parse(GridPaths.text(GridPaths.disguised(outline, random)));
    assertTrue(a.xor(copy).isEmpty(), a::toString);
    BezierPath other = GridPaths.path(random);
    assertNoArea(
        BezierPath.unionOf(List.of(a, other, copy)).area().subtract(a.union(other).area()),
        a,
        copy,
        other);
    if (!a.isEmpty()) {
      assertEquals(List.of(), a.crossings(copy).points());
    }
  }

  @Property(tries = 60, seed = "3")
  void aChainOfOperationsIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    BezierPath a = GridPaths.path(random);
    BezierPath b = GridPaths.path(random);
    assertTrue(a.xor(a).isEmpty());
    assertTrue(a.difference(b).union(a.intersection(b)).xor(a).isEmpty(), () -> a + " " + b);
  }

  @Property(tries = 100, seed = "4")
  void containmentFollowsFromThatInTheInputs(@ForAll long seed) {
    Random random = new Random(seed);
    BezierPath a = GridPaths.path(random);
    BezierPath b = GridPaths.path(random);
    BezierPath xor = a.xor(b);
    Shape first = AwtPaths.toShape(a, 1e-9);
    Shape reread =
        AwtPaths.toShape(BezierPath.parse(xor.toString()).withFillRule(FillRule.EVENODD), 1e-9);
    for (int i = 0; i < 20; i++) {
      double x = 4 * random.nextDouble() - 0.5;
      double y = 4 * random.nextDouble() - 0.5;
      assertEquals(first.contains(x, y), a.contains(x, y));
      assertEquals(a.contains(x, y) != b.contains(x, y), xor.contains(x, y));
      assertEquals(xor.contains(x, y), reread.contains(x, y));

      Real u = Real.of(Rational.of(random.nextInt(7), 2));
      Real v = Real.of(Rational.of(random.nextInt(7), 2));
      List<BezierPath.Location> inputs = List.of(a.locate(u, v), b.locate(u, v));
      if (!inputs.contains(BezierPath.Location.BOUNDARY)) {
        assertEquals(
            inputs.get(0) != inputs.get(1)
                ? BezierPath.Location.INSIDE
                : BezierPath.Location.OUTSIDE,
            xor.locate(u, v));
      }
    }
  }

  @Property(tries = 60, seed = "5")
  void polygonsAreValidAndHaveTheArea(@ForAll long seed) {
    Random random = new Random(seed);
    BezierPath path = GridPaths.path(random).union(GridPaths.path(random));
    MultiPolygon polygons = JtsPaths.toPolygons(path, 1e-5, new GeometryFactory());
    assertTrue(polygons.isValid());
    assertEquals(path.area().doubleValue(), polygons.getArea(), 1e-5 * polygons.getLength());
  }

  @Property(tries = 60, seed = "6")
  void anAffineMapScalesTheArea(@ForAll long seed) {
    Random random = new Random(seed);
    BezierPath path = GridPaths.path(random).xor(GridPaths.path(random));
    Real far = Real.of(10).pow(20 * random.nextInt(2));
    BezierPath image =
        path.transform(
            Real.ONE, Real.of(2), Real.of(3), Real.of(random.nextInt(2) * 12L), far, far);
    assertNoArea(image.area().subtract(path.area().multiply(Real.of(6))), path);
    assertEquals(List.of(path.pieces(), path.holes()), List.of(image.pieces(), image.holes()));
  }

  @Property(tries = 100, seed = "7")
  void crossingsAreOnBothSegmentsAtTheirParameters(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> a = GridPaths.outline(random);
    List<double[]> b = GridPaths.outline(random);
    PathCrossings crossings =
        BezierPath.parse(GridPaths.text(a)).crossings(BezierPath.parse(GridPaths.text(b)));
    for (PathCrossings.Point point : crossings.points()) {
      double[] at = {point.x().doubleValue(), point.y().doubleValue()};
      point.first().forEach(p -> assertArrayEquals(at, value(a.get(p.segment()), p.t()), 1e-12));
      point.second().forEach(p -> assertArrayEquals(at, value(b.get(p.segment()), p.t()), 1e-12));
    }
    for (PathCrossings.Overlap o : crossings.overlaps()) {
      assertArrayEquals(
          value(a.get(o.first().segment()), o.first().from()),
          value(b.get(o.second().segment()), o.second().from()),
          1e-12);
      assertArrayEquals(
          value(a.get(o.first().segment()), o.first().to()),
          value(b.get(o.second().segment()), o.second().to()),
          1e-12);
    }
  }

  private static double[] value(double[] controls, Real parameter) {
    double t = parameter.doubleValue();
    double[] level = controls.clone();
    for (int length = level.length - 2; length > 0; length -= 2) {
      for (int i = 0; i < length; i++) {
        level[i] += t * (level[i + 2] - level[i]);
      }
    }
    return Arrays.copyOf(level, 2);
  }
}
