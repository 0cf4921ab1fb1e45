package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bitroot.isolate.internal.algebra.Factor;

/**
 * A polynomial, and factors as it was written whose product it is, up to a rational multiple.
 *
 * @param below the divisors and their powers, if it is a numerator
 */
public record Expanded<C>(
    SparsePolynomial<C> polynomial,
    List<Factor<SparsePolynomial<C>>> factors,
    Map<SparsePolynomial<C>, Integer> below) {
  Expanded(SparsePolynomial<C> polynomial, List<Factor<SparsePolynomial<C>>> factors) {
    this(polynomial, factors, Map.of());
  }

  Expanded<C> over(Map<SparsePolynomial<C>, Integer> denominator) {
    return new Expanded<>(polynomial, factors, denominator);
  }

  static <C> Expanded<C> whole(SparsePolynomial<C> polynomial) {
    return new Expanded<>(polynomial, List.of(new Factor<>(polynomial, 1)));
  }

  /** Returns the same factors for a rational multiple of the polynomial. */
  Expanded<C> rescaled(SparsePolynomial<C> multiple) {
    return new Expanded<>(multiple, factors);
  }

  /** Returns the factors of the n-th power, for a positive n. */
  Expanded<C> raised(SparsePolynomial<C> power, int n) {
    List<Factor<SparsePolynomial<C>>> raised = new ArrayList<>();
    for (Factor<SparsePolynomial<C>> factor : factors) {
      boolean constant = factor.polynomial().isConstant();
      raised.add(new Factor<>(factor.polynomial(), constant ? 1 : factor.multiplicity() * n));
    }
    return new Expanded<>(power, raised);
  }

  static <C> Expanded<C> product(SparsePolynomial<C> product, List<Expanded<C>> operands) {
    List<Factor<SparsePolynomial<C>>> all = new ArrayList<>();
    operands.forEach(operand -> all.addAll(operand.factors));
    return new Expanded<>(product, all);
  }
}
