package org.bitroot.isolate.internal.kernel;

/** Polynomials in doubles, with ascending coefficients. Callers own the error analysis. */
public final class Doubles {
  /** The unit roundoff: an operation errs by at most this, relatively, barring underflow. */
  public static final double U = 0x1p-53;

  /** Covers every underflow, each at most 2^-1074, of any computation that could finish. */
  public static final double UNDERFLOW = 0x1p-960;

  /** Covers second-order terms and the rounding of an error bound's own arithmetic. */
  public static final double SAFETY = 1.001;

  private Doubles() {}

  /** Returns 2^k for k up to 1023, or zero where that is subnormal. */
  public static double powerOfTwo(long k) {
    return k < Double.MIN_EXPONENT ? 0 : Double.longBitsToDouble((k + Double.MAX_EXPONENT) << 52);
  }

  /** Knuth's two-sum: returns a + b - sum exactly, where sum is a + b as rounded. */
  public static double lostInSum(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** Returns the sum of the absolute coefficients. */
  public static double norm(double[] p) {
    double sum = 0;
    for (double c : p) {
      sum += Math.abs(c);
    }
    return sum;
  }

  /** Returns p(t) by Horner's rule: for |t| at most 1, within 2 * length * U * norm(p). */
  public static double value(double[] p, double t) {
    double value = 0;
    for (int i = p.length - 1; i >= 0; i--) {
      value = value * t + p[i];
    }
    return value;
  }

  /** Returns p'(t). */
  public static double slope(double[] p, double t) {
    double slope = 0;
    for (int i = p.length - 1; i > 0; i--) {
      slope = slope * t + i * p[i];
    }
    return slope;
  }

  /**
   * Returns the first {@code length} terms of p(c + r t). Each contribution of p's term i passes
   * through at most 3i + 1 roundings.
   */
  public static double[] shift(double[] p, double c, double r, int length) {
    double[] q = new double[length];
    for (int i = p.length - 1; i >= 0; i--) {
      for (int j = Math.min(length, p.length - i) - 1; j > 0; j--) {
        q[j] = c * q[j] + r * q[j - 1];
      }
      q[0] = c * q[0] + p[i];
    }
    return q;
  }
}
