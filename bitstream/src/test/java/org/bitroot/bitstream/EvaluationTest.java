package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertEncloses;
import static org.bitroot.bitstream.Samples.assertFails;
import static org.bitroot.bitstream.Samples.assertVanishes;
import static org.bitroot.bitstream.Samples.exact;
import static org.bitroot.bitstream.Samples.hidden;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  @Test
  void longSumNeedsFewGuardBitsAndNoStack() {
    Real first = hidden("1/3");
    Real sum = first;
    for (int i = 1; i < 100_000; i++) {
      sum = sum.add(i % 100 == 0 ? hidden("1/3") : first);
    }
    assertEncloses(Rational.of(100_000, 3), sum, 100);
    assertTrue(first.bitsRequested() < 170, () -> first.bitsRequested() + " bits");
  }

  @Test
  void longHornerChainNeedsFewGuardBits() {
    Real x = hidden("-1");
    Real value = Real.ONE;
    for (int i = 0; i < 100_000; i++) {
      value = value.multiply(x).add(Real.ONE);
    }
    assertEncloses(Rational.ONE, value, 100);
    assertTrue(x.bitsRequested() < 190, () -> x.bitsRequested() + " bits");
  }

  @Test
  void longContinuedFractionConverges() {
    Real value = hidden("1");
    for (int i = 0; i < 10_000; i++) {
      value = value.reciprocal().add(Real.ONE);
    }
    Real golden = exact("5").sqrt().add(Real.ONE).divide(Real.of(2));
    assertVanishes(value.subtract(golden), 200);
  }

  @Test
  void sharedOperandsAreEvaluatedOnce() {
    Real x = hidden("1/7");
    Real mean = x;
    for (int i = 0; i < 5_000; i++) {
      mean = mean.add(mean).divide(Real.of(2));
    }
    assertEncloses(Rational.of(1, 7), mean, 100);
    assertTrue(x.bitsRequested() < 170, () -> x.bitsRequested() + " bits");
  }

  @Test
  void chaoticIterationGetsThePrecisionItLoses() {
    Real seed = hidden("3/4");
    Real x = seed;
    for (int i = 0; i < 1_000; i++) {
      x = Real.of(4).multiply(x).multiply(Real.ONE.subtract(x));
    }
    assertEncloses(Rational.of(3, 4), x, 50);
    assertTrue(seed.bitsRequested() < 4_200, () -> seed.bitsRequested() + " bits");
  }

  @Test
  void growingSumReusesItsEarlierTerms() {
    AtomicInteger calls = new AtomicInteger();
    Real sum =
        Real.fromOracle(
            bits -> {
              calls.incrementAndGet();
              return BigInteger.ZERO;
            });
    for (int i = 1; i <= 5_000; i++) {
      sum = sum.add(hidden("1/3"));
      assertEncloses(Rational.of(i, 3), sum, 100);
    }
    assertTrue(calls.get() < 30, () -> calls + " calls");
  }

  @Test
  void eachOperandIsAskedForWhatItContributes() {
    Real amplified = hidden("1/3");
    Real plain = hidden("1/5");
    Real damped = hidden("1/7");
    Real scale = Real.of(Dyadic.of(1, 900));
    Real unused = hidden("1/9");
    Real total = amplified.multiply(scale).add(plain).add(damped.divide(scale));
    assertEquals(0, plain.bitsRequested());
    total.add(unused.multiply(Real.ZERO)).approximate(1_000);
    assertEquals(1_900, amplified.bitsRequested(), 20);
    assertEquals(1_000, plain.bitsRequested(), 20);
    assertEquals(100, damped.bitsRequested(), 20);
    assertEquals(0, unused.bitsRequested());
  }

  @Test
  void hardDivisorDoesNotDrawOnOtherTerms() {
    Real other = hidden("1/3");
    hidden("1e-1000").reciprocal().add(other).approximate(50);
    assertTrue(other.bitsRequested() < 80, () -> other.bitsRequested() + " bits");
  }

  @Test
  void requestsAreCountedPerNumber() {
    Real x = hidden("1/3");
    x.approximate(100);
    x.approximate(40);
    Real.pi().add(Real.ONE).approximate(500);
    assertEquals(100, x.bitsRequested());
    assertEquals(0, Real.pi().bitsRequested());
    assertEquals(0, Real.ONE.bitsRequested());
  }

  @Test
  void faultyOracleIsNamed() {
    Real throwing = Real.fromOracle(bits -> BigInteger.ONE.divide(BigInteger.ZERO));
    Real drifting = Real.fromOracle(bits -> BigInteger.valueOf(bits).shiftLeft(bits));
    drifting.approximate(10);
    assertFails(IllegalStateException.class, "oracle failed", () -> throwing.approximate(5));
    assertFails(IllegalStateException.class, "null", () -> Real.fromOracle(bits -> null).sign(5));
    assertFails(IllegalStateException.class, "contradicts", () -> drifting.approximate(20));
  }

  @Test
  void undecidedOraclePassesThrough() {
    Real x = Real.fromOracle(hidden("0").reciprocal()::approximate);
    assertFails(UndecidedException.class, "divisor", () -> x.approximate(5));
  }

  @Test
  void threadsShareANumberWithoutOverlappingOracleCalls() throws Exception {
    AtomicBoolean busy = new AtomicBoolean();
    Real third =
        Real.fromOracle(
            bits -> {
              assertFalse(busy.getAndSet(true));
              BigInteger answer = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(3));
              busy.set(false);
              return answer;
            });
    Real x = third.exp().log().reciprocal().multiply(third.sqrt().pow(4));
    List<Callable<Boolean>> tasks = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int bits = 20 * i - 100;
      tasks.add(() -> x.enclose(bits).contains(Rational.of(1, 3)));
    }
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Boolean> result : pool.invokeAll(tasks)) {
        assertTrue(result.get());
      }
    } finally {
      pool.shutdown();
    }
  }
}
