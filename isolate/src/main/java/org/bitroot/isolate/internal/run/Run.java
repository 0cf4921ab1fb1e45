package org.bitroot.isolate.internal.run;

import java.time.Duration;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.TimeLimitException;
import org.bitroot.bitstream.UndecidedException;
import org.jspecify.annotations.Nullable;

/** One call of a solver: its resources, its counters, and why it gave up if it did. Thread-safe. */
public final class Run {
  private static final long REPORT_NANOS = 50_000_000;

  /** From this degree on, a single task is worth a thread. */
  private static final int LARGE_DEGREE = 200;

  /** Hears how far the current phase has come. */
  @FunctionalInterface
  public interface Observer {
    /** Called by one thread at a time. */
    void progressed(Run run, boolean refining, double fraction);
  }

  private final int threads;
  private final boolean large;
  private final int maxBits = Limits.current().maxBits();
  private final @Nullable Observer observer;
  private final long start = System.nanoTime();
  private final Counters counters;
  private volatile long wantedBits;
  private boolean refining;
  private long lastReport = start;
  private @Nullable UndecidedException obstacle;

  /** Starts a run on a polynomial of this degree, under the calling thread's limits. */
  public Run(int degree, int threads, @Nullable Observer observer) {
    this(new Counters(degree + 1), threads, degree >= LARGE_DEGREE, observer);
  }

  private Run(Counters counters, int threads, boolean large, @Nullable Observer observer) {
    this.counters = counters;
    this.threads = threads;
    this.large = large;
    this.observer = observer;
  }

  /** Returns a run on one thread, without an observer, that adds to these counters. */
  public Run alone() {
    return new Run(counters, 1, false, null);
  }

  int threads() {
    return threads;
  }

  boolean isLarge() {
    return large;
  }

  /** Returns the precision cap. */
  public int maxBits() {
    return maxBits;
  }

  /** Announces the relative accuracy to which the roots will be refined. */
  public void want(long bits) {
    wantedBits = bits;
  }

  /** Returns that accuracy, which an engine may aim at where that is cheap; 0 if there is none. */
  public long wantedBits() {
    return wantedBits;
  }

  /** Returns the time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the statistics. */
  public Counters counters() {
    return counters;
  }

  /** Returns whether the time limit has stopped a task. */
  public synchronized boolean isOutOfTime() {
    return obstacle instanceof TimeLimitException;
  }

  /** Notes why something stays undecided. The time limit outranks other reasons. */
  public synchronized void giveUp(UndecidedException reason) {
    if (obstacle == null || reason instanceof TimeLimitException) {
      obstacle = reason;
    }
  }

  /** Notes that the precision cap kept {@code what} from being decided. */
  public void giveUpAtCap(String what) {
    giveUp(atCap(what, maxBits));
  }

  /** Returns the exception that says that the precision cap kept {@code what} undecided. */
  public static UndecidedException atCap(String what, int maxBits) {
    return new UndecidedException(what + " at the precision cap of " + maxBits + " bits");
  }

  /** Returns the exception for a polynomial that is proven to be zero. */
  public static IllegalArgumentException zeroPolynomial() {
    return new IllegalArgumentException("the polynomial is zero, so every number is a root");
  }

  /** Returns why something stayed undecided, if anything did. */
  public synchronized Optional<UndecidedException> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** Ends the isolation phase. */
  public synchronized void startRefining() {
    endPhase();
    refining = true;
  }

  /** Tells the observer that the current phase is over. */
  public synchronized void endPhase() {
    if (observer != null) {
      observer.progressed(this, refining, 1);
    }
  }

  /** Tells the observer of progress, unless it heard very recently. */
  public void report(double fraction) {
    if (observer != null) {
      synchronized (this) {
        if (System.nanoTime() - lastReport > REPORT_NANOS) {
          lastReport = System.nanoTime();
          observer.progressed(this, refining, Math.min(1, fraction));
        }
      }
    }
  }
}
