package org.bitroot.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.sweep.UnionFind;
import org.junit.jupiter.api.Test;

class ArrangementTest {
  private static List<Object> shape(Arrangement arrangement) {
    return List.of(
        arrangement.faces().stream()
            .map(f -> f.isBounded() + " " + f.signs().stream().sorted().toList())
            .sorted()
            .toList(),
        arrangement.vertices().stream()
            .map(ArrangementVertex::degree)
            .filter(d -> d != 2)
            .sorted()
            .toList());
  }

  private static List<Integer> signsAt(PlanePoint point, Arrangement arrangement) {
    return arrangement.curves().stream().map(point::signOf).toList();
  }

  @Property(tries = 150, seed = "1")
  void eulersFormulaHoldsOnTheSphere(@ForAll long seed) {
    Arrangement arrangement = Arrangement.of(GridCurves.polynomials(new Random(seed), 6));
    int infinity = arrangement.vertices().size();
    UnionFind groups = new UnionFind(infinity + 1);
    for (Edge edge : arrangement.edges()) {
      groups.join(
          edge.forward().source().map(ArrangementVertex::index).orElse(infinity),
          edge.forward().target().map(ArrangementVertex::index).orElse(infinity));
    }
    long components = IntStream.rangeClosed(0, infinity).map(groups::find).distinct().count();
    assertEquals(
        1 + components, infinity + 1 - arrangement.edges().size() + arrangement.faces().size());
    assertEquals(
        components - 1,
        arrangement.faces().stream()
            .mapToInt(f -> f.holes().size() + f.isolatedPoints().size())
            .sum());
  }

  @Property(tries = 100, seed = "2")
  void eachHalfEdgeIsOnOneCycleOfItsFace(@ForAll long seed) {
    Arrangement arrangement = Arrangement.of(GridCurves.polynomials(new Random(seed), 6));
    Set<HalfEdge> seen = new HashSet<>();
    for (Face face : arrangement.faces()) {
      List<HalfEdge> all = new ArrayList<>(face.outerBoundary());
      assertEquals(
          face.isBounded(), !all.isEmpty() && all.stream().allMatch(h -> h.edge().isBounded()));
      face.holes().forEach(all::addAll);
      for (HalfEdge half : all) {
        assertTrue(seen.add(half));
        assertEquals(face, half.face());
        assertEquals(half.target(), half.next().source());
        assertEquals(half, half.next().previous());
        assertTrue(arrangement.adjacency().hasEdgeConnecting(face, half.twin().face()));
      }
    }
    assertEquals(2 * arrangement.edges().size(), seen.size());
  }

  @Property(tries = 100, seed = "3")
  void locationAgreesWithExactSigns(@ForAll long seed) {
    Random random = new Random(seed);
    Arrangement arrangement = Arrangement.of(GridCurves.polynomials(random, 5));
    for (int i = 0; i < 30; i++) {
      PlanePoint point = GridCurves.point(random);
      assertEquals(signsAt(point, arrangement), arrangement.locate(point).signs());
    }
    for (ArrangementCell cell :
        Iterables.<ArrangementCell>concat(
            arrangement.vertices(), arrangement.edges(), arrangement.faces())) {
      assertEquals(cell, arrangement.locate(cell.sample()));
      assertEquals(signsAt(cell.sample(), arrangement), cell.signs());
    }
    assertTrue(
        Comparators.isInStrictOrder(
            arrangement.vertices().stream().map(ArrangementVertex::point).toList(),
            Comparator.<PlanePoint>naturalOrder()));
  }

  @Property(tries = 100, seed = "4")
  void orderAndAffineMapsChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<BivariatePolynomial> curves = new ArrayList<>(GridCurves.polynomials(random, 5));
    List<Object> expected = shape(Arrangement.of(curves));
    Collections.shuffle(curves, random);
    Real a = Real.of(random.nextInt(5) - 2);
    Real b = Real.of(1 + random.nextInt(3));
    Real size = Real.of(10).pow(List.of(0, 0, 30, -30).get(random.nextInt(4)));
    curves.replaceAll(
        f ->
            f.transform(
                a.multiply(size),
                b.multiply(size),
                b.negate(),
                a,
                Real.of(Rational.of(1, 3)),
                Real.ONE));
    assertEquals(expected, shape(Arrangement.of(curves)));
  }

  @Property(tries = 12, seed = "5")
  void irrationalStretchingChangesNothing(@ForAll long seed) {
    List<BivariatePolynomial> curves = GridCurves.polynomials(new Random(seed), 3);
    assertEquals(
        shape(Arrangement.of(curves)),
        shape(
            Arrangement.of(
                curves.stream()
                    .map(
                        f ->
                            f.transform(
                                Real.pi(),
                                Real.ZERO,
                                Real.ZERO,
                                Real.of(2).sqrt(),
                                Real.ZERO,
                                Real.ZERO))
                    .toList())));
  }

  @Property(tries = 30, seed = "6")
  void doublesFindWhatExactIntersectionsDo(@ForAll long seed) {
    Random random = new Random(seed);
    List<BivariatePolynomial> pair = List.of(dense(random), dense(random));
    assertEquals(
        Intersection.of(pair.get(0), pair.get(1)).points().stream()
            .map(Intersection.Crossing::point)
            .toList(),
        Arrangement.of(pair).vertices().stream()
            .filter(v -> v.curves().size() == 2)
            .map(ArrangementVertex::point)
            .toList());
  }

  private static BivariatePolynomial dense(Random random) {
    StringBuilder text = new StringBuilder("0");
    for (int degree = 1 + random.nextInt(5), i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        text.append("+(%s)*x^%s*y^%s".formatted(2 * random.nextInt(100) - 99, i, j));
      }
    }
    return BivariatePolynomial.parse(text.toString());
  }

  @Property(tries = 100, seed = "7")
  void aProductHasTheTopologyOfItsExpansion(@ForAll long seed) {
    Random random = new Random(seed);
    BivariatePolynomial product =
        BivariatePolynomial.parse(
            GridCurves.one(random) + "*" + String.join("*", GridCurves.texts(random, 2)));
    Curve written = Curve.of(product);
    Curve expanded = Curve.parse(product.toString());
    assertEquals(summary(expanded), summary(written));
    Rational x = Rational.of(random.nextInt(9) - 4, 2);
    assertEquals(points(expanded.fibreAt(x)), points(written.fibreAt(x)));
    Rectangle window = Rectangle.of(-3, 3, -3, 3);
    assertEquals(
        expanded.trace(window, Rational.ONE).polylines().size(),
        written.trace(window, Rational.ONE).polylines().size());
  }

  private static List<Object> summary(Curve curve) {
    return List.of(
        curve.arcCounts(),
        curve.components(),
        curve.events().stream()
            .map(e -> List.of(e.isVertical(), e.up(), e.down(), points(e)))
            .toList());
  }

  private static List<?> points(Fibre fibre) {
    return fibre.points().stream()
        .map(v -> List.of(v.point(), v.left(), v.right(), v.isSingular()))
        .toList();
  }

  @Test
  void aSharedComponentIsOneEdgeOfAllItsCurves() {
    Arrangement arrangement = Arrangement.parse("x^2 - y^2", "y - x", "2*x - 2*y", "1");
    assertEquals("1 vertices, 4 edges, 4 faces", arrangement.toString());
    assertEquals(
        List.of(0, 1, 2), arrangement.locate(PlanePoint.of(Rational.ONE, Rational.ONE)).curves());
  }

  @Test
  void circlesThatMissByAHairDoNotMeet() {
    assertEquals(3, Arrangement.parse("x^2+y^2-1", "(x-1.2)^2+(y-1.6)^2-1+10^-80").faces().size());
    assertEquals(4, Arrangement.parse("x^2+y^2-1", "(x-1.2)^2+(y-1.6)^2-1-10^-80").faces().size());
  }

  @Test
  void noCurvesLeaveOneFaceAndZeroIsRefused() {
    assertEquals(1, Arrangement.of(List.of()).faces().size());
    assertThrows(IllegalArgumentException.class, () -> Arrangement.parse("x", "0"));
    assertThrows(
        IllegalArgumentException.class, () -> Arrangement.parse("(sin(1)^2+cos(1)^2-1)*x*y"));
  }
}
