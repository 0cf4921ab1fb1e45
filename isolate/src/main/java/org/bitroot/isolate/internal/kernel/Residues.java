package org.bitroot.isolate.internal.kernel;

import java.util.Arrays;
import org.bitroot.bitstream.Limits;

/** Polynomials over a {@link PrimeField}, as arrays of ascending coefficients. */
public final class Residues {
  private Residues() {}

  /**
   * Returns, for each of {@code count} points from {@code start} on, the values of all polynomials.
   */
  public static long[][] atConsecutive(
      PrimeField field, long[][] polynomials, long start, int count) {
    long[][] values = new long[count][polynomials.length];
    for (int j = 0; j < polynomials.length; j++) {
      Limits.checkpoint();
      // A table of differences steps from one point to the next by additions alone.
      long[] p = polynomials[j];
      long[] table = new long[p.length];
      Arrays.setAll(table, t -> field.evaluate(p, (start + t) % field.prime()));
      differences(field, table);
      for (int t = 0; t < count && table.length > 0; t++) {
        values[t][j] = table[0];
        for (int k = 0; k + 1 < table.length; k++) {
          table[k] = field.add(table[k], table[k + 1]);
        }
      }
    }
    return values;
  }

  /** Replaces values at consecutive points by the forward differences at the first. */
  private static void differences(PrimeField field, long[] values) {
    long p = field.prime();
    long[] row = values.clone();
    long[] next = new long[values.length];
    for (int k = 0, length = values.length - 1; length >= 0; k++, length--) {
      values[k] = row[0];
      System.arraycopy(row, 1, next, 0, length);
      for (int i = 0; i < length; i++) {
        long difference = next[i] - row[i];
        row[i] = difference + ((difference >> 63) & p);
      }
    }
  }

  /**
   * Returns the polynomial with these values at the points from {@code start} on, by Newton's form.
   */
  public static long[] interpolate(PrimeField field, long[] values, long start) {
    int n = values.length;
    long[] newton = values.clone();
    differences(field, newton);
    long factorial = 1;
    for (int k = 2; k < n; k++) {
      factorial = field.multiply(factorial, k);
    }
    long inverse = field.inverse(factorial);
    long[] sum = new long[n];
    long[] next = new long[n];
    for (int k = n - 1, length = 0; k >= 0; k--, length++) {
      Limits.checkpoint();
      System.arraycopy(sum, 0, next, 1, length);
      next[0] = field.multiply(newton[k], inverse);
      field.addMultiple(next, sum, field.subtract(0, start + k), length);
      inverse = field.multiply(inverse, k);
      long[] swap = sum;
      sum = next;
      next = swap;
    }
    return sum;
  }

  /** Replaces a, of degree m, by its remainder by b, of degree n ≤ m, and returns that degree. */
  public static int remainder(PrimeField field, long[] a, int m, long[] b, int n) {
    long inverse = field.inverse(b[n]);
    for (int top = m; top >= n; top--) {
      long factor = field.subtract(0, field.multiply(a[top], inverse));
      for (int k = 0; k < n; k++) {
        a[top - n + k] = field.reduce(a[top - n + k] + factor * b[k]);
      }
    }
    int degree = n - 1;
    while (degree >= 0 && a[degree] == 0) {
      degree--;
    }
    return degree;
  }
}
