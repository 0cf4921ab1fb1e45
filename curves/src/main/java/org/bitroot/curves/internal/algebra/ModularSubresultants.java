package org.bitroot.curves.internal.algebra;

import java.util.Arrays;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.isolate.internal.kernel.PrimeField;
import org.bitroot.isolate.internal.kernel.Residues;

/**
 * Principal subresultant coefficients modulo one prime: Euclid's algorithm at consecutive values of
 * x, then interpolation.
 */
final class ModularSubresultants {
  private final PrimeField field;
  private final long[][] f;
  private final long[][] g;

  private ModularSubresultants(PrimeField field, Bivariate f, Bivariate g) {
    this.field = field;
    this.f = new long[f.degree() + 1][];
    this.g = new long[g.degree() + 1][];
    Arrays.setAll(this.f, j -> f.row(j).reduce(field));
    Arrays.setAll(this.g, j -> g.row(j).reduce(field));
  }

  /**
   * Returns coefficients number {@code from} to {@code to - 1}, each as a polynomial in x of the
   * given length; or nothing if a leading coefficient vanishes at one of this prime's points.
   */
  static Optional<long[][]> of(
      PrimeField field, Bivariate f, Bivariate g, int from, int to, int length) {
    ModularSubresultants modular = new ModularSubresultants(field, f, g);
    // The points vary with the prime, so that no root of a leading coefficient spoils them all.
    long start =
        Long.remainderUnsigned(
            Long.reverse(field.prime() * 0x9e3779b97f4a7c15L), field.prime() - length);
    long[][] values = new long[to - from][length];
    long[][] fs = Residues.atConsecutive(field, modular.f, start, length);
    long[][] gs = Residues.atConsecutive(field, modular.g, start, length);
    for (int t = 0; t < length; t++) {
      Limits.checkpoint();
      if (fs[t][f.degree()] == 0 || gs[t][g.degree()] == 0) {
        return Optional.empty();
      }
      long[] all = modular.principal(fs[t], gs[t], from);
      for (int j = from; j < to; j++) {
        values[j - from][t] = all[j];
      }
    }
    Arrays.setAll(values, j -> Residues.interpolate(field, values[j], start));
    return Optional.of(values);
  }

  /**
   * With remainders of degrees n_i and leading coefficients l_i, coefficient j is zero unless j is
   * some n_i. It is then l_i^(n_(i-1) - n_i) times the l_k^(n_(k-1) - n_(k+1)) for 0 < k < i, with
   * the sign (-1)^(n_(k-1) - j)(n_k - j) for each such k.
   */
  private long[] principal(long[] first, long[] second, int lowest) {
    long[] a = first;
    long[] b = second;
    long[] coefficients = new long[b.length];
    int m = a.length - 1;
    int n = b.length - 1;
    long product = 1;
    int[] flips = new int[2]; // for even and for odd j
    while (n >= lowest) {
      long value = field.multiply(product, field.power(b[n], m - n));
      coefficients[n] = flips[n % 2] % 2 == 0 ? value : field.subtract(0, value);
      if (n == 0) {
        break;
      }
      int next = Residues.remainder(field, a, m, b, n);
      product = field.multiply(product, field.power(b[n], m - Math.max(0, next)));
      flips[0] += m * n % 2;
      flips[1] += (m + 1) * (n + 1) % 2;
      long[] swap = a;
      a = b;
      b = swap;
      m = n;
      n = next;
    }
    return coefficients;
  }
}
