package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertEncloses;
import static org.bitroot.bitstream.Samples.hidden;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;

/** Random input and assertions that the tests share. */
final class Samples {
  private Samples() {}

  static Dyadic dyadic(Random random) {
    BigInteger mantissa = new BigInteger(random.nextInt(random.nextBoolean() ? 6 : 200), random);
    int spread = random.nextBoolean() ? 4 : 300;
    return Dyadic.of(
        random.nextBoolean() ? mantissa : mantissa.negate(), random.nextInt(2 * spread) - spread);
  }

  static Rational rational(Random random) {
    BigInteger denominator = new BigInteger(random.nextInt(100), random).add(BigInteger.ONE);
    return dyadic(random).toRational().divide(Rational.of(denominator));
  }

  static Real exact(String value) {
    return Real.of(Rational.parse(value));
  }

  /** Hides a value behind an oracle that always gives the worst answer allowed, on either side. */
  static Real hidden(Rational value) {
    return Real.fromOracle(
        bits -> {
          Rational scaled = value.multiply(Dyadic.of(1, bits).toRational());
          return (bits * 7 / 3 + value.hashCode()) % 2 == 0
              ? scaled.floor().add(BigInteger.ONE)
              : scaled.ceil().subtract(BigInteger.ONE);
        });
  }

  static Real hidden(String value) {
    return hidden(Rational.parse(value));
  }

  static void assertEncloses(Rational expected, Real x, int bits) {
    Ball ball = x.enclose(bits);
    assertTrue(ball.contains(expected), () -> ball + " misses " + expected);
    assertTrue(ball.radius().compareTo(Dyadic.of(1, -bits)) <= 0, () -> ball + " is too wide");
  }

  static void assertVanishes(Real x, int bits) {
    assertEncloses(Rational.ZERO, x, bits);
  }

  /** Asserts an exception of exactly this class, with these words in its message. */
  static void assertFails(Class<? extends Exception> type, String words, Executable action) {
    Exception failure = assertThrows(type, action);
    assertEquals(type, failure.getClass());
    assertTrue(failure.getMessage().contains(words), failure.getMessage());
  }
}
