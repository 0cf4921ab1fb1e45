package org.bitroot.curves.internal.filter;

import org.bitroot.isolate.internal.kernel.Doubles;

/** Newton's method in doubles, kept within a bracket. It proposes, and proves nothing. */
public final class Newton {
  private static final int MOST_STEPS = 64;

  private Newton() {}

  /** Returns about where p passes a level, once, between lo and hi. */
  public static double root(double[] p, double level, double lo, double hi, boolean rising) {
    double a = lo;
    double b = hi;
    double z = (a + b) / 2;
    for (int step = 0; step < MOST_STEPS; step++) {
      double value = Doubles.value(p, z) - level;
      if ((value < 0) == rising) {
        a = z;
      } else {
        b = z;
      }
      double next = z - value / Doubles.slope(p, z);
      if (Math.abs(next - z) <= 0x1p-32 * Math.abs(z)) {
        return Math.max(lo, Math.min(hi, next));
      }
      z = a < next && next < b ? next : (a + b) / 2;
    }
    return z;
  }
}
