package org.bitroot.curves.internal.bezier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.StreamOrder;
import org.bitroot.curves.internal.sweep.Nodes;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.jspecify.annotations.Nullable;

/**
 * A number as a ball in doubles, whose exact value is worked out only if that does not tell.
 * Thread-safe.
 */
public final class Scalar {
  /**
   * Works out a nonzero integer polynomial that has the number as a root, if there is one at hand.
   */
  interface Equation {
    Equation NONE = Optional::empty;

    Optional<IntPolynomial> get();
  }

  /** Zero. */
  public static final Scalar ZERO = of(0);

  /** One. */
  public static final Scalar ONE = of(1);

  /** A ball this much smaller than the coordinates round it stands for its number on output. */
  private static final double TIGHT = 0x1p-44;

  private static final int TIE_BITS = 128;

  /** A longer chain of recipes is worked out at once, before it could overflow the stack. */
  private static final int MOST_DEPTH = 128;

  private final Approx near;
  private final @Nullable Supplier<Real> recipe;
  private final Equation equation;
  private final @Nullable IntFunction<Ball> digits;
  private int depth;
  private volatile @Nullable Real exact;
  private volatile @Nullable Coordinate isolated;

  private Scalar(Approx near, @Nullable Supplier<Real> recipe) {
    this(near, recipe, Equation.NONE);
  }

  Scalar(Approx near, @Nullable Supplier<Real> recipe, Equation equation) {
    this(near, recipe, equation, null);
  }

  /** Takes a way to digits that is cheaper than the recipe, if there is one. */
  Scalar(
      Approx near,
      @Nullable Supplier<Real> recipe,
      Equation equation,
      @Nullable IntFunction<Ball> digits) {
    this.digits = digits;
    this.near = near;
    this.recipe = recipe;
    this.equation = equation;
  }

  /** Returns a root of an equation. */
  static Scalar of(Real value, Equation equation) {
    return value.exact().isPresent()
        ? of(value)
        : new Scalar(Approx.of(value), () -> value, equation);
  }

  boolean hasEquation() {
    return !equation.equals(Equation.NONE);
  }

  Optional<IntPolynomial> equation() {
    return equation.get();
  }

  /** Returns a finite double, exactly. */
  public static Scalar of(double value) {
    checkArgument(Double.isFinite(value), "a coordinate is not finite");
    return new Scalar(Approx.of(value), null);
  }

  /** Returns any number. */
  public static Scalar of(Real value) {
    Scalar scalar = new Scalar(Approx.of(value), null);
    // A double needs no other form, and a large path has many.
    scalar.exact = scalar.near.radius() == 0 ? null : value;
    return scalar;
  }

  /** Returns the ball. */
  public Approx near() {
    return near;
  }

  /** Returns the number. */
  public Real exact() {
    Real known = exact;
    if (known == null) {
      known =
          recipe == null || (near.radius() == 0 && Double.isFinite(near.mid()))
              ? Real.of(near.mid())
              : recipe.get();
      exact = known;
    }
    return known;
  }

  /** Returns a ball that shrinks to the number as the precision grows. */
  Ball enclose(int precision) {
    if (near.radius() == 0 && Double.isFinite(near.mid())) {
      return Ball.of(Dyadic.of(near.mid()));
    }
    return digits != null
        ? digits.apply(precision)
        : exact()
            .exact()
            .map(q -> Ball.of(q, precision))
            .orElseGet(() -> exact().enclose(precision));
  }

  private Scalar with(Scalar other, Approx ball, BinaryOperator<Real> operation) {
    Scalar result = new Scalar(ball, () -> operation.apply(exact(), other.exact()));
    result.depth = Math.max(depth, other.depth) + 1;
    return result.depth < MOST_DEPTH ? result : of(result.exact());
  }

  Scalar add(Scalar other) {
    return with(other, near.add(other.near), Real::add);
  }

  Scalar subtract(Scalar other) {
    return equals(other) ? ZERO : with(other, near.subtract(other.near), Real::subtract);
  }

  Scalar multiply(Scalar other) {
    return near.isZero() || other.near.isZero()
        ? ZERO
        : equals(ONE) ? other : with(other, near.multiply(other.near), Real::multiply);
  }

  /** Returns the number that is a share of the way from this to another. */
  Scalar towards(Scalar other, Scalar share) {
    return share.equals(ONE)
        ? other
        : share.equals(ZERO) || equals(other) ? this : add(other.subtract(this).multiply(share));
  }

  /** Returns a short fraction between this and a larger number. */
  Scalar shortBefore(Scalar larger) {
    double middle = (float) (near.hi() / 2 + larger.near.lo() / 2);
    return near.hi() < middle && middle < larger.near.lo()
        ? of(middle)
        : of(Real.of(StreamOrder.between(Optional.of(exact()), Optional.of(larger.exact()))));
  }

  int signum() {
    return compare(ZERO);
  }

  /** Returns the sign of this less another. */
  public int compare(Scalar other) {
    Sign rough = equals(other) ? Sign.ZERO : near.compare(other.near);
    if (rough != Sign.UNKNOWN) {
      return Nodes.number(rough);
    }
    Limits.checkpoint();
    if (exact().equals(other.exact())) {
      return 0;
    }
    Real difference = exact().subtract(other.exact());
    boolean tie = hasEquation() && other.hasEquation() && difference.sign(TIE_BITS) == Sign.UNKNOWN;
    // One gcd of two equations is far cheaper than a proof in the field of both roots.
    return (tie ? isolated() : Optional.<Coordinate>empty())
        .flatMap(mine -> other.isolated().map(mine::compare))
        .orElseGet(difference::signum);
  }

  private Optional<Coordinate> isolated() {
    if (isolated == null) {
      isolated = equation().map(p -> Coordinate.rootOf(p, exact())).orElse(null);
    }
    return Optional.ofNullable(isolated);
  }

  /**
   * Returns a double that is off by at most 2^-44 of a size, or half a unit in its last place. A
   * number that was given, or that may be a short decimal, gets the nearest.
   */
  double rounded(double size) {
    double value = near.mid();
    if (near.radius() != 0
        && (recipe == null || !(near.radius() <= TIGHT * size) || mayBeShort())) {
      int bits = Math.max(0, 120 - Math.getExponent(size));
      value =
          exact()
              .exact()
              .map(Rational::doubleValue)
              .orElseGet(() -> nearZeroAsZero(exact().enclose(bits)));
    }
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a coordinate is too large for a double");
    }
    return value + 0.0;
  }

  private static double nearZeroAsZero(Ball ball) {
    return ball.sign().isNonZero() ? ball.midpoint().doubleValue() : 0;
  }

  private boolean mayBeShort() {
    double scale = Math.pow(10, 8 - Math.floor(Math.log10(Math.abs(near.mid()))));
    return !near.isNonZero()
        || !(Math.abs(Math.rint(near.mid() * scale) / scale - near.mid()) > 2 * near.radius());
  }
}
