package org.bitroot.curves.internal.filter;

import java.util.Optional;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.bitroot.isolate.internal.kernel.Doubles;

/**
 * A number that is within {@code radius} of {@code mid}. Each operation adds the rounding error
 * that it really made, so exact results keep the radius 0 and can prove a tie. After an overflow,
 * no question has an answer.
 */
public record Approx(double mid, double radius) {
  /** Zero. */
  public static final Approx ZERO = of(0);

  /** One. */
  public static final Approx ONE = of(1);

  /** Any number. */
  public static final Approx UNKNOWN = new Approx(0, Double.POSITIVE_INFINITY);

  /** Covers the few roundings in a radius, and any underflow if that is above {@link #TINY}. */
  static final double SAFE = 1 + 0x1p-45;

  static final double TINY = 0x1p-900;

  /** The error of a product above this is a double, which a fused operation gives exactly. */
  private static final double SMALL = 0x1p-800;

  /** Returns a double, exactly. */
  public static Approx of(double exact) {
    return new Approx(exact, 0);
  }

  /** Encloses a fraction. */
  public static Approx of(Rational x) {
    if (x.numerator().bitLength() <= 53 && x.denominator().bitLength() <= 53) {
      return of((double) x.numerator().longValue())
          .divide(of((double) x.denominator().longValue()));
    }
    double near = x.doubleValue();
    boolean exact =
        x.denominator().bitCount() == 1 && Double.isFinite(near) && Rational.of(near).equals(x);
    return new Approx(near, exact ? 0 : 2 * Math.ulp(near));
  }

  /** Encloses any number. */
  public static Approx of(Real x) {
    Optional<Rational> exact = x.exact();
    if (exact.isPresent()) {
      return of(exact.get());
    }
    Ball ball = x.enclose(64);
    for (int bits = 64;
        bits < 1024 && Math.abs(ball.midpoint().doubleValue()) < Math.scalb(1.0, 54 - bits); ) {
      bits *= 4;
      ball = x.enclose(bits);
    }
    double near = ball.midpoint().doubleValue();
    return new Approx(near, (2 * Math.ulp(near) + ball.radius().doubleValue()) * SAFE + TINY);
  }

  /** Encloses the interval from lo to hi. */
  public static Approx between(double lo, double hi) {
    double middle = lo / 2 + hi / 2;
    return lo == hi ? of(lo) : new Approx(middle, Math.max(hi - middle, middle - lo) * SAFE);
  }

  /** Returns a lower bound, which may be infinite. */
  public double lo() {
    double lo = radius == 0 ? mid : Math.nextDown(mid - radius);
    return lo < Double.POSITIVE_INFINITY ? lo : Double.NEGATIVE_INFINITY;
  }

  /** Returns an upper bound, which may be infinite. */
  public double hi() {
    double hi = radius == 0 ? mid : Math.nextUp(mid + radius);
    return hi > Double.NEGATIVE_INFINITY ? hi : Double.POSITIVE_INFINITY;
  }

  /** Returns true only if the number is zero. */
  public boolean isZero() {
    return mid == 0 && radius == 0;
  }

  /** Returns true only if the number is not zero. */
  public boolean isNonZero() {
    return Math.abs(mid) > radius;
  }

  /** Returns the sign, if it shows. */
  public Sign sign() {
    return isNonZero()
        ? (mid > 0 ? Sign.POSITIVE : Sign.NEGATIVE)
        : isZero() ? Sign.ZERO : Sign.UNKNOWN;
  }

  /** Returns the sign of this less another, if it shows. */
  public Sign compare(Approx other) {
    return subtract(other).sign();
  }

  /** Returns false only if the two numbers differ. */
  public boolean mayEqual(Approx other) {
    return !subtract(other).isNonZero();
  }

  /** Returns the negative. */
  public Approx negate() {
    return new Approx(-mid, radius);
  }

  /** Returns the sum. */
  public Approx add(Approx other) {
    double sum = mid + other.mid;
    double lost = Math.abs(Doubles.lostInSum(mid, other.mid, sum));
    return new Approx(sum, (radius + other.radius + lost) * SAFE);
  }

  /** Returns the difference. */
  public Approx subtract(Approx other) {
    return add(other.negate());
  }

  /** Returns the product. */
  public Approx multiply(Approx other) {
    double product = mid * other.mid;
    double carried = Math.abs(mid) * other.radius + (Math.abs(other.mid) + other.radius) * radius;
    double error = (carried + Math.abs(Math.fma(mid, other.mid, -product))) * SAFE;
    if (error < TINY && !(isExactAt(other, product) || isZero() || other.isZero())) {
      error += TINY;
    }
    return new Approx(product, error);
  }

  private boolean isExactAt(Approx other, double product) {
    return radius == 0 && other.radius == 0 && Math.abs(product) > SMALL;
  }

  /** Returns the quotient q, whose error is |a - qb| / |b|. */
  public Approx divide(Approx other) {
    if (!other.isNonZero()) {
      return UNKNOWN;
    }
    double quotient = mid / other.mid;
    double residue =
        radius + Math.abs(quotient) * other.radius + Math.abs(Math.fma(quotient, other.mid, -mid));
    if (residue == 0 && (isExactAt(other, mid) || isZero())) {
      return of(quotient);
    }
    return new Approx(
        quotient, (residue + TINY) / (Math.abs(other.mid) - other.radius) * SAFE + TINY);
  }

  /** Returns the square root s, whose error is below |a - s²| / s. */
  public Approx sqrt() {
    if (!(mid > radius && mid > SMALL)) {
      return UNKNOWN;
    }
    double root = Math.sqrt(mid);
    double residue = radius + Math.abs(Math.fma(root, root, -mid));
    return new Approx(root, residue == 0 ? 0 : residue / root * SAFE + TINY);
  }
}
