package org.bitroot.isolate.internal.real;

import java.util.function.Function;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.bitroot.isolate.internal.approx.Coefficients;
import org.bitroot.isolate.internal.approx.Values;

/** A closed interval that holds one root of a polynomial, and can be narrowed. Immutable. */
public sealed interface Isolated permits Isolated.Point, Bracket {
  /** Returns the lower end. */
  Rational lo();

  /** Returns the upper end. */
  Rational hi();

  /** Returns the root of f(-x) that mirrors this one. */
  Isolated negate();

  /** Returns the one root, a simple one, of an exact f in the open interval (lo, hi). */
  static Isolated inside(Coefficients f, Rational lo, Rational hi) {
    return inside(f, lo, hi, x -> Values.sign(f, x, Coefficients.UNCAPPED));
  }

  /** The same for any f, given a way to find its signs that succeeds near both ends. */
  static Isolated inside(Coefficients f, Rational lo, Rational hi, Function<Dyadic, Sign> sign) {
    long width = logWidth(lo, hi);
    for (long bits = 4; ; bits *= 2) {
      Dyadic step = Dyadic.of(1, width - bits);
      Dyadic start = lo.floorDyadic(width - bits).add(step);
      Dyadic end = hi.ceilDyadic(width - bits).subtract(step);
      Sign first = sign.apply(start);
      Sign last = sign.apply(end);
      if (first == Sign.ZERO || last == Sign.ZERO) {
        return new Point((first == Sign.ZERO ? start : end).toRational());
      }
      if (first.times(last) == Sign.NEGATIVE) {
        double slope = Math.max(Values.peak(f, start), Values.peak(f, end)) - (double) width;
        return new Bracket(f, start, end, last == Sign.POSITIVE, slope, 4);
      }
    }
  }

  /** Returns log2(hi - lo) to within 1. */
  static long logWidth(Rational lo, Rational hi) {
    Rational width = hi.subtract(lo);
    return (long) width.numerator().bitLength() - width.denominator().bitLength();
  }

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
