package org.bitroot.cli.experiment;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.bitroot.isolate.RealPolynomial;

/** The integer polynomials of Table 1 in Tsigaridas and Emiris (2006). */
public enum Family {
  /** n! times Laguerre's. */
  L,
  /** Chebyshev's of the first kind. */
  C1,
  /** Chebyshev's of the second kind. */
  C2,
  /** Wilkinson's, with the roots 1 to n. */
  W,
  /** Mignotte's, with two very close roots. */
  M1,
  /** A product of two of Mignotte's, each of half the degree. */
  M2,
  /** Seeded random coefficients from -1000 to 1000. */
  R1,
  /** The same, but monic. */
  R2;

  /** Returns the member of degree n, at least 6; for M2, of the even degree at most n. */
  public RealPolynomial of(int n) {
    return switch (this) {
      case L -> laguerre(n);
      case C1 -> chebyshev(n, 0);
      case C2 -> chebyshev(n, 1);
      case W -> wilkinson(n);
      case M1 -> RealPolynomial.parse("x^" + n + "-2*(101*x-1)^2");
      case M2 ->
          RealPolynomial.parse(
              "(x^d-2*(101*x-1)^2)*(x^d-2*((101+1/101)*x-1)^2)*101^2".replace("d", "" + n / 2));
      case R1 -> random(n, false);
      case R2 -> random(n, true);
    };
  }

  private static RealPolynomial laguerre(int n) {
    BigInteger[] c = new BigInteger[n + 1];
    c[n] = BigInteger.valueOf(n % 2 == 0 ? 1 : -1);
    for (int k = n; k > 0; k--) {
      c[k - 1] = ratio(c[k], -(long) k * k, n - k + 1L);
    }
    return RealPolynomial.of(c);
  }

  /** Both kinds follow from their differential equations; {@code second} is 0 or 1. */
  private static RealPolynomial chebyshev(int n, int second) {
    BigInteger[] c = new BigInteger[n + 1];
    Arrays.fill(c, BigInteger.ZERO);
    c[n] = BigInteger.ONE.shiftLeft(n - 1 + second);
    for (int k = n; k >= 2; k -= 2) {
      c[k - 2] = ratio(c[k], -(long) k * (k - 1), (n - k + 2L) * (n + k - 2L + 2L * second));
    }
    return RealPolynomial.of(c);
  }

  private static RealPolynomial wilkinson(int n) {
    BigInteger[] c = new BigInteger[n + 1];
    Arrays.fill(c, BigInteger.ZERO);
    c[0] = BigInteger.ONE;
    for (int root = 1; root <= n; root++) {
      for (int k = root; k >= 0; k--) {
        c[k] = c[k].multiply(BigInteger.valueOf(-root)).add(k > 0 ? c[k - 1] : BigInteger.ZERO);
      }
    }
    return RealPolynomial.of(c);
  }

  private static RealPolynomial random(int n, boolean monic) {
    Random random = new Random(101);
    long[] c = new long[n + 1];
    Arrays.setAll(c, i -> random.nextInt(2001) - 1000L);
    c[n] = monic || c[n] == 0 ? 1 : c[n];
    return RealPolynomial.of(c);
  }

  private static BigInteger ratio(BigInteger c, long numerator, long denominator) {
    return c.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
  }
}
