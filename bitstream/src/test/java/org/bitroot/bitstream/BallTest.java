package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BallTest {
  private static Ball ball(Random random) {
    Dyadic midpoint = Samples.dyadic(random);
    return switch (random.nextInt(3)) {
      case 0 -> Ball.of(midpoint);
      case 1 -> Ball.of(midpoint, midpoint.abs().scaleByPowerOfTwo(-random.nextInt(150)));
      default -> Ball.of(midpoint, Samples.dyadic(random).abs());
    };
  }

  private static List<Rational> points(Ball ball) {
    return List.of(ball.lo().toRational(), ball.midpoint().toRational(), ball.hi().toRational());
  }

  @Property(seed = "1", tries = 2000)
  void arithmeticContainsTheResultsAtTheEnds(@ForAll Random random) {
    Ball a = ball(random);
    Ball b = ball(random);
    int precision = 1 + random.nextInt(random.nextBoolean() ? 10 : 300);
    for (Rational x : points(a)) {
      assertTrue(a.abs().contains(x.abs()));
      assertTrue(a.round(precision).contains(x));
      for (Rational y : points(b)) {
        assertTrue(a.add(b, precision).contains(x.add(y)));
        assertTrue(a.subtract(b, precision).contains(x.subtract(y)));
        assertTrue(a.multiply(b, precision).contains(x.multiply(y)));
        assertTrue(!b.sign().isNonZero() || a.divide(b, precision).contains(x.divide(y)));
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void powersAndRootsContainTheResultsAtTheEnds(@ForAll Random random) {
    Ball a = ball(random).abs();
    int precision = 1 + random.nextInt(200);
    int n = a.sign().isNonZero() ? random.nextInt(13) - 6 : random.nextInt(7);
    for (Rational x : points(a)) {
      assertTrue(a.pow(n, precision).contains(x.pow(n)));
    }
    if (a.lo().signum() >= 0) {
      Ball root = a.sqrt(precision);
      assertTrue(root.lo().signum() <= 0 || root.lo().multiply(root.lo()).compareTo(a.lo()) <= 0);
      assertTrue(root.hi().multiply(root.hi()).compareTo(a.hi()) >= 0);
    }
  }

  @Property(seed = "3", tries = 500)
  void signIsTheOneThatBothEndsShare(@ForAll Random random) {
    Ball a = ball(random);
    assertEquals(
        a.lo().signum() == a.hi().signum() ? Sign.of(a.lo().signum()) : Sign.UNKNOWN, a.sign());
  }

  @Property(seed = "4")
  void fractionIsEnclosedToThePrecisionAsked(@ForAll Random random) {
    Rational value = Samples.rational(random);
    int precision = 1 + random.nextInt(200);
    Ball ball = Ball.of(value, precision);
    assertTrue(ball.contains(value));
    assertTrue(
        ball.radius().scaleByPowerOfTwo(precision - 2).toRational().compareTo(value.abs()) <= 0);
  }

  @Test
  void resultsThatFitStayExact() {
    assertEquals(Ball.of(Dyadic.of(-3, -1)), Ball.of(Rational.of(-3, 2), 10));
    assertEquals(Ball.of(Dyadic.of(-7)), Ball.of(Dyadic.of(21)).divide(Ball.of(Dyadic.of(-3)), 10));
    assertEquals(Ball.of(Dyadic.of(3, -2)), Ball.of(Dyadic.of(9, -4)).sqrt(10));
  }

  @Test
  void farApartTermsAddCheaplyAndUnderflowStaysAnEnclosure() {
    Ball tiny = Ball.of(Dyadic.of(1, -(1L << 58)));
    assertEquals(Sign.POSITIVE, Ball.ONE.add(tiny, 50).sign());
    assertFalse(Ball.ONE.add(tiny, 50).isExact());
    assertEquals(Sign.UNKNOWN, tiny.pow(1000, 50).sign());
  }

  @Test
  void provenAndPossibleDomainErrorsDiffer() {
    Ball aroundZero = Ball.of(Dyadic.ZERO, Dyadic.ONE);
    assertFails(ArithmeticException.class, "by zero", () -> Ball.ONE.divide(Ball.ZERO, 9));
    assertFails(UndecidedException.class, "divisor", () -> Ball.ONE.divide(aroundZero, 9));
    assertFails(ArithmeticException.class, "negative", () -> Ball.ONE.negate().sqrt(9));
    assertFails(UndecidedException.class, "negative", () -> aroundZero.sqrt(9));
  }
}
