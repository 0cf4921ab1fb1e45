package org.bitroot.curves.internal.bezier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;

class HullTest {
  /**
   * Returns a point on the line through (x0, 0) with the direction (dx, dy), which doubles may not
   * hold.
   */
  private static PathPoint onLine(Rational x0, int dx, int dy, Rational along, Scalar blur) {
    PathPoint exact =
        PathPoint.of(
            Real.of(x0.add(along.multiply(Rational.of(dx)))),
            Real.of(along.multiply(Rational.of(dy))));
    return new PathPoint(exact.across.add(blur).subtract(blur), exact.up);
  }

  @Property(tries = 3000, seed = "1")
  void stretchesOfOneLineThatOverlapAreNeverApartNorAdvanceAcrossIt(@ForAll long seed) {
    Random random = new Random(seed);
    Rational x0 = Rational.of(random.nextInt(1000));
    int dx = 1 + random.nextInt(99);
    int dy = 1 + random.nextInt(99);
    int denominator = 1 + 2 * random.nextInt(2);
    Scalar blur = Scalar.of(random.nextBoolean() ? 0 : 0x1p30);
    List<PathPoint> points =
        Stream.of(0, 7, 3, 11)
            .map(k -> onLine(x0, dx, dy, Rational.of(k, denominator), blur))
            .toList();
    Hull a = Hull.of(Bezier.line(points.get(0), points.get(1)).whole());
    Hull b = Hull.of(Bezier.line(points.get(2), points.get(3)).whole());
    assertFalse(a.isApartFrom(b));
    assertEquals(0, a.progress(-dy, dx));
  }

  @Property(tries = 300, seed = "2")
  void ballsOfCrossingsHoldTheirExactParameters(@ForAll long seed) {
    Random random = new Random(seed);
    List<PathPiece> pieces = new ArrayList<>();
    for (int operand = 0; operand < 2; operand++) {
      PathPoint[] controls =
          Stream.generate(() -> PathPoint.of(random.nextInt(100), random.nextInt(100)))
              .limit(4)
              .toArray(PathPoint[]::new);
      pieces.add(
          new PathPiece(new GivenSegment(controls).outline().get(0).monotone().get(0), operand));
    }
    List<Contact.Both> near = Contact.of(pieces.get(0), pieces.get(1)).points();
    List<Contact.Both> exact =
        ExactContact.of(pieces.get(0).trim, pieces.get(1).trim, List.of()).points();
    assertEquals(exact.size(), near.size());
    for (Contact.Both both : exact) {
      assertTrue(
          near.stream()
              .anyMatch(n -> holds(n.first(), both.first()) && holds(n.second(), both.second())));
    }
  }

  private static boolean holds(Cut near, Cut exact) {
    Real t = exact.t().exact();
    return t.compare(Real.of(near.t().near().lo()), 200) != Sign.NEGATIVE
        && t.compare(Real.of(near.t().near().hi()), 200) != Sign.POSITIVE;
  }
}
