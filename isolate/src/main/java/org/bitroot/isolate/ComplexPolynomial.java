package org.bitroot.isolate;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.ComplexStreams;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.syntax.ComplexRing;
import org.bitroot.isolate.internal.syntax.ComplexRing.ScaledPair;
import org.bitroot.isolate.internal.syntax.Expanded;
import org.bitroot.isolate.internal.syntax.PolynomialRing;
import org.bitroot.isolate.internal.syntax.Ratio;
import org.bitroot.isolate.internal.syntax.RealRing;
import org.bitroot.isolate.internal.syntax.SparsePolynomial;
import org.bitroot.isolate.internal.syntax.WrittenFactors;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial P + iQ in one variable, for real polynomials P and Q. Immutable and thread-safe.
 *
 * <p>Arithmetic is that of {@link RealPolynomial}, with the same limits on size.
 */
public final class ComplexPolynomial {
  /**
   * The value of a polynomial at a point.
   *
   * @param realPart the real part
   * @param imaginaryPart the imaginary part
   */
  public record Value(Real realPart, Real imaginaryPart) {}

  private final RealPolynomial re;
  private final RealPolynomial im;
  private final List<Factor<ComplexStreams>> factors;

  private ComplexPolynomial(
      RealPolynomial re, RealPolynomial im, List<Factor<ComplexStreams>> factors) {
    this.re = re;
    this.im = im;
    this.factors = factors;
  }

  /** Returns a real polynomial as a complex one. */
  public static ComplexPolynomial of(RealPolynomial f) {
    List<Factor<ComplexStreams>> factors =
        f.factors().stream()
            .map(p -> new Factor<>(ComplexStreams.of(p.polynomial()), p.multiplicity()))
            .toList();
    return new ComplexPolynomial(f, RealPolynomial.of(List.of()), factors);
  }

  /** Returns re + i im. */
  public static ComplexPolynomial of(RealPolynomial re, RealPolynomial im) {
    return im.degree() < 0
        ? of(re)
        : new ComplexPolynomial(
            re, im, List.of(new Factor<>(WrittenFactors.realIfMultiple(parts(re, im)), 1)));
  }

  /**
   * Reads a polynomial as {@link RealPolynomial#parse} does, with {@code i} as the imaginary unit.
   * Functions take their principal values, except that an odd root of a negative number is real.
   * The inverse circular, inverse hyperbolic and special functions take only real arguments.
   *
   * @throws SyntaxException if the text is malformed, undefined, too large or not such a polynomial
   * @throws org.bitroot.bitstream.UndecidedException if the limits in force do not suffice to prove
   *     it defined
   */
  public static ComplexPolynomial parse(String text) {
    RealRing ring = Expressions.READING.ring();
    return from(Expressions.READING.expand(text, new ComplexRing(ring), 1), ring);
  }

  /**
   * Reads a quotient as {@link RealPolynomial#parseZeros} does, with {@code i} as the imaginary
   * unit.
   *
   * @throws SyntaxException as {@link #parse} does
   * @throws org.bitroot.bitstream.UndecidedException if a zero cannot be told from a pole
   */
  public static ComplexPolynomial parseZeros(String text) {
    RealRing ring = Expressions.READING.ring();
    Ratio<ScaledPair> ratio = Expressions.READING.expandRatio(text, new ComplexRing(ring));
    return Poles.leftOut(
        from(ratio.numerator(), ring),
        ratio.divisors().stream().map(d -> from(d.polynomial(), ring)).toList());
  }

  private static ComplexPolynomial from(Expanded<ScaledPair> expanded, RealRing ring) {
    return from(expanded.polynomial(), ring)
        .withFactors(
            () ->
                expanded.factors().stream()
                    .map(
                        f ->
                            new Factor<>(
                                WrittenFactors.realIfMultiple(from(f.polynomial(), ring).parts()),
                                f.multiplicity()))
                    .toList());
  }

  /** Remembers how this was made. Rational coefficients show their multiplicities without that. */
  private ComplexPolynomial withFactors(Supplier<List<Factor<ComplexStreams>>> written) {
    return im.degree() < 0 && re.isRational()
        ? this
        : new ComplexPolynomial(re, im, WrittenFactors.mergeComplex(written.get()));
  }

  private static ComplexPolynomial from(SparsePolynomial<ScaledPair> p, RealRing ring) {
    return of(
        RealPolynomial.of(ring.toDense(ComplexRing.part(p, false))),
        RealPolynomial.of(ring.toDense(ComplexRing.part(p, true))));
  }

  private static ComplexStreams parts(RealPolynomial re, RealPolynomial im) {
    List<Real> first = new ArrayList<>();
    List<Real> second = new ArrayList<>();
    for (int i = 0; i <= Math.max(re.degree(), im.degree()); i++) {
      first.add(re.coefficient(i));
      second.add(im.coefficient(i));
    }
    return ComplexStreams.of(first, second);
  }

  /** Returns the degree, which is -1 for zero. It counts coefficients that are zero in disguise. */
  public int degree() {
    return Math.max(re.degree(), im.degree());
  }

  /** Returns the real parts of the coefficients. */
  public RealPolynomial realPart() {
    return re;
  }

  /** Returns the imaginary parts of the coefficients. */
  public RealPolynomial imaginaryPart() {
    return im;
  }

  /** Returns {@code this + other}. */
  public ComplexPolynomial add(ComplexPolynomial other) {
    return of(re.add(other.re), im.add(other.im));
  }

  /** Returns {@code this - other}. */
  public ComplexPolynomial subtract(ComplexPolynomial other) {
    return of(re.subtract(other.re), im.subtract(other.im));
  }

  /** Returns {@code this * other}. */
  public ComplexPolynomial multiply(ComplexPolynomial other) {
    return compute(PolynomialRing::product, this, other)
        .withFactors(() -> Stream.concat(factors.stream(), other.factors.stream()).toList());
  }

  /** Returns {@code scalar * this}. */
  public ComplexPolynomial multiply(Real scalar) {
    return multiply(of(RealPolynomial.of(scalar)));
  }

  /** Returns {@code scalar * this}. */
  public ComplexPolynomial multiply(Rational scalar) {
    return multiply(Real.of(scalar));
  }

  /** Returns {@code scalar * this}. */
  public ComplexPolynomial multiply(long scalar) {
    return multiply(Rational.of(scalar));
  }

  /** Returns {@code -this}. */
  public ComplexPolynomial negate() {
    return of(re.negate(), im.negate()).withFactors(() -> factors);
  }

  /**
   * Returns {@code this^exponent}; any polynomial to the power 0 is 1.
   *
   * @throws IllegalArgumentException if {@code exponent} is negative
   */
  public ComplexPolynomial pow(int exponent) {
    checkArgument(exponent >= 0, "exponent must not be negative: %s", exponent);
    return compute((ring, p) -> ring.power(p.get(0), exponent), this)
        .withFactors(() -> WrittenFactors.raise(factors, exponent, ComplexStreams::size));
  }

  /** Returns the polynomial whose value at x is {@code this(inner(x))}. */
  public ComplexPolynomial compose(ComplexPolynomial inner) {
    ComplexPolynomial whole = substitute(inner);
    return inner.degree() < 1
        ? whole
        : whole.withFactors(() -> WrittenFactors.compose(factors, inner::factorsOf));
  }

  /** Returns the factors of p at this polynomial. */
  private List<Factor<ComplexStreams>> factorsOf(ComplexStreams p) {
    return WrittenFactors.isMultipleOfX(p)
        ? factors
        : of(RealPolynomial.of(p.re()), RealPolynomial.of(p.im())).substitute(this).factors;
  }

  private ComplexPolynomial substitute(ComplexPolynomial inner) {
    return compute((ring, p) -> ring.compose(p.get(0), p.get(1)), this, inner);
  }

  /** Returns the derivative. */
  public ComplexPolynomial derivative() {
    return of(re.derivative(), im.derivative());
  }

  /** Returns the value at x + iy, which is exact if x, y and the coefficients are. */
  public Value evaluate(Real x, Real y) {
    ComplexPolynomial value = substitute(of(RealPolynomial.of(x), RealPolynomial.of(y)));
    return new Value(value.re.coefficient(0), value.im.coefficient(0));
  }

  private static ComplexPolynomial compute(
      BiFunction<
              PolynomialRing<ScaledPair>,
              List<SparsePolynomial<ScaledPair>>,
              SparsePolynomial<ScaledPair>>
          operation,
      ComplexPolynomial... operands) {
    RealRing reals = Expressions.READING.ring();
    List<SparsePolynomial<ScaledPair>> sparse =
        Arrays.stream(operands).map(p -> ComplexRing.toSparse(p.parts())).toList();
    return from(operation.apply(PolynomialRing.over(new ComplexRing(reals)), sparse), reals);
  }

  ComplexStreams parts() {
    return parts(re, im);
  }

  List<Factor<ComplexStreams>> factors() {
    return factors;
  }

  /** Returns whether both parts are {@linkplain RealPolynomial#equals equal}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexPolynomial that && re.equals(that.re) && im.equals(that.im);
  }

  @Override
  public int hashCode() {
    return 31 * re.hashCode() + im.hashCode();
  }

  /**
   * Returns text that {@link #parse} reads back, as far as {@link RealPolynomial#toString} does.
   */
  @Override
  public String toString() {
    return im.degree() < 0 ? re.toString() : re + " + i*(" + im + ")";
  }
}
