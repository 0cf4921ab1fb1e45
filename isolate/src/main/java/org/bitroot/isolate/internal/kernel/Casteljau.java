package org.bitroot.isolate.internal.kernel;

import static org.bitroot.isolate.internal.kernel.Planes.DIGIT_BITS;
import static org.bitroot.isolate.internal.kernel.Planes.MASK;

import java.math.BigInteger;
import org.bitroot.bitstream.Limits;

/**
 * The Bernstein coefficients of both halves of an interval, each times 2^n, by de Casteljau's
 * algorithm without fractions on digit planes.
 */
public final class Casteljau {
  /** Digits below 2^48 + 2^14 stay below 2^62 for this many levels of additions. */
  private static final int LEVELS_PER_CARRY = 13;

  private Casteljau() {}

  /** Returns the coefficients of the left half, then those of the right. */
  public static BigInteger[][] split(BigInteger[] b) {
    int n = b.length - 1;
    Planes input = Planes.of(b);
    int planes = Planes.planesFor(input.maxBits() + n);
    long[][] row = new long[planes][n + 1];
    long[][] left = new long[planes][n + 1];
    long[] scratch = new long[n + 1];
    for (int k = 0; k < Math.min(planes, input.digits.length); k++) {
      row[k] = input.digits[k].clone();
      left[k][0] = row[k][0];
    }
    for (int done = 0; done < n; done += LEVELS_PER_CARRY) {
      Limits.checkpoint();
      int last = Math.min(n, done + LEVELS_PER_CARRY);
      int active = Planes.planesFor(input.maxBits() + last);
      for (int k = 0; k < active; k++) {
        for (int level = done + 1; level <= last; level++) {
          System.arraycopy(row[k], 1, scratch, 0, n + 1 - level);
          PlaneShift.add(row[k], scratch, n + 1 - level);
          left[k][level] = row[k][0];
        }
      }
      for (int k = active - 2; k >= 0; k--) {
        carry(row[k], row[k + 1], n + 1 - last);
      }
    }
    BigInteger[][] halves = {new Planes(left).toArray(), new Planes(row).toArray()};
    for (int i = 0; i <= n; i++) {
      halves[0][i] = halves[0][i].shiftLeft(n - i);
      halves[1][i] = halves[1][i].shiftLeft(i);
    }
    return halves;
  }

  private static void carry(long[] plane, long[] above, int length) {
    for (int i = 0; i < length; i++) {
      above[i] += plane[i] >> DIGIT_BITS;
      plane[i] &= MASK;
    }
  }
}
