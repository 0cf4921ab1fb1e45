package org.bitroot.isolate;

import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.real.Gap;

/** A closed interval whose roots a search could not settle. Immutable. */
public final class UnresolvedInterval {
  private final Gap gap;

  UnresolvedInterval(Gap gap) {
    this.gap = gap;
  }

  /** Returns the lower end, unless it is infinite. */
  public Optional<Rational> lo() {
    return Optional.ofNullable(gap.lo());
  }

  /** Returns the upper end, unless it is infinite. */
  public Optional<Rational> hi() {
    return Optional.ofNullable(gap.hi());
  }

  /**
   * Returns a proven bound on the real roots in the interval, counted with multiplicity. It holds
   * unless the polynomial is zero in disguise.
   */
  public int atMost() {
    return gap.atMost();
  }

  @Override
  public String toString() {
    return "at most "
        + atMost()
        + " in ["
        + lo().map(Rational::doubleValue).orElse(Double.NEGATIVE_INFINITY)
        + ", "
        + hi().map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY)
        + "]";
  }
}
