package org.bitroot.curves.internal.filter;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.IntegerUnivariate;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.Univariate;

/** A positive multiple of a polynomial in x and y, in balls of doubles. Immutable. */
public final class ApproxBivariate {
  /** The determinant below takes 2^n minors, and loses digits with each degree. */
  private static final int MOST_DEGREE = 8;

  private final Approx[][] rows;

  private ApproxBivariate(Approx[][] rows) {
    this.rows = rows;
  }

  /** Encloses a polynomial. Integers are scaled by a power of two, which keeps them in range. */
  public static ApproxBivariate of(PlanePolynomial f) {
    Approx[][] rows = new Approx[f.degree() + 1][];
    BigInteger unit =
        BigInteger.ONE.shiftLeft(f instanceof Bivariate g ? Math.max(0, g.bitLength() - 24) : 0);
    for (int j = 0; j < rows.length; j++) {
      Univariate row = f.coefficient(j);
      rows[j] = new Approx[row.degree() + 1];
      Arrays.setAll(
          rows[j],
          i ->
              row instanceof IntegerUnivariate p
                  ? Approx.of(Rational.of(p.integers().get(i), unit))
                  : Approx.of(row.streams().digits().get(i)));
    }
    return new ApproxBivariate(rows);
  }

  /** Returns the polynomial in y over x. */
  public Approx[] at(Approx x) {
    Approx[] fibre = new Approx[rows.length];
    for (int j = 0; j < rows.length; j++) {
      fibre[j] = ApproxPolynomials.value(rows[j], x);
    }
    return fibre;
  }

  /**
   * Returns the resultant by y, up to its sign, if the degrees are low. Both must be positive.
   *
   * <p>It is the determinant of Bézout's matrix. For degrees n ≥ m, that has n - m rows y^k g, and
   * m rows in which the leading terms of f and y^(n-m) g have been cancelled against each other.
   */
  public Optional<Approx[]> resultant(ApproxBivariate g) {
    int n = rows.length - 1;
    int m = g.rows.length - 1;
    if (n < m) {
      return g.resultant(this);
    }
    if (n > MOST_DEGREE) {
      return Optional.empty();
    }
    Approx[][][] matrix = new Approx[n][n][];
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < n - m; k++) {
        matrix[k][j] = g.row(j - k);
      }
      for (int k = 0; k < m; k++) {
        Approx[] sum = ApproxPolynomials.ZERO;
        for (int i = 0; i <= k; i++) {
          sum = ApproxPolynomials.plusProduct(sum, row(n - k + i), g.row(j - i - (n - m)), false);
          sum = ApproxPolynomials.plusProduct(sum, g.row(m - k + i), row(j - i), true);
        }
        matrix[n - m + k][j] = sum;
      }
    }
    return Optional.of(determinant(matrix));
  }

  private Approx[] row(int j) {
    return 0 <= j && j < rows.length ? rows[j] : ApproxPolynomials.ZERO;
  }

  /** Expands the minor of each set of columns along its last row, which needs no division. */
  private static Approx[] determinant(Approx[][][] matrix) {
    Approx[][] minors = new Approx[1 << matrix.length][];
    minors[0] = new Approx[] {Approx.ONE};
    for (int set = 1; set < minors.length; set++) {
      Approx[][] last = matrix[Integer.bitCount(set) - 1];
      minors[set] = ApproxPolynomials.ZERO;
      boolean odd = false;
      for (int j = last.length - 1; j >= 0; j--) {
        if ((set >> j & 1) != 0) {
          minors[set] =
              ApproxPolynomials.plusProduct(minors[set], last[j], minors[set ^ (1 << j)], odd);
          odd = !odd;
        }
      }
    }
    return minors[minors.length - 1];
  }
}
