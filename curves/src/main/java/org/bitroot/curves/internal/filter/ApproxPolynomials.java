package org.bitroot.curves.internal.filter;

import java.util.Arrays;

/** Polynomials as arrays of ascending {@link Approx} coefficients, which are never changed. */
public final class ApproxPolynomials {
  static final Approx[] ZERO = {};

  private ApproxPolynomials() {}

  /** Encloses the values on a ball. */
  public static Approx value(Approx[] p, Approx x) {
    Approx value = p.length == 0 ? Approx.ZERO : p[p.length - 1];
    for (int i = p.length - 2; i >= 0; i--) {
      value = value.multiply(x).add(p[i]);
    }
    return value;
  }

  /** Returns the derivative. */
  public static Approx[] derivative(Approx[] p) {
    Approx[] slope = new Approx[Math.max(0, p.length - 1)];
    for (int i = 1; i < p.length; i++) {
      slope[i - 1] = p[i].multiply(Approx.of(i));
    }
    return slope;
  }

  /** Returns sum + ab, or else sum - ab. */
  static Approx[] plusProduct(Approx[] sum, Approx[] a, Approx[] b, boolean subtract) {
    if (a.length == 0 || b.length == 0) {
      return sum;
    }
    Approx[] result = Arrays.copyOf(sum, Math.max(sum.length, a.length + b.length - 1));
    Arrays.fill(result, sum.length, result.length, Approx.ZERO);
    for (int i = 0; i < a.length; i++) {
      Approx factor = subtract ? a[i].negate() : a[i];
      for (int j = 0; j < b.length; j++) {
        result[i + j] = result[i + j].add(factor.multiply(b[j]));
      }
    }
    return trimmed(result);
  }

  /** Returns ad - bc. */
  public static Approx[] cross(Approx[] a, Approx[] b, Approx[] c, Approx[] d) {
    return plusProduct(plusProduct(ZERO, a, d, false), b, c, true);
  }

  /** Drops the highest coefficients that are exactly zero. */
  static Approx[] trimmed(Approx[] p) {
    int length = p.length;
    while (length > 0 && p[length - 1].isZero()) {
      length--;
    }
    return length == p.length ? p : Arrays.copyOf(p, length);
  }

  /** Returns p(centre + scale z). */
  static Approx[] moved(Approx[] p, Approx centre, Approx scale) {
    Approx[] q = p.clone();
    Approx power = Approx.ONE;
    for (int pass = 0; pass < q.length; pass++) {
      for (int i = q.length - 2; i >= pass; i--) {
        q[i] = q[i].add(q[i + 1].multiply(centre));
      }
      q[pass] = q[pass].multiply(power);
      power = power.multiply(scale);
    }
    return q;
  }
}
