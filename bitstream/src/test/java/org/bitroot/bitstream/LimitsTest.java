package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertEncloses;
import static org.bitroot.bitstream.Samples.exact;
import static org.bitroot.bitstream.Samples.hidden;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Limits EXPIRED = Limits.none().withTimeout(Duration.ZERO);

  @Test
  void limitsHoldWithinTheirScopeOnly() {
    assertEquals(99, Limits.none().withMaxBits(99).call(() -> Limits.current().maxBits()));
    assertThrows(TimeLimitException.class, () -> EXPIRED.run(Limits::checkpoint));
    assertSame(Limits.none(), Limits.current());
  }

  @Test
  void nestedScopeCannotExtendADeadline() {
    Limits generous = Limits.none().withTimeout(Duration.ofSeconds(Long.MAX_VALUE));
    generous.run(Limits::checkpoint);
    for (Limits inner : List.of(generous, Limits.none())) {
      assertThrows(
          TimeLimitException.class, () -> EXPIRED.run(() -> inner.run(Limits::checkpoint)));
    }
  }

  @Test
  void deadlineStopsLongWorkAndLeavesTheNumberUsable() {
    for (Real x : List.of(Real.pi(), exact("1/3").gamma())) {
      Limits brief = Limits.none().withTimeout(Duration.ofMillis(100));
      assertThrows(
          TimeLimitException.class,
          () -> brief.call(() -> x.approximate(x.assumptions().isEmpty() ? 50_000_000 : 100_000)));
      assertEquals(Sign.POSITIVE, x.compare(Real.ONE, 20));
    }
  }

  @Test
  void interruptionCancelsAndKeepsTheFlag() {
    Real x = Real.pi().exp();
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> x.approximate(100));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals(23.14069263277927, x.doubleValue());
  }

  @Test
  void capBoundsZeroTestsButNotRequestsForDigits() {
    Limits low = Limits.none().withMaxBits(100);
    Real quotient = hidden("1e-100").reciprocal();
    assertThrows(UndecidedException.class, () -> low.call(() -> quotient.approximate(0)));
    assertEncloses(Rational.parse("1e100"), quotient, 10);
    low.run(() -> assertEncloses(Rational.of(3), hidden("1/3").reciprocal(), 5_000));
    assertEquals(
        new BigDecimal("1.00E-300"), low.call(() -> exact("1e-300").sin().toBigDecimal(3)));
  }
}
