package org.bitroot.bitstream.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.jspecify.annotations.Nullable;

/** Writes binary numbers in decimal. */
final class Digits {
  private static final double PER_BIT = Math.log10(2);
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private Digits() {}

  /** Returns a number of digits that is worth at least {@code bits}. */
  static long forBits(long bits) {
    return (long) ((double) bits * PER_BIT) + 1;
  }

  /** Returns a number of bits that is worth at least {@code digits}. */
  static long toBits(long digits) {
    return (long) ((double) digits / PER_BIT) + 1;
  }

  /** Rounds x to exactly {@code digits} significant digits, within 0.51 of the last one's unit. */
  static BigDecimal round(Dyadic x, int digits) {
    if (x.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int precision = (int) toBits(digits) + 24;
    BigInteger tooLong = BigInts.pow(BigInteger.TEN, digits);
    // Start at or just below the leading digit's place, and move up until the digits fit.
    for (long place = (long) Math.floor((double) x.floorLog2() * PER_BIT - 1e-3); ; place++) {
      long scale = digits - 1L - place;
      if (Math.abs(scale) > Integer.MAX_VALUE) {
        throw new ArithmeticException("number too small to write as a decimal");
      }
      Ball scaled = timesPower(Ball.of(x), 10, scale, precision);
      BigInteger unscaled = Balls.nearest(scaled.midpoint().abs(), 0);
      if (unscaled.compareTo(tooLong) < 0) {
        return new BigDecimal(x.signum() < 0 ? unscaled.negate() : unscaled, (int) scale);
      }
    }
  }

  /** Encloses {@code x * radix^exponent}. */
  static Ball timesPower(Ball x, int radix, long exponent, int precision) {
    if (Math.abs(exponent) > Integer.MAX_VALUE) {
      throw BigInts.tooLarge();
    }
    Ball power = Balls.of(radix).pow((int) Math.abs(exponent), precision);
    return exponent < 0 ? x.divide(power, precision) : x.multiply(power, precision);
  }

  /** Returns x exactly if that takes at most {@code digits} digits, and otherwise null. */
  static @Nullable BigDecimal terminating(Rational x, int digits) {
    long room = toBits(digits);
    int twos = x.denominator().getLowestSetBit();
    BigInteger odd = x.denominator().shiftRight(twos);
    int fives = (int) Math.round(BigInts.log2(odd) / BigInts.log2(FIVE));
    if (x.numerator().bitLength() > room
        || Math.abs(twos - fives) > room
        || !BigInts.pow(FIVE, fives).equals(odd)) {
      return null;
    }
    int scale = Math.max(twos, fives);
    BigInteger unscaled =
        BigInts.multiply(x.numerator(), BigInts.pow(FIVE, scale - fives)).shiftLeft(scale - twos);
    boolean fits = unscaled.abs().compareTo(BigInts.pow(BigInteger.TEN, digits)) < 0;
    return fits ? new BigDecimal(unscaled, scale) : null;
  }
}
