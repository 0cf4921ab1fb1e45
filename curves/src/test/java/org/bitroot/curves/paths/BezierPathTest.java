package org.bitroot.curves.paths;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.paths.BezierPath.Location;
import org.bitroot.isolate.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BezierPathTest {
  private static final String DISC = "M-1 0A1 1 0 0 1 1 0A1 1 0 0 1 -1 0Z";

  private static BezierPath path(String data) {
    return BezierPath.parse(data);
  }

  private static List<String> places(List<PathCrossings.Position> positions) {
    return positions.stream().map(p -> p.segment() + "@" + (float) p.t().doubleValue()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          m1,2 3,4-1-1z l1 1 @ M1 2L4 6L3 5ZM1 2L2 3
          M.5.5h1e1V-.5E+1 @ M0.5 0.5L10.5 0.5L10.5 -5
          M0 0C1 2 3 4 5 5s1 1 2 0T8 8 @ M0 0C1 2 3 4 5 5C7 6 6 6 7 5Q7 5 8 8
          M0 0q1 1 2 0t2 0 2 0S1 1 2 2 @ M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0C6 0 1 1 2 2
          M0 0a1 1 0 014 0 @ M0 0A2 2 0 0 1 4 0
          M0 0A-5 5 33 1 0 6 0 @ M0 0A5 5 0 1 0 6 0
          M0 0A30 12 25 1 1 10 20 @ M0 0A30 12 25 1 1 10 20
          M0 0A0 1 0 0 0 2 2A1 1 0 1 1 2 2 @ M0 0L2 2L2 2
          """)
  void theGrammarIsReadAsSpecified(String data, String absolute) {
    assertEquals(absolute, path(data).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "L1 1@1",
        "M0 0L1@7",
        "M,0 0@2",
        "M0 0,@6",
        "M0 0Z1@6",
        "M0 0A1 1 0 2 0 1 1@12",
        "M1e999 0@2",
        "M1e 0@4"
      })
  void badDataGetsItsColumn(String data, int column) {
    assertEquals(column, assertThrows(SyntaxException.class, () -> path(data)).column());
  }

  @Property(tries = 2000, seed = "1")
  void anyTextIsReadOrRefusedAndWhatIsPrintedReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words =
        List.of("M z L h V C s Q t a , - . e 0 1 1 2 3 0 1 -1 .5 1e-30 1e20 \n é".split(" ", -1));
    StringBuilder text = new StringBuilder(GridPaths.path(random).toString());
    for (int i = random.nextInt(4); i >= 0; i--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(2)),
          words.get(random.nextInt(words.size())));
    }
    try {
      BezierPath read = path(text.toString());
      assertTrue(path(read.toString()).segmentCount() >= read.segmentCount());
    } catch (SyntaxException e) {
      assertEquals(text.toString(), e.text());
    } catch (ArithmeticException e) {
      assertTrue(String.valueOf(e.getMessage()).contains("too large"));
    }
  }

  @Test
  void cutsThatWereNotNeededAreJoinedAgain() {
    assertEquals(
        "M0 0L8 0C8 8 0 8 0 0Z", path("M0 0C0 8 8 8 8 0Z").union(path("M4 6L3 0H5Z")).toString());
    assertEquals(
        "M1 1L4 1L4 4Z", path("M0 0H4V4H0ZM1 1H3V3H1Z").intersection(path("M1 1h9v9z")).toString());
    assertEquals(DISC, path(DISC).union(path("M0 -1L.6 .8L-.6 .8Z")).toString());
  }

  @Test
  void areasAreExact() {
    assertEquals(
        Optional.of(Rational.of(1, 6)),
        path("M0 0H1V1Z").intersection(path("M0 0H1L0 .5Z")).area().exact());
    assertEquals(0, path(DISC).area().subtract(Real.pi()).signum());
    assertEquals(
        0,
        path("M0 0Q3 6 6 0Z").difference(path("M3 0H9V9H3Z")).area().subtract(Real.of(6)).signum());
  }

  @Test
  void aSliverBetweenAnArcAndItsNearTangentIsAHole() {
    BezierPath path = path("M0 -1A.9999999 .9999999 0 0 1 1 0L0 1L-1 0ZM1 0q1-1 0-2");
    assertEquals(List.of(2, 1), List.of(path.pieces(), path.holes()));
  }

  @Test
  void theOutlineIsOfWhatHasArea() {
    BezierPath spike = path("M0 0H2V1H5H2V2H0Z");
    assertEquals(Location.OUTSIDE, spike.locate(Real.of(3), Real.ONE));
    assertEquals(Location.BOUNDARY, spike.locate(Real.of(2), Real.ONE));
    Real root = Real.of(0.5).sqrt();
    assertEquals(Location.BOUNDARY, path(DISC).locate(root, root));
  }

  @Test
  void aLineWrittenAsACubicIsPassedThreeTimes() {
    PathCrossings crossings = path("M0 0C9 0 -6 0 3 0").crossings(path("M1.5 -1V3"));
    assertEquals(
        List.of("0@0.0669873", "0@0.5", "0@0.9330127"), places(crossings.points().get(0).first()));
    assertEquals(List.of("0@0.25"), places(crossings.points().get(0).second()));
  }

  @Test
  void anOverlapOfArcsIsOneRangeOfAngles() {
    PathCrossings crossings = path("M1 0A1 1 0 1 1 0 -1").crossings(path("M0 -1A1 1 0 0 0 0 1"));
    assertEquals(List.of(), crossings.points());
    PathCrossings.Overlap overlap = Iterables.getOnlyElement(crossings.overlaps());
    assertArrayEquals(
        new double[] {1 / 3.0, 1, 1, 0},
        Stream.of(
                overlap.first().from(),
                overlap.first().to(),
                overlap.second().from(),
                overlap.second().to())
            .mapToDouble(Real::doubleValue)
            .toArray(),
        1e-15);
  }

  @Test
  void selfCrossingsAreLoopsAndNotJoints() {
    assertEquals(List.of(), path(DISC + "M5 5C6 6 5 6 6 5Z").selfCrossings().points());
    PathCrossings.Point loop =
        Iterables.getOnlyElement(path("M0 0C2 1 -1 1 1 0").selfCrossings().points());
    assertEquals(
        0, loop.first().get(0).t().add(loop.second().get(0).t()).subtract(Real.ONE).signum());
    assertEquals(1, path("M1 1L1 1").crossings(path("M0 0L2 2")).points().size());
  }

  @Test
  void mirroredAndDoubledCurvesTieWithoutTrouble() {
    BezierPath a = path("M0.11 0.23C0.37 8.41 8.53 8.67 8.71 0.83Z");
    BezierPath b = path("M1.13 7.29C3.31 -3.43 9.59 1.61 7.73 6.89Z");
    BezierPath both = a.union(b);
    BezierPath mirrored =
        both.transform(Real.ONE, Real.ZERO, Real.ZERO, Real.of(-1), Real.ZERO, Real.of(-20));
    assertEquals(
        2,
        BezierPath.unionOf(List.of(a, b, path(a.toString()), path(b.toString()), mirrored))
            .pieces());
    assertTrue(both.difference(a).difference(b).isEmpty());
  }

  @Test
  void aShapeComesBackUnchanged() {
    BezierPath ellipse = AwtPaths.fromShape(new Ellipse2D.Double(0.1, 0.2, 3, 4));
    assertEquals(ellipse.toString(), AwtPaths.fromShape(AwtPaths.toShape(ellipse, 1)).toString());
    assertEquals(
        Math.PI,
        AwtPaths.fromShape(AwtPaths.toShape(path(DISC), 1e-8)).area().doubleValue(),
        2 * Math.PI * 1e-8);
  }

  @Test
  void theAreaOfManyCrossingsIsTheSumOfItsParts() {
    BezierPath pair =
        path("M0.11 0.23C0.37 8.41 8.53 8.67 8.71 0.83Z")
            .xor(path("M1.13 7.29Q3.31 -9.43 7.73 6.89A9 9 0 0 0 1 4Z"));
    List<BezierPath> copies =
        IntStream.range(0, 100)
            .mapToObj(
                k ->
                    pair.transform(
                        Real.ONE, Real.ZERO, Real.ZERO, Real.ONE, Real.of(20L * k), Real.ZERO))
            .toList();
    Real area = BezierPath.unionOf(copies).area();
    assertEquals(Sign.UNKNOWN, area.compare(pair.area().multiply(Real.of(100)), 300));
  }

  @Test
  void anEllipseThatIsSharedBackwardsOrTurnedOddlyIsDecided() {
    BezierPath a =
        path(
            "M2.1371231231231234 1.2915675675675671A1.713 2.219 0 1 0 2.4319879879879871 0.11765465465465Z");
    BezierPath back =
        path(
            "M2.4319879879879871 0.11765465465465A1.713 2.219 0 1 1 2.1371231231231234 1.2915675675675671Z");
    BezierPath b =
        path(
            "M0.97334534534534 0.01387687687687A2.371 2.371 0 0 1 2.11323423423423 3.17798798798798Z");
    assertEquals(a.union(b).pieces(), BezierPath.unionOf(List.of(a, b, back)).pieces());
    assertEquals(b.area().doubleValue(), a.xor(b).xor(a).area().doubleValue(), 1e-14);
    assertTrue(path("M0 0A5 2 12.345 0 1 6 1Z").xor(path("M0 0A5 2 12.345 0 1 6 1Z")).isEmpty());
    Real angle = Real.of(Rational.parse("102.345"));
    BezierPath turned =
        path("M0 0H2V2H0Z").rotateDegrees(angle).union(path("M1 0H3V2H1Z").rotateDegrees(angle));
    assertEquals(6, turned.area().doubleValue(), 1e-14);
    assertTrue(turned.contains(-1, 2.5));
  }

  @Test
  void tinyAndThinArcsKeepTheirRadii() {
    assertTrue(
        path("M0 0A3e-130 2e-130 0 1 1 1e-130 1e-130").toString().contains("A3e-130 2e-130 0 "));
    assertTrue(path("M0 0A1 1e-40 30 1 1 1e-41 0").toString().contains("A1 1e-40 30 "));
  }

  @Test
  void aLongChainOfTransformsNeedsNoStack() {
    BezierPath moved = path("M0 0H1V1Z");
    for (int i = 0; i < 5000; i++) {
      moved =
          moved.transform(
              Real.ONE, Real.ZERO, Real.ZERO, Real.ONE, Real.of(Rational.of(1, 10)), Real.ZERO);
    }
    assertEquals("M500 0L501 0L501 1Z", moved.simplify().toString());
  }
}
