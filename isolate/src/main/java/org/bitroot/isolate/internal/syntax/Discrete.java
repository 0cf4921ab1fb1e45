package org.bitroot.isolate.internal.syntax;

import com.google.common.math.BigIntegerMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.kernel.Log2;

/** The functions that take a whole number, and are multiplied out at once. */
enum Discrete {
  FACTORIAL("factorial(n)"),
  BINOMIAL("binomial(n, k)"),
  CHEBYSHEV_T("chebyshevT(n, x)"),
  CHEBYSHEV_U("chebyshevU(n, x)"),
  LEGENDRE_P("legendreP(n, x)"),
  LAGUERRE_L("laguerreL(n, x)"),
  HERMITE_H("hermiteH(n, x)");

  private static final int MAX_FACTORIAL = 100_000;

  final String usage;

  Discrete(String usage) {
    this.usage = usage;
  }

  /** Takes the spellings of SymPy, Sage, Maple, MATLAB, Mathematica, R and LaTeX. */
  static Optional<Discrete> called(String name) {
    return Optional.ofNullable(
        switch (name.toLowerCase(Locale.ROOT).replace("_", "")) {
          case "factorial" -> FACTORIAL;
          case "binomial", "binom", "dbinom", "tbinom", "choose", "nchoosek", "comb" -> BINOMIAL;
          case "chebyshevt" -> CHEBYSHEV_T;
          case "chebyshevu" -> CHEBYSHEV_U;
          case "legendrep", "legendre" -> LEGENDRE_P;
          case "laguerrel", "laguerre" -> LAGUERRE_L;
          case "hermiteh", "hermite" -> HERMITE_H;
          default -> null;
        });
  }

  int arity() {
    return this == FACTORIAL ? 1 : 2;
  }

  /** Returns which argument is the whole number. */
  int order() {
    return this == BINOMIAL ? 1 : 0;
  }

  static Rational factorial(int n) {
    if (n > MAX_FACTORIAL) {
      throw new ArithmeticException(
          "the factorial is too large; the limit is that of " + MAX_FACTORIAL);
    }
    return Rational.of(BigIntegerMath.factorial(n));
  }

  /** Bounds the length of all coefficients of the orthogonal polynomial. */
  double bits(int n) {
    double each = this == LAGUERRE_L || this == HERMITE_H ? n * Log2.of(n + 1.0) : 2.0 * n;
    return each * (this == LAGUERRE_L ? n : n / 2.0);
  }

  /**
   * Returns the coefficients of the orthogonal polynomial by their powers. Its differential
   * equation makes the ratio of two neighbours a short fraction. Hermite's are the physicists'.
   */
  SortedMap<Integer, Rational> coefficients(int n) {
    SortedMap<Integer, Rational> terms = new TreeMap<>();
    Rational c = leading(n);
    for (int k = n; k >= 0; k -= this == LAGUERRE_L ? 1 : 2) {
      Limits.checkpoint();
      terms.put(k, c);
      long gap = n - k + 2L;
      long below =
          switch (this) {
            case CHEBYSHEV_T -> gap * (n + k - 2);
            case CHEBYSHEV_U -> gap * (n + k);
            case LEGENDRE_P -> gap * (n + k - 1);
            case HERMITE_H -> gap * 2;
            default -> gap - 1;
          };
      c =
          below <= 0
              ? c
              : c.multiply(Rational.of(-k * (this == LAGUERRE_L ? (long) k : k - 1L), below));
    }
    return terms;
  }

  private Rational leading(int n) {
    Rational two = Rational.of(2);
    return switch (this) {
      case CHEBYSHEV_T -> two.pow(Math.max(0, n - 1));
      case LEGENDRE_P -> Rational.of(BigIntegerMath.binomial(2 * n, n)).divide(two.pow(n));
      case LAGUERRE_L -> Rational.of(n % 2 == 0 ? 1 : -1).divide(factorial(n));
      default -> two.pow(n);
    };
  }

  /** Returns the value, given the whole number and the other argument, if there is one. */
  <C> SparsePolynomial<C> apply(
      int n,
      SparsePolynomial<C> x,
      PolynomialRing<C> polynomials,
      CoefficientRing<C> ring,
      Budget budget) {
    if (this == FACTORIAL) {
      Rational value = factorial(n);
      budget.spendBits(Budget.height(value));
      return polynomials.constant(ring.of(value));
    }
    if (this == BINOMIAL) {
      List<SparsePolynomial<C>> factors =
          new ArrayList<>(List.of(polynomials.constant(ring.of(factorial(n).reciprocal()))));
      for (int k = 0; k < n; k++) {
        factors.add(polynomials.sum(List.of(x, polynomials.constant(ring.of(Rational.of(-k))))));
      }
      return polynomials.product(factors);
    }
    budget.spendBits(bits(n));
    List<SparsePolynomial.Term<C>> terms = new ArrayList<>();
    coefficients(n)
        .forEach((power, c) -> terms.add(new SparsePolynomial.Term<>(power, ring.of(c))));
    return polynomials.compose(new SparsePolynomial<>(terms), x);
  }
}
