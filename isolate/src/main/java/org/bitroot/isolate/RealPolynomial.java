package org.bitroot.isolate;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.bitstream.internal.graph.FormEquality;
import org.bitroot.bitstream.internal.graph.FormText;
import org.bitroot.bitstream.internal.graph.Streams;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.algebra.RealStreams;
import org.bitroot.isolate.internal.small.SmallPolynomial;
import org.bitroot.isolate.internal.syntax.Budget;
import org.bitroot.isolate.internal.syntax.PolynomialRing;
import org.bitroot.isolate.internal.syntax.RealRing;
import org.bitroot.isolate.internal.syntax.Scaled;
import org.bitroot.isolate.internal.syntax.SparsePolynomial;
import org.bitroot.isolate.internal.syntax.WrittenFactors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial in one variable with real coefficients, exact or not.
 *
 * <p>Coefficients always ascend: {@code of(-2, 0, 1)} is {@code parse("x^2 - 2")}. Rational
 * coefficients stay exact under arithmetic. An operation throws {@link ArithmeticException}, before
 * doing the work, if its result would be too large to hold.
 */
public final class RealPolynomial {
  /** The largest degree: one million. */
  public static final int MAX_DEGREE = Budget.MAX_DEGREE;

  private final List<Real> coefficients;

  /** Whose product has the same roots, with the same multiplicities. */
  private final List<Factor<List<Real>>> factors;

  private RealPolynomial(List<Real> coefficients, List<Factor<List<Real>>> factors) {
    this.coefficients = coefficients;
    this.factors = factors;
  }

  boolean isRational() {
    return coefficients.stream().allMatch(c -> c.exact().isPresent());
  }

  List<Factor<List<Real>>> factors() {
    return factors;
  }

  /** Remembers how this was made. Rational coefficients show their multiplicities without that. */
  RealPolynomial withFactors(Supplier<List<Factor<List<Real>>>> written) {
    return isRational()
        ? this
        : new RealPolynomial(coefficients, WrittenFactors.merge(written.get()));
  }

  /**
   * Reads a polynomial such as {@code x^5 - pi*x + sqrt(2)} or {@code (t - 1/3)^2*(t + e)}, in the
   * syntax of {@link Expressions} with one variable of any name.
   *
   * @throws SyntaxException if the text is malformed, undefined, too large or not a polynomial
   * @throws UndecidedException if the {@link Limits} in force do not suffice to prove it defined
   */
  public static RealPolynomial parse(String text) {
    return Expressions.polynomial(text, 1);
  }

  /**
   * Reads an expression that may divide by polynomials, and returns a polynomial with just its
   * zeros and their multiplicities. A point where any divisor is zero is left out, so {@code (x^2 -
   * 1)/(x - 1)} gives a multiple of x + 1.
   *
   * @throws SyntaxException as {@link #parse} does
   * @throws org.bitroot.bitstream.UndecidedException if a zero cannot be told from a pole
   */
  public static RealPolynomial parseZeros(String text) {
    return Expressions.zeros(text);
  }

  /** Returns the polynomial with these coefficients, the constant term first. */
  public static RealPolynomial of(int... ascending) {
    long[] wide = new long[ascending.length];
    Arrays.setAll(wide, i -> ascending[i]);
    return of(wide);
  }

  /** Returns the polynomial with these coefficients, the constant term first. */
  public static RealPolynomial of(long... ascending) {
    SmallPolynomial small = SmallPolynomial.of(ascending);
    return small != null ? whole(small) : of(Arrays.stream(ascending).mapToObj(Real::of).toList());
  }

  /**
   * Returns the polynomial with exactly these coefficients, the constant term first.
   *
   * @throws IllegalArgumentException if one is infinite or NaN
   */
  public static RealPolynomial of(double... ascending) {
    SmallPolynomial small = SmallPolynomial.of(ascending);
    return small != null ? whole(small) : of(Arrays.stream(ascending).mapToObj(Real::of).toList());
  }

  /** Returns the polynomial with these coefficients, the constant term first. */
  public static RealPolynomial of(BigInteger... ascending) {
    return of(Arrays.stream(ascending).map(Real::of).toList());
  }

  /** Returns the polynomial with exactly these coefficients, the constant term first. */
  public static RealPolynomial of(BigDecimal... ascending) {
    return of(Arrays.stream(ascending).map(Real::of).toList());
  }

  /** Returns the polynomial with these coefficients, the constant term first. */
  public static RealPolynomial of(Rational... ascending) {
    return of(Arrays.stream(ascending).map(Real::of).toList());
  }

  /** Returns the polynomial with these coefficients, the constant term first. */
  public static RealPolynomial of(Real... ascending) {
    return of(Arrays.asList(ascending));
  }

  /**
   * Returns the polynomial with these coefficients, the constant term first.
   *
   * @throws IllegalArgumentException if the degree is above {@link #MAX_DEGREE}
   */
  public static RealPolynomial of(List<Real> ascending) {
    List<Real> all = List.copyOf(ascending);
    int size = all.size();
    while (size > 0 && RealStreams.isPlainlyZero(all.get(size - 1))) {
      size--;
    }
    checkArgument(size - 1 <= MAX_DEGREE, "degree %s is above %s", size - 1, MAX_DEGREE);
    return whole(all.subList(0, size));
  }

  /** Returns the product of {@code x - r} over these roots. */
  public static RealPolynomial fromRoots(long... roots) {
    return fromRoots(Arrays.stream(roots).mapToObj(Real::of).toList());
  }

  /** Returns the product of {@code x - r} over these roots. */
  public static RealPolynomial fromRoots(Rational... roots) {
    return fromRoots(Arrays.stream(roots).map(Real::of).toList());
  }

  /** Returns the product of {@code x - r} over these roots. */
  public static RealPolynomial fromRoots(Real... roots) {
    return fromRoots(Arrays.asList(roots));
  }

  /**
   * Returns the product of {@code x - r} over these roots, which is 1 if there are none. Roots of
   * {@linkplain #equals one form}, such as pi and pi, are a proven multiple root.
   */
  public static RealPolynomial fromRoots(List<Real> roots) {
    int[] first = FormEquality.firstPlaces(RealStreams.nodes(roots));
    List<RealPolynomial> linear = new ArrayList<>();
    for (Real root : roots) {
      int place = first[linear.size()];
      if (place < linear.size()) {
        proveDefined(root);
        proveDefined(roots.get(place));
      }
      linear.add(place < linear.size() ? linear.get(place) : of(root.negate(), Real.ONE));
    }
    return compute(PolynomialRing::product, linear.toArray(RealPolynomial[]::new))
        .withFactors(() -> linear.stream().flatMap(f -> f.factors.stream()).toList());
  }

  /** One form means one value only for numbers that are defined; this throws for any other. */
  private static void proveDefined(Real x) {
    if (!Streams.node(x).isTotal()) {
      x.enclose(0);
    }
  }

  private static RealPolynomial whole(List<Real> coefficients) {
    return new RealPolynomial(coefficients, List.of(new Factor<>(coefficients, 1)));
  }

  /**
   * Returns the highest power whose coefficient is not known to be exactly zero, or -1 if there is
   * none. A stream may still hide a zero there.
   */
  public int degree() {
    return coefficients.size() - 1;
  }

  /**
   * Returns the coefficient of {@code x^power}, which is zero above the degree.
   *
   * @throws IllegalArgumentException if {@code power} is negative
   */
  public Real coefficient(int power) {
    checkArgument(power >= 0, "power must not be negative: %s", power);
    return power <= degree() ? coefficients.get(power) : Real.ZERO;
  }

  /** Returns the {@code degree() + 1} coefficients, the constant term first; unmodifiable. */
  public List<Real> coefficients() {
    return coefficients;
  }

  /** Returns {@code this + other}. */
  public RealPolynomial add(RealPolynomial other) {
    return compute(PolynomialRing::sum, this, other);
  }

  /** Returns {@code this - other}. */
  public RealPolynomial subtract(RealPolynomial other) {
    return compute((ring, p) -> ring.sum(List.of(p.get(0), ring.negate(p.get(1)))), this, other);
  }

  /** Returns {@code this * other}. */
  public RealPolynomial multiply(RealPolynomial other) {
    return compute(PolynomialRing::product, this, other)
        .withFactors(() -> Stream.concat(factors.stream(), other.factors.stream()).toList());
  }

  /** Returns {@code scalar * this}. */
  public RealPolynomial multiply(Real scalar) {
    return multiply(of(scalar));
  }

  /** Returns {@code scalar * this}. */
  public RealPolynomial multiply(Rational scalar) {
    return multiply(Real.of(scalar));
  }

  /** Returns {@code scalar * this}. */
  public RealPolynomial multiply(long scalar) {
    return multiply(Rational.of(scalar));
  }

  /** Returns {@code -this}. */
  public RealPolynomial negate() {
    return of(coefficients.stream().map(Real::negate).toList()).withFactors(() -> factors);
  }

  /**
   * Returns {@code this^exponent}; any polynomial to the power 0 is 1.
   *
   * @throws IllegalArgumentException if {@code exponent} is negative
   */
  public RealPolynomial pow(int exponent) {
    checkArgument(exponent >= 0, "exponent must not be negative: %s", exponent);
    return compute((ring, p) -> ring.power(p.get(0), exponent), this)
        .withFactors(() -> WrittenFactors.raise(factors, exponent, List::size));
  }

  /** Returns the polynomial whose value at x is {@code this(inner(x))}. */
  public RealPolynomial compose(RealPolynomial inner) {
    RealPolynomial whole = substitute(inner);
    return inner.degree() < 1
        ? whole
        : whole.withFactors(
            () ->
                WrittenFactors.compose(
                    ComplexPolynomial.of(this).factors(),
                    p -> {
                      if (WrittenFactors.isMultipleOfX(p)) {
                        return inner.factors;
                      }
                      return (p.re().equals(coefficients) ? whole : of(p.re()).substitute(inner))
                          .factors;
                    }));
  }

  private RealPolynomial substitute(RealPolynomial inner) {
    return compute((ring, p) -> ring.compose(p.get(0), p.get(1)), this, inner);
  }

  /** Returns the derivative. */
  public RealPolynomial derivative() {
    return of(RealStreams.derivative(coefficients, 1));
  }

  /** Returns the value at {@code x}, which is exact if {@code x} and the coefficients are. */
  public Real evaluate(Real x) {
    return RealStreams.evaluate(coefficients, x);
  }

  /**
   * Returns whether the other has the same coefficients: exact ones by value, and others by the
   * form of their expressions. The order and grouping of terms and factors do not count, and like
   * ones are collected. An oracle, or any other number that has no expression, equals only itself.
   *
   * <p>So two readings of one text are equal, and equal polynomials have the same values if their
   * coefficients are defined. Unequal ones may too: {@code sqrt(8)} and {@code 2*sqrt(2)} differ in
   * form. This method and {@link #hashCode} never throw. They compute no digits, except that two
   * roots of one algebraic polynomial are told apart if their intervals partly overlap.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RealPolynomial that
        && FormEquality.equal(
            RealStreams.nodes(coefficients), RealStreams.nodes(that.coefficients));
  }

  @Override
  public int hashCode() {
    return FormEquality.hash(RealStreams.nodes(coefficients));
  }

  /**
   * Returns text such as {@code x^3 - 5/8*pi*x + sqrt(2)}, which {@link #parse} reads back within
   * its size limits. The result has the same coefficients, and is equal unless the parser
   * simplifies one further, as it does {@code 0^pi}.
   *
   * <p>A coefficient that holds a number without an expression, such as an oracle, or that would
   * take more than about a million characters, appears rounded: {@code (~1.41421356237310)*x}.
   */
  @Override
  public String toString() {
    return FormText.polynomial(RealStreams.nodes(coefficients), AlgebraicText::placeOf);
  }

  private static RealPolynomial compute(
      BiFunction<PolynomialRing<Scaled>, List<SparsePolynomial<Scaled>>, SparsePolynomial<Scaled>>
          operation,
      RealPolynomial... operands) {
    RealRing ring = Expressions.READING.ring();
    List<SparsePolynomial<Scaled>> sparse =
        Arrays.stream(operands).map(p -> ring.toSparse(p.coefficients)).toList();
    return of(ring.toDense(operation.apply(PolynomialRing.over(ring), sparse)));
  }
}
