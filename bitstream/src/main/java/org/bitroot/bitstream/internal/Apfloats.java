package org.bitroot.bitstream.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;

/**
 * The bridge to Apfloat. Our calls run in a context of their own, in memory and on one processor,
 * so they leave the host's context and working directory alone.
 */
public final class Apfloats {
  /** How many of the last digits that Apfloat calls precise are distrusted. */
  private static final int DOUBTFUL_DIGITS = 4;

  private Apfloats() {}

  /** Returns the value of the digits of x, exactly. */
  public static Rational toRational(Apfloat x) {
    if (x.signum() == 0) {
      return Rational.ZERO;
    }
    return isolated(
        () -> {
          if (x instanceof Aprational ratio) {
            return Rational.of(toBigInteger(ratio.numerator()), toBigInteger(ratio.denominator()));
          }
          long exponent = x.scale() - x.size();
          BigInteger radix = BigInteger.valueOf(x.radix());
          BigInts.checkPowerSize(radix, Math.abs(exponent));
          BigInteger digits = toBigInteger(ApfloatMath.scale(x, -exponent));
          return x.radix() == 10
              ? Rational.of(new BigDecimal(digits, (int) -exponent))
              : Rational.of(digits).multiply(Rational.of(radix).pow((int) exponent));
        });
  }

  /** Returns the decimal as an Apfloat whose precision is {@code digits}. */
  public static Apfloat of(BigDecimal value, long digits) {
    // The constructors from BigInteger and BigDecimal take megabytes a call; this one does not.
    String text = value.unscaledValue() + "e" + -(long) value.scale();
    return isolated(() -> new Apfloat(text, digits, 10));
  }

  /** Returns the ball we assume around a result that was asked for to {@code digits} digits. */
  static Ball toBall(Apfloat x, long digits) {
    long bits = Digits.toBits(digits);
    if (x.signum() == 0) {
      // Apfloat marks a zero exact even when it comes from cancellation or underflow.
      return Balls.aroundZero(-bits / 2);
    }
    double bitsPerDigit = Math.log(x.radix()) / Math.log(2);
    long kept = Math.min(x.precision(), (long) ((double) bits / bitsPerDigit) + 1);
    BigInteger leading =
        isolated(() -> toBigInteger(ApfloatMath.scale(x.precision(kept), kept - x.scale())));
    Dyadic error = Dyadic.of(BigInteger.valueOf(x.radix()).pow(DOUBTFUL_DIGITS));
    Ball units = Ball.of(Dyadic.of(leading), error);
    return Digits.timesPower(units, x.radix(), x.scale() - kept, (int) bits + 16);
  }

  private static BigInteger toBigInteger(Apfloat x) {
    String text = x.truncate().toString(true);
    return x.radix() == 10 ? BigInts.parseDecimal(text) : new BigInteger(text, x.radix());
  }

  /** Runs {@code work}, restoring the interrupt flag that Apfloat clears when it stops. */
  static <T> T interruptibly(Supplier<T> work) {
    try {
      return work.get();
    } catch (ApfloatInterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Runs {@code work} on this thread, in a fresh context. */
  private static <T> T isolated(Supplier<T> work) {
    Properties settings = new Properties();
    settings.setProperty(ApfloatContext.NUMBER_OF_PROCESSORS, "1");
    settings.setProperty(ApfloatContext.CLEANUP_AT_EXIT, "false");
    settings.setProperty(ApfloatContext.MEMORY_THRESHOLD, Long.toString(1L << 40));
    settings.setProperty(ApfloatContext.MAX_MEMORY_BLOCK_SIZE, Long.toString(1L << 40));
    ApfloatContext fresh = new ApfloatContext(settings);
    // Numbers from different builders cannot be mixed.
    fresh.setBuilderFactory(ApfloatContext.getContext().getBuilderFactory());
    ApfloatContext previous = ApfloatContext.getThreadContext();
    ApfloatContext.setThreadContext(fresh);
    try {
      return interruptibly(work);
    } finally {
      if (previous == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(previous);
      }
    }
  }

  /**
   * Runs long work in a fresh context, under this thread's limits. Apfloat knows nothing of
   * deadlines but stops when interrupted, so the work gets a thread that can be.
   */
  static <T> T supervised(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(() -> isolated(work));
    Thread worker = new Thread(task, "bitroot-apfloat");
    worker.setDaemon(true);
    worker.start();
    try {
      while (true) {
        Limits.checkpoint();
        try {
          return task.get(20, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        } catch (TimeoutException stillRunning) {
          // Look at the limits again.
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }
}
