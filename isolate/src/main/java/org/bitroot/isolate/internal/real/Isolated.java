package org.bitroot.isolate.internal.real;

import org.bitroot.bitstream.Rational;

/** A closed interval that holds one root of a polynomial, and can be narrowed. Immutable. */
public sealed interface Isolated permits Isolated.Point, Bracket {
  /** Returns the lower end. */
  Rational lo();

  /** Returns the upper end. */
  Rational hi();

  /** Returns the root of f(-x) that mirrors this one. */
  Isolated negate();

  /** A root that is known exactly. */
  record Point(Rational value) implements Isolated {
    @Override
    public Rational lo() {
      return value;
    }

    @Override
    public Rational hi() {
      return value;
    }

    @Override
    public Point negate() {
      return new Point(value.negate());
    }
  }
}
