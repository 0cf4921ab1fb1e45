package org.bitroot.curves.internal.algebra;

import static org.bitroot.isolate.internal.algebra.RealStreams.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.internal.algebraic.Effort;
import org.bitroot.isolate.internal.algebra.FieldForms;

/**
 * The principal subresultant coefficients of two polynomials over streams, exactly and without a
 * division, so that they can be multiplied out in any field.
 *
 * <p>For degrees m ≥ n, the hybrid Bézout matrix has m rows: y^t g for t below m - n, and for k
 * from 1 to n the combination of y^t f and y^(m-n+t) g, t below k, in which the k highest terms
 * cancel. Its leading minor of size m - j is coefficient j, up to sign. Berkowitz's algorithm gives
 * all those minors at integer values of x, and Newton's formula the polynomials.
 */
final class BezoutMinors {
  private final StreamBivariate f;
  private final StreamBivariate g;

  /** By the value of x. An attempt that runs out of effort leaves its work to the next. */
  private final Map<Integer, List<Real>> minors = new ConcurrentHashMap<>();

  /** Takes f of no lower degree in y than g. */
  BezoutMinors(StreamBivariate f, StreamBivariate g) {
    this.f = f;
    this.g = g;
  }

  /** Returns coefficient j, whose degree is at most as given. The resultant has its true sign. */
  List<Real> get(int j, int degree, Effort effort) {
    int first = -degree / 2;
    List<Real> differences = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      if (!minors.containsKey(first + k)) {
        minors.put(first + k, FieldForms.simplified(minors(matrix(first + k, effort)), effort));
      }
      differences.add(Objects.requireNonNull(minors.get(first + k)).get(f.degree() - j));
    }
    for (int order = 1; order <= degree; order++) {
      Limits.checkpoint();
      Real scale = Real.of(Rational.of(1, order));
      for (int k = degree; k >= order; k--) {
        differences.set(k, times(differences.get(k).subtract(differences.get(k - 1)), scale));
      }
    }
    for (int order = degree - 1; order >= 0; order--) {
      Limits.checkpoint();
      Real node = Real.of(first + order);
      for (int k = order; k < degree; k++) {
        differences.set(k, differences.get(k).subtract(times(differences.get(k + 1), node)));
      }
    }
    return FieldForms.simplified(differences, effort);
  }

  private Real[][] matrix(int x, Effort effort) {
    int m = f.degree();
    int n = g.degree();
    List<Real> a = f.simplified(effort).at(Real.of(x));
    List<Real> b = g.simplified(effort).at(Real.of(x));
    Real[][] rows = new Real[m][m];
    for (int r = 0; r < m; r++) {
      int k = r - (m - n) + 1;
      for (int column = 0; column < m; column++) {
        int power = m - 1 - column;
        // Row k is y times row k - 1, and one more pair of products.
        Real carried = k > 1 && power > 0 ? rows[r - 1][column + 1] : Real.ZERO;
        rows[r][column] =
            k < 1
                ? at(b, power - r)
                : carried
                    .add(times(at(a, m - k + 1), at(b, power - (m - n))))
                    .subtract(times(at(b, n - k + 1), at(a, power)));
      }
    }
    return rows;
  }

  private static Real at(List<Real> p, int power) {
    return power >= 0 && power < p.size() ? p.get(power) : Real.ZERO;
  }

  /**
   * Returns the leading minors from size 0 on. That of size k has the sign (-1)^(k(k-1)/2), for f =
   * y^m and g = 1 give the mirrored unit matrix and the resultant 1.
   */
  private static List<Real> minors(Real[][] a) {
    List<Real> minors = new ArrayList<>(List.of(Real.ONE));
    Real[] characteristic = {Real.ONE};
    for (int k = 0; k < a.length; k++) {
      Real[] toeplitz = new Real[k + 2];
      toeplitz[0] = Real.ONE;
      toeplitz[1] = a[k][k].negate();
      Real[] column = new Real[k];
      for (int i = 0; i < k; i++) {
        column[i] = a[i][k];
      }
      for (int power = 0; power < k; power++) {
        Limits.checkpoint();
        Real[] before = column;
        if (power > 0) {
          column = IntStream.range(0, k).mapToObj(i -> dot(a[i], before)).toArray(Real[]::new);
        }
        toeplitz[power + 2] = dot(a[k], column).negate();
      }
      Real[] next = new Real[k + 2];
      for (int i = 0; i < next.length; i++) {
        next[i] = Real.ZERO;
        for (int t = 0; t <= Math.min(i, k); t++) {
          next[i] = next[i].add(times(toeplitz[i - t], characteristic[t]));
        }
      }
      characteristic = next;
      // The constant term is the determinant of -A.
      minors.add((k + 1) * (k + 2) / 2 % 2 == 0 ? next[k + 1] : next[k + 1].negate());
    }
    return minors;
  }

  private static Real dot(Real[] row, Real[] column) {
    Real sum = Real.ZERO;
    for (int i = 0; i < column.length; i++) {
      sum = sum.add(times(row[i], column[i]));
    }
    return sum;
  }
}
