package org.bitroot.isolate.internal.syntax;

import java.util.List;

/**
 * A polynomial in up to three variables with coefficients of type {@code C}.
 *
 * @param terms in strictly ascending order of monomial, none with a coefficient known to be zero
 */
public record SparsePolynomial<C>(List<Term<C>> terms) {
  /**
   * A coefficient times a monomial.
   *
   * @param monomial packed as in {@link Monomials}; with one variable, its exponent
   */
  public record Term<C>(long monomial, C coefficient) {}

  static <C> SparsePolynomial<C> zero() {
    return new SparsePolynomial<>(List.of());
  }

  int size() {
    return terms.size();
  }

  boolean isConstant() {
    return terms.isEmpty() || terms.get(size() - 1).monomial() == Monomials.ONE;
  }

  /** Returns the total degree, or -1 for zero. */
  int degree() {
    int degree = -1;
    for (Term<C> term : terms) {
      degree = Math.max(degree, Monomials.totalDegree(term.monomial()));
    }
    return degree;
  }
}
