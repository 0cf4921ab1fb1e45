package org.bitroot.isolate.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.bitroot.bitstream.Limits;
import org.bitroot.isolate.internal.algebra.Shifts;
import org.bitroot.isolate.internal.kernel.Log2;
import org.bitroot.isolate.solver.RootBound;

/**
 * Strict bounds on positive roots, as exponents of two. Each bound pairs every term of the wrong
 * sign with a share of a higher term of the leading sign, and finds where the share outweighs it.
 */
final class PositiveRoots {
  /** Covers the rounding of logarithms below 2^32. */
  private static final double MARGIN = 0x1p-16;

  private final BigInteger[] a;
  private final double[] size;
  private final int n;

  private PositiveRoots(BigInteger[] a) {
    this.a = a;
    this.n = a.length - 1;
    this.size = Arrays.stream(a).mapToDouble(Log2::of).toArray();
  }

  /**
   * PLB: returns e with 2^e below the positive roots of p, which has p(0) ≠ 0 and a sign change.
   */
  static long lowerBound(BigInteger[] p, RootBound bound) {
    return -upperBound(Shifts.reverse(p), bound);
  }

  /** Returns e with 2^e above the positive roots of p, which has a sign change and no last zero. */
  static long upperBound(BigInteger[] p, RootBound bound) {
    PositiveRoots roots = new PositiveRoots(p);
    return switch (bound) {
      case CAUCHY -> above(roots.againstLeading(Log2.of((double) roots.opponents())));
      case KIOUSTELIDIS -> above(roots.againstLeading(0)) + 1;
      case HONG -> roots.hong();
      case LOCAL_MAX_QUADRATIC -> above(roots.localMaxQuadratic());
    };
  }

  private static long above(double exponent) {
    return (long) Math.floor(exponent + MARGIN) + 1;
  }

  /** Returns 1 for a term of the leading sign, and -1 for an opponent. */
  private int side(int i) {
    return a[i].signum() * a[n].signum();
  }

  private int opponents() {
    int count = 0;
    for (int i = 0; i < n; i++) {
      count += side(i) < 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns where a share 2^-split of the leading term outweighs each opponent. */
  private double againstLeading(double split) {
    double bound = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      if (side(i) < 0) {
        bound = Math.max(bound, (split + size[i] - size[n]) / (n - i));
      }
    }
    return bound;
  }

  /** Sharma's procedure U. */
  private long hong() {
    long[] floorLog = Arrays.stream(a).mapToLong(c -> c.abs().bitLength() - 1L).toArray();
    long bound = Long.MIN_VALUE;
    for (int i = 0; i < n; i++) {
      if (side(i) < 0) {
        Limits.checkpoint();
        long best = Long.MAX_VALUE;
        for (int j = i + 1; j <= n && best > bound; j++) {
          if (side(j) > 0) {
            best = Math.min(best, Math.floorDiv(floorLog[i] - floorLog[j] - 1, j - i) + 2);
          }
        }
        bound = Math.max(bound, best);
      }
    }
    return bound + 1;
  }

  /** A term gives half of itself to the first opponent that picks it, a quarter to the next... */
  private double localMaxQuadratic() {
    int[] uses = new int[n + 1];
    double bound = Double.NEGATIVE_INFINITY;
    for (int i = n - 1; i >= 0; i--) {
      if (side(i) < 0) {
        Limits.checkpoint();
        double best = Double.POSITIVE_INFINITY;
        int partner = n;
        for (int j = i + 1; j <= n; j++) {
          double here = (uses[j] + 1 + size[i] - size[j]) / (j - i);
          if (side(j) > 0 && here < best) {
            best = here;
            partner = j;
          }
        }
        uses[partner]++;
        bound = Math.max(bound, best);
      }
    }
    return bound;
  }
}
