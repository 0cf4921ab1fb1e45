package org.bitroot.curves;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.BivariateText;
import org.bitroot.curves.internal.algebra.ExactBivariate;
import org.bitroot.curves.internal.algebra.Factored;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.StreamBivariate;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.RealStreams;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in x and y with {@link Real} coefficients. Those that are not rational are compared
 * and written as in a {@link RealPolynomial}. Immutable and thread-safe.
 */
public final class BivariatePolynomial {
  /** The largest total degree of a curve. */
  public static final int MAX_DEGREE = BivariateText.MAX_DEGREE;

  /** The polynomial x. */
  public static final BivariatePolynomial X = over(Bivariate.inX(IntPolynomial.of(0, 1)));

  /** The polynomial y. */
  public static final BivariatePolynomial Y = X.swap();

  private final ExactBivariate terms;

  private final Factored factored;

  private BivariatePolynomial(ExactBivariate terms) {
    this(new Factored(terms, List.of()));
  }

  BivariatePolynomial(Factored factored) {
    this.terms = factored.whole();
    this.factored = factored;
  }

  static BivariatePolynomial over(PlanePolynomial f) {
    return new BivariatePolynomial(
        f instanceof Bivariate integers
            ? ExactBivariate.of(integers, BigInteger.ONE)
            : ExactBivariate.of(f.streams()));
  }

  /** Returns a constant. */
  public static BivariatePolynomial of(Rational constant) {
    Bivariate top = Bivariate.inX(IntPolynomial.of(constant.numerator()));
    return new BivariatePolynomial(ExactBivariate.of(top, constant.denominator()));
  }

  /** Returns a constant. */
  public static BivariatePolynomial of(Real constant) {
    return over(StreamBivariate.of(constant));
  }

  /**
   * Returns the line through two points. It is positive to the left of the way from p to q.
   *
   * @throws IllegalArgumentException if they are equal
   */
  public static BivariatePolynomial line(PlanePoint p, PlanePoint q) {
    return Shapes.line(p, q);
  }

  /** Returns the circle around a centre through another point. It is negative inside. */
  public static BivariatePolynomial circle(PlanePoint centre, PlanePoint through) {
    return Shapes.circle(centre, through);
  }

  /**
   * Returns the circle through three points. It is negative inside.
   *
   * @throws IllegalArgumentException if they lie on one line
   */
  public static BivariatePolynomial circle(PlanePoint p, PlanePoint q, PlanePoint r) {
    return Shapes.circle(p, q, r);
  }

  /**
   * Reads an {@linkplain org.bitroot.isolate.Expressions expression} in at most two variables. A
   * variable named x or y is that coordinate; others are taken in alphabetical order. A function of
   * one variable, such as {@code f(x) = x^2}, stands for its graph. {@link
   * org.bitroot.isolate.Interpretation#ofCurves} gives the names, and any doubts.
   *
   * @throws IllegalArgumentException if the text is not such a polynomial, or has a degree above
   *     {@link #MAX_DEGREE}
   */
  public static BivariatePolynomial parse(String text) {
    return parseAll(text).get(0);
  }

  /**
   * Reads several polynomials that share at most two variables between them.
   *
   * @throws IllegalArgumentException as {@link #parse} does
   */
  public static List<BivariatePolynomial> parseAll(String... texts) {
    return BivariateText.parse(List.of(texts)).stream().map(BivariatePolynomial::new).toList();
  }

  /** Returns the total degree, which is -1 for zero. It counts an irrational zero in disguise. */
  public int degree() {
    return terms.numerator().totalDegree();
  }

  /** Returns whether all coefficients are known to be rational. */
  public boolean isRational() {
    return terms.numerator() instanceof Bivariate;
  }

  /**
   * Returns the coefficient of x^i y^j, as a fraction.
   *
   * @throws IllegalArgumentException if a power is negative
   * @throws ArithmeticException if it is not known to be one
   */
  public Rational coefficient(int i, int j) {
    return realCoefficient(i, j)
        .exact()
        .orElseThrow(
            () ->
                new ArithmeticException(
                    "the coefficient is not known to be rational; use realCoefficient"));
  }

  /**
   * Returns the coefficient of x^i y^j.
   *
   * @throws IllegalArgumentException if a power is negative
   */
  public Real realCoefficient(int i, int j) {
    if (i < 0 || j < 0) {
      throw new IllegalArgumentException("powers must not be negative: " + i + ", " + j);
    }
    return terms.get(i, j);
  }

  /** Returns the sum. */
  public BivariatePolynomial add(BivariatePolynomial other) {
    return new BivariatePolynomial(terms.add(other.terms));
  }

  /** Returns the difference. */
  public BivariatePolynomial subtract(BivariatePolynomial other) {
    return add(other.negate());
  }

  /** Returns the product. */
  public BivariatePolynomial multiply(BivariatePolynomial other) {
    return new BivariatePolynomial(factored.multiply(other.factored));
  }

  /** Returns {@code scalar * this}. */
  public BivariatePolynomial multiply(Real scalar) {
    return multiply(of(scalar));
  }

  /** Returns {@code scalar * this}. */
  public BivariatePolynomial multiply(Rational scalar) {
    return multiply(of(scalar));
  }

  /** Returns {@code scalar * this}. */
  public BivariatePolynomial multiply(long scalar) {
    return multiply(Rational.of(scalar));
  }

  /** Returns {@code -this}. */
  public BivariatePolynomial negate() {
    return multiply(-1);
  }

  /**
   * Returns {@code this^exponent}; any polynomial to the power 0 is 1.
   *
   * @throws IllegalArgumentException if {@code exponent} is negative, or the degree would be above
   *     {@link #MAX_DEGREE}
   */
  public BivariatePolynomial pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("exponent must not be negative: " + exponent);
    }
    if (degree() <= 0) {
      return isRational()
          ? of(coefficient(0, 0).pow(exponent))
          : of(realCoefficient(0, 0).pow(exponent));
    }
    checkDegree((long) degree() * exponent);
    BivariatePolynomial power = of(Rational.ONE);
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
      power = power.multiply(power);
      power = (exponent & bit) == 0 ? power : power.multiply(this);
    }
    return power;
  }

  /**
   * Returns this with the given polynomials in place of x and y.
   *
   * @throws IllegalArgumentException if a term's degree would be above {@link #MAX_DEGREE}
   */
  public BivariatePolynomial compose(BivariatePolynomial x, BivariatePolynomial y) {
    PlanePolynomial shape = terms.numerator();
    for (int j = 0; j <= shape.degree(); j++) {
      checkDegree(
          (long) shape.coefficient(j).degree() * Math.max(x.degree(), 0) + (long) j * y.degree());
    }
    BivariatePolynomial sum = of(Rational.ZERO);
    for (int j = shape.degree(); j >= 0; j--) {
      BivariatePolynomial row = of(Rational.ZERO);
      for (int i = shape.coefficient(j).degree(); i >= 0; i--) {
        Limits.checkpoint();
        row = row.multiply(x).add(of(terms.get(i, j)));
      }
      sum = sum.multiply(y).add(row);
    }
    return sum;
  }

  /**
   * Returns the polynomial of this curve's image under the map from (x, y) to (ax + by + e, cx + dy
   * + f). Its value at the image of a point is this one's at the point.
   *
   * @throws IllegalArgumentException if the map has no inverse
   * @throws org.bitroot.bitstream.UndecidedException if that cannot be told
   */
  public BivariatePolynomial transform(Real a, Real b, Real c, Real d, Real e, Real f) {
    Real determinant = a.multiply(d).subtract(b.multiply(c));
    if (determinant.signum() == 0) {
      throw new IllegalArgumentException("the map has no inverse: its determinant is 0");
    }
    Real scale = determinant.reciprocal();
    return compose(
            Shapes.linear(d, b.negate(), Real.ZERO).multiply(scale),
            Shapes.linear(c.negate(), a, Real.ZERO).multiply(scale))
        .translate(e, f);
  }

  /** Returns the polynomial of this curve, moved by (dx, dy). */
  public BivariatePolynomial translate(Real dx, Real dy) {
    return compose(X.subtract(of(dx)), Y.subtract(of(dy)));
  }

  /** Returns the polynomial of this curve, turned anticlockwise about the origin. */
  public BivariatePolynomial rotate(Real radians) {
    Real cos = radians.cos();
    Real sin = radians.sin();
    return compose(Shapes.linear(cos, sin, Real.ZERO), Shapes.linear(sin.negate(), cos, Real.ZERO));
  }

  /** Returns the polynomial in y that is left when x has a value. */
  public RealPolynomial atX(Real x) {
    return RealPolynomial.of(terms.streams().at(x));
  }

  /** Returns the polynomial in x that is left when y has a value. */
  public RealPolynomial atY(Real y) {
    return swap().atX(y);
  }

  /**
   * Returns the resultant with respect to y, a polynomial in x. It vanishes at the x of each common
   * complex point, and where both leading coefficients do. If algebra on transcendental
   * coefficients would take more than some seconds, its coefficients give digits alone.
   *
   * @throws org.bitroot.bitstream.UndecidedException if a degree in y cannot be decided
   */
  public RealPolynomial resultant(BivariatePolynomial other) {
    return RealPolynomial.of(terms.resultant(other.terms));
  }

  private static void checkDegree(long degree) {
    BivariateText.checkDegree((int) Math.min(degree, Integer.MAX_VALUE));
  }

  /**
   * Returns the value at (x, y), as a fraction.
   *
   * @throws ArithmeticException if it is not known to be one
   */
  public Rational evaluate(Rational x, Rational y) {
    return evaluate(Real.of(x), Real.of(y))
        .exact()
        .orElseThrow(
            () ->
                new ArithmeticException(
                    isRational()
                        ? "the value is too large to hold"
                        : "the value is not known to be rational"));
  }

  /** Returns the value at (x, y), which is exact or algebraic if both and the coefficients are. */
  public Real evaluate(Real x, Real y) {
    return RealStreams.evaluate(terms.streams().at(x), y);
  }

  /** Returns this with x and y exchanged. */
  public BivariatePolynomial swap() {
    return new BivariatePolynomial(factored.swap());
  }

  /** Returns the derivative by x. */
  public BivariatePolynomial derivativeX() {
    return new BivariatePolynomial(terms.map(PlanePolynomial::byX));
  }

  /** Returns the derivative by y. */
  public BivariatePolynomial derivativeY() {
    return new BivariatePolynomial(terms.map(PlanePolynomial::byY));
  }

  /** Returns a positive multiple, without the terms that are proven to be zero. */
  PlanePolynomial multiple() {
    return factored.multiple();
  }

  /** The same, for a polynomial that must define a curve. */
  PlanePolynomial curve() {
    BivariateText.checkDegree(degree());
    PlanePolynomial f = multiple();
    if (f.degree() < 0) {
      throw new IllegalArgumentException("the polynomial is zero, so every point is on the curve");
    }
    return f;
  }

  Factored factored() {
    return factored;
  }

  Set<String> assumptions() {
    return factored.assumptions();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BivariatePolynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** Returns text by falling total degree, which parses back unless a coefficient is rounded. */
  @Override
  public String toString() {
    return BivariateText.format(terms);
  }
}
