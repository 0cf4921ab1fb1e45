package org.bitroot.bitstream;

/** The sign of a number, as far as it is proven. */
public enum Sign {
  /** Proven below zero. */
  NEGATIVE,
  /** Proven to be exactly zero. */
  ZERO,
  /** Proven above zero. */
  POSITIVE,
  /** The precision at hand cannot tell. */
  UNKNOWN;

  /** Returns the sign of an integer, such as the result of {@code signum} or {@code compareTo}. */
  public static Sign of(int value) {
    return value < 0 ? NEGATIVE : value > 0 ? POSITIVE : ZERO;
  }

  /** Returns the sign of the negated number. */
  public Sign negate() {
    return this == NEGATIVE ? POSITIVE : this == POSITIVE ? NEGATIVE : this;
  }

  /** Returns the sign of a product. Zero times an unknown sign is zero. */
  public Sign times(Sign other) {
    if (this == ZERO || other == ZERO) {
      return ZERO;
    }
    if (this == UNKNOWN || other == UNKNOWN) {
      return UNKNOWN;
    }
    return this == other ? POSITIVE : NEGATIVE;
  }

  /** Returns whether the number is proven to differ from zero. */
  public boolean isNonZero() {
    return this == NEGATIVE || this == POSITIVE;
  }
}
