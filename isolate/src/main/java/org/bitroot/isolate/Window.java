package org.bitroot.isolate;

import java.util.Objects;
import java.util.Optional;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.jspecify.annotations.Nullable;

/** A closed interval of the real line to search, which may be unbounded. Immutable. */
public final class Window {
  private static final Window ALL = new Window(null, null);
  private static final int ORDER_BITS = 256;

  private final @Nullable Real lo;
  private final @Nullable Real hi;

  private Window(@Nullable Real lo, @Nullable Real hi) {
    this.lo = lo;
    this.hi = hi;
  }

  /** Returns the whole line. */
  public static Window all() {
    return ALL;
  }

  /**
   * Returns [lo, hi].
   *
   * @throws IllegalArgumentException if {@code lo} is seen to exceed {@code hi}; ends that are too
   *     close for that give an empty window
   */
  public static Window closed(Real lo, Real hi) {
    if (lo.compare(hi, ORDER_BITS) == Sign.POSITIVE) {
      throw new IllegalArgumentException("the window's lower end is above its upper end");
    }
    return new Window(lo, hi);
  }

  /** Returns [lo, ∞). */
  public static Window atLeast(Real lo) {
    return new Window(Objects.requireNonNull(lo, "lo"), null);
  }

  /** Returns (-∞, hi]. */
  public static Window atMost(Real hi) {
    return new Window(null, Objects.requireNonNull(hi, "hi"));
  }

  /** Returns the lower end, unless it is infinite. */
  public Optional<Real> lo() {
    return Optional.ofNullable(lo);
  }

  /** Returns the upper end, unless it is infinite. */
  public Optional<Real> hi() {
    return Optional.ofNullable(hi);
  }

  @Override
  public String toString() {
    return (lo == null ? "(-inf" : "[" + lo) + ", " + (hi == null ? "inf)" : hi + "]");
  }
}
