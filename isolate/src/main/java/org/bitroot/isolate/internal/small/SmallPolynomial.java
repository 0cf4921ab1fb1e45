package org.bitroot.isolate.internal.small;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.kernel.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Ascending coefficients, each the exact sum of a double and a much smaller one. They become {@link
 * Real} numbers only if asked for, since that alone takes longer than solving. Immutable.
 *
 * <p>Degree, coefficients and roots are limited so that no value overflows, and what underflows is
 * far below the rounding errors. The first and last coefficients are not zero.
 */
public final class SmallPolynomial extends AbstractList<Real> implements RandomAccess {
  private static final int MAX_DEGREE = 16;
  private static final int MAX_EXPONENT = 200;
  private static final double[] ZEROS = new double[MAX_DEGREE + 1];

  final double[] high;
  final double[] low;

  private SmallPolynomial(double[] high, double[] low) {
    this.high = high;
    this.low = low;
  }

  /** Returns the polynomial, or null if it is past the limits. */
  public static @Nullable SmallPolynomial of(double[] ascending) {
    double[] high = ascending.clone();
    return suits(high) ? new SmallPolynomial(high, ZEROS) : null;
  }

  /** Returns the polynomial, or null if it is past the limits. */
  public static @Nullable SmallPolynomial of(long[] ascending) {
    double[] high = new double[ascending.length];
    double[] low = new double[ascending.length];
    for (int i = 0; i < high.length; i++) {
      long c = ascending[i];
      double top = (double) (c & ~0x7ffL);
      double bottom = (double) (c & 0x7ffL);
      high[i] = top + bottom;
      low[i] = Doubles.lostInSum(top, bottom, high[i]);
    }
    return suits(high) ? new SmallPolynomial(high, low) : null;
  }

  private static boolean suits(double[] c) {
    int n = c.length - 1;
    if (n < 1 || n > MAX_DEGREE || c[0] == 0 || c[n] == 0) {
      return false;
    }
    for (double value : c) {
      if (value != 0 && Math.abs(Math.getExponent(value)) > MAX_EXPONENT) {
        return false;
      }
    }
    return true;
  }

  /** Returns all real roots, ascending and simple, or null if doubles cannot prove them. */
  public @Nullable List<SmallRoot> roots() {
    return Cascade.roots(this);
  }

  @Override
  public Real get(int i) {
    return Real.of(Dyadic.of(high[i]).add(Dyadic.of(low[i])));
  }

  @Override
  public int size() {
    return high.length;
  }
}
