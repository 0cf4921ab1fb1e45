package org.bitroot.isolate;

import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.syntax.ComplexRing;
import org.bitroot.isolate.internal.syntax.Expanded;
import org.bitroot.isolate.internal.syntax.Ratio;
import org.bitroot.isolate.internal.syntax.Reading;
import org.bitroot.isolate.internal.syntax.RealRing;
import org.bitroot.isolate.internal.syntax.Scaled;
import org.bitroot.isolate.internal.syntax.SparsePolynomial;

/**
 * Reads numbers written as expressions, such as {@code exp(pi*sqrt(163))}.
 *
 * <p>An expression is built from:
 *
 * <ul>
 *   <li>integers and exact decimals ({@code 0.1} is 1/10; {@code 5e15}), {@code pi} and {@code e};
 *   <li>{@code + - * / ^} and parentheses, where {@code -2^2} is -4, {@code 2^3^2} is 512 and
 *       {@code 2^-1} is 1/2;
 *   <li>{@code sqrt cbrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs};
 *   <li>{@code gamma zeta erf lambertw} and {@code besselj(order, x)};
 *   <li>{@code log10 log2 sec csc cot}, {@code n!}, {@code binomial}, {@code 30°} and {@code |c|};
 *   <li>{@code sum(f, k, a, b)} and {@code prod}; {@code chebyshevT(n, x)}, {@code chebyshevU
 *       legendreP laguerreL hermiteH};
 *   <li>{@code root(P, k)}, the k-th distinct real root of the polynomial P, counted upwards from
 *       1.
 * </ul>
 *
 * <p>Typed and pasted forms work too: {@code 2x(x - 1)}, {@code x**2}, equations, Unicode, simple
 * LaTeX, and the output of common computer algebra systems. An ambiguous form is refused. Where a
 * reading is allowed but may not be the one meant, the {@link Interpretation} has a note.
 *
 * <p>Reading proves that every operation is defined, within the {@link Limits} in force. Equal
 * subexpressions of one text become one {@link Real}; separate texts share nothing.
 */
public final class Expressions {
  static final Reading READING =
      new Reading(
          f -> Roots.real(RealPolynomial.of(f)).stream().map(RealRoot::asReal).toList(),
          SyntaxException::new);

  private Expressions() {}

  /**
   * Returns the value of an expression without variables.
   *
   * @throws SyntaxException if the text is malformed, undefined, too large or has a variable
   * @throws UndecidedException if the limits in force do not suffice to prove it defined, as when a
   *     divisor cannot be told from zero
   */
  public static Real constant(String text) {
    return polynomial(text, 0).coefficient(0);
  }

  /**
   * Returns the value of an expression without variables, as a constant polynomial. A text that
   * names {@code i} is read as by {@link ComplexPolynomial#parse}. Any other is read as by {@link
   * #constant}, so that a slip such as {@code log(3 - pi)} is still refused.
   *
   * @throws SyntaxException as {@link #constant} does
   * @throws UndecidedException likewise
   */
  public static ComplexPolynomial complexConstant(String text) {
    try {
      return ComplexPolynomial.of(polynomial(text, 0));
    } catch (SyntaxException notReal) {
      RealRing ring = READING.ring();
      SparsePolynomial<ComplexRing.ScaledPair> z;
      try {
        z = READING.expand(text, new ComplexRing(ring), 0).polynomial();
      } catch (SyntaxException | UndecidedException e) {
        throw ring.sawImaginaryUnit() ? e : notReal;
      }
      if (!ring.sawImaginaryUnit()) {
        throw notReal;
      }
      return ComplexPolynomial.of(
          RealPolynomial.of(ring.toDense(ComplexRing.part(z, false))),
          RealPolynomial.of(ring.toDense(ComplexRing.part(z, true))));
    }
  }

  /** Reads a text with at most zero or one variables. */
  static RealPolynomial polynomial(String text, int variables) {
    RealRing ring = READING.ring();
    return from(READING.expand(text, ring, variables), ring);
  }

  static RealPolynomial zeros(String text) {
    RealRing ring = READING.ring();
    Ratio<Scaled> ratio = READING.expandRatio(text, ring);
    RealPolynomial numerator = from(ratio.numerator(), ring);
    ComplexPolynomial whole = ComplexPolynomial.of(numerator);
    ComplexPolynomial rest =
        Poles.leftOut(
            whole,
            ratio.divisors().stream()
                .map(d -> ComplexPolynomial.of(from(d.polynomial(), ring)))
                .toList());
    return rest.degree() == whole.degree() ? numerator : rest.realPart();
  }

  private static RealPolynomial from(Expanded<Scaled> expanded, RealRing ring) {
    RealPolynomial whole = RealPolynomial.of(ring.toDense(expanded.polynomial()));
    return whole.withFactors(
        () ->
            expanded.factors().stream()
                .map(f -> new Factor<>(ring.toDense(f.polynomial()), f.multiplicity()))
                .toList());
  }
}
