package org.bitroot.bitstream.internal;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.jspecify.annotations.Nullable;

/** The special functions: their domains and their rational values. */
public enum SpecialFunction {
  GAMMA("gamma"),
  ZETA("zeta"),
  ERF("erf"),
  BESSEL_J("besselJ"),
  LAMBERT_W("lambertW");

  /** A ball is narrow if its radius is this many bits below 1 and below any singularity's gap. */
  private static final int NARROW_BITS = 12;

  /** Past this argument gamma, and past its negative zeta, exceed the size limit. */
  private static final Dyadic OVERFLOW = Dyadic.of(7_500_000);

  private static final int MAX_EXACT_FACTORIAL = 100_000;
  private static final int MAX_EXACT_BERNOULLI = 200;

  private final String label;

  SpecialFunction(String label) {
    this.label = label;
  }

  /** Returns the name under which a result lists this function among its assumptions. */
  public String label() {
    return label;
  }

  /** Whether the form of the operands shows that they are in the domain. */
  boolean isDefinedAt(Node... operands) {
    Node x = operands[0];
    boolean positive = x.signs().sign() == Sign.POSITIVE;
    return switch (this) {
      case ERF -> true;
      case GAMMA -> positive || x.exact() != null;
      case ZETA -> x.exact() != null;
      case LAMBERT_W -> positive;
      case BESSEL_J -> positive || isInteger(operands[1].exact());
    };
  }

  /** Returns the value where it is a known rational, or null; throws at an exact pole. */
  @Nullable Rational rationalValue(Node... operands) {
    Rational x = operands[0].exact();
    if (x == null) {
      return null;
    }
    if (x.isInteger()) {
      checkPole(x.numerator());
    }
    boolean small = x.isInteger() && x.numerator().bitLength() < 31;
    int n = small ? x.numerator().intValue() : Integer.MAX_VALUE;
    return switch (this) {
      case ERF, LAMBERT_W -> n == 0 ? Rational.ZERO : null;
      case GAMMA -> n <= MAX_EXACT_FACTORIAL ? Rational.of(product(1, n)) : null;
      case ZETA -> {
        if (x.isInteger() && x.signum() < 0 && !x.numerator().testBit(0)) {
          yield Rational.ZERO;
        }
        yield n <= 0 && n > -MAX_EXACT_BERNOULLI
            ? bernoulli(1 - n).divide(Rational.of(n - 1))
            : null;
      }
      case BESSEL_J -> n == 0 ? besselAtZero(operands[1]) : null;
    };
  }

  private static @Nullable Rational besselAtZero(Node order) {
    Rational value = order.exact();
    if (isInteger(value) || (order.isTotal() && order.signs().sign() == Sign.POSITIVE)) {
      return Rational.ZERO.equals(value) ? Rational.ONE : Rational.ZERO;
    }
    if (value != null) {
      throw new ArithmeticException("besselJ of negative fractional order has a pole at 0");
    }
    return null;
  }

  private void checkPole(BigInteger n) {
    if (this == GAMMA && n.signum() <= 0) {
      throw new ArithmeticException("gamma has a pole at zero and at each negative integer");
    }
    if (this == ZETA && n.equals(BigInteger.ONE)) {
      throw new ArithmeticException("zeta has a pole at 1");
    }
  }

  /** Encloses the value if all of x is so large that it is within {@code 2^-bits} of its limit. */
  @Nullable Ball limitingValue(Ball x, int bits) {
    // 1 - erf t <= exp(-t^2) <= 2^-t for t >= 1, and zeta t - 1 <= 2^(1-t) for t >= 3.
    boolean levelsOff = this == ERF || (this == ZETA && x.sign() == Sign.POSITIVE);
    if (!levelsOff || Balls.lower(x).compareTo(Dyadic.of(bits + 3L)) < 0) {
      return null;
    }
    long size = Balls.lower(x).min(Dyadic.of(1, 56)).floorScaled(0).longValue();
    return Balls.widen(Balls.of(x.midpoint().signum()), Magnitude.powerOfTwo(1 - size));
  }

  /**
   * Whether the arguments are narrow and well inside the domain, so that samples describe the
   * function on them. Throws if they are proven to be outside it.
   */
  boolean isSmoothOn(List<Ball> arguments, int precision) {
    Ball x = arguments.get(0);
    if (x.isExact() && x.midpoint().exponent() >= 0) {
      checkPole(x.midpoint().floorScaled(0));
    }
    Sign growing = this == GAMMA ? Sign.POSITIVE : Sign.NEGATIVE;
    if ((this == GAMMA || this == ZETA)
        && x.sign() == growing
        && Balls.lower(x).compareTo(OVERFLOW) > 0) {
      throw BigInts.tooLarge();
    }
    return switch (this) {
      case ERF -> isNarrow(x);
      case GAMMA -> isNarrow(x) && isClear(x.sign() == Sign.POSITIVE ? x : gapToInteger(x));
      case ZETA -> isNarrow(x) && isClear(x.subtract(Ball.ONE, precision));
      case LAMBERT_W -> {
        Ball gap = x.add(Exponentials.exp(Dyadic.of(-1), precision), precision);
        if (gap.sign() == Sign.NEGATIVE) {
          throw new ArithmeticException("lambertW of a number below -1/e");
        }
        yield isClear(gap);
      }
      case BESSEL_J ->
          isNarrow(x) && isNarrow(arguments.get(1)) && besselIsReal(x, arguments.get(1));
    };
  }

  private static boolean besselIsReal(Ball x, Ball order) {
    Sign fraction = gapToInteger(order).sign();
    if (x.sign() == Sign.NEGATIVE && fraction.isNonZero()) {
      throw new ArithmeticException("besselJ of a negative number needs an integer order");
    }
    return fraction == Sign.ZERO
        || (x.sign() == Sign.POSITIVE && isClear(x))
        || (x.sign() == Sign.ZERO && order.sign() == Sign.POSITIVE);
  }

  private static boolean isNarrow(Ball x) {
    return Balls.radiusLog(x) <= -NARROW_BITS;
  }

  private static boolean isClear(Ball gap) {
    return Balls.hasSignificantBits(gap, NARROW_BITS);
  }

  private static Ball gapToInteger(Ball x) {
    return x.subtract(Ball.of(Dyadic.of(Balls.nearest(x.midpoint(), 0))), 64);
  }

  private static boolean isInteger(@Nullable Rational x) {
    return x != null && x.isInteger();
  }

  /** Returns the product of the integers from {@code from} up to but not including {@code to}. */
  private static BigInteger product(int from, int to) {
    if (to - from <= 1) {
      return BigInteger.valueOf(to > from ? from : 1);
    }
    int middle = (from + to) >>> 1;
    return BigInts.multiply(product(from, middle), product(middle, to));
  }

  /** Returns the n-th Bernoulli number, with B1 = 1/2, by the Akiyama-Tanigawa triangle. */
  private static Rational bernoulli(int n) {
    Rational[] row = new Rational[n + 1];
    for (int m = 0; m <= n; m++) {
      row[m] = Rational.of(1, m + 1);
      for (int j = m; j >= 1; j--) {
        row[j - 1] = row[j - 1].subtract(row[j]).multiply(Rational.of(j));
      }
    }
    return row[0];
  }
}
