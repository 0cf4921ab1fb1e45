package org.bitroot.isolate.internal.syntax;

import com.google.common.math.IntMath;
import org.bitroot.isolate.internal.syntax.SparsePolynomial.Term;

/** Bounds the degree and the number of terms of a product, from its factors' monomials alone. */
final class ProductShape {
  // The exponents of variable v in the product lie in a range of length spans[v], and are
  // congruent modulo steps[v].
  private final double[] spans = new double[Monomials.MAX_VARIABLES];
  private final int[] steps = new int[Monomials.MAX_VARIABLES];
  private double choicesOfTerms = 1;
  private double degree;

  /**
   * Includes a power of a non-zero factor.
   *
   * @throws ArithmeticException if the degree passes the limit
   */
  void include(SparsePolynomial<?> factor, int exponent) {
    degree += (double) exponent * factor.degree();
    Budget.checkDegree(degree, Budget.MAX_DEGREE);
    // A term of the power picks a multiset of the factor's terms.
    choicesOfTerms *=
        Math.min(Math.pow(factor.size(), exponent), Math.pow(exponent + 1, factor.size() - 1));
    for (int v = 0; v < Monomials.MAX_VARIABLES; v++) {
      int first = Monomials.exponent(factor.terms().get(0).monomial(), v);
      int least = first;
      int greatest = first;
      for (Term<?> term : factor.terms()) {
        int power = Monomials.exponent(term.monomial(), v);
        least = Math.min(least, power);
        greatest = Math.max(greatest, power);
        steps[v] = IntMath.gcd(steps[v], Math.abs(power - first));
      }
      spans[v] += (double) exponent * (greatest - least);
    }
  }

  /** Returns an upper bound on the number of terms. */
  double terms() {
    double grid = 1;
    for (int v = 0; v < Monomials.MAX_VARIABLES; v++) {
      grid *= spans[v] / Math.max(1, steps[v]) + 1;
    }
    return Math.min(grid, choicesOfTerms);
  }
}
