package org.bitroot.curves.internal.tracing;

import java.math.BigInteger;
import java.util.Arrays;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.internal.BigInts;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.isolate.internal.algebra.Shifts;

/**
 * Tests whether a curve keeps clear of line segments over one interval of x, by Descartes' rule.
 */
final class Corridor {
  private final long unit;
  private final int total;

  /** The curve, with x = lo + (hi - lo) t and y in units, scaled to integers; ascending in y. */
  private final BigInteger[][] rows;

  /** Prepares for segments whose ends, like lo and hi, are multiples of 2^unit, for unit ≤ 0. */
  Corridor(Bivariate f, Dyadic lo, Dyadic hi, long unit) {
    this.unit = unit;
    this.total = f.totalDegree();
    this.rows = new BigInteger[f.degree() + 1][];
    BigInteger width = hi.subtract(lo).floorScaled(unit);
    for (int j = 0; j < rows.length; j++) {
      BigInteger[] row = f.row(j).toArray();
      for (int i = 0; i < row.length; i++) {
        row[i] = BigInts.shift(row[i], -unit * (total - i - j));
      }
      rows[j] = Shifts.by(row, lo.floorScaled(unit));
      BigInteger power = BigInteger.ONE;
      for (int i = 1; i < row.length; i++) {
        power = power.multiply(width);
        rows[j][i] = rows[j][i].multiply(power);
      }
    }
  }

  /** Returns true only if the curve misses the closed segment from (lo, start) to (hi, end). */
  boolean isClear(Dyadic start, Dyadic end) {
    BigInteger offset = start.floorScaled(unit);
    BigInteger slope = end.floorScaled(unit).subtract(offset);
    BigInteger[] p = new BigInteger[total + 1];
    Arrays.fill(p, BigInteger.ZERO);
    for (int j = rows.length - 1; j >= 0; j--) {
      for (int i = total - j; i >= 0; i--) {
        p[i] =
            p[i].multiply(offset)
                .add(i > 0 ? p[i - 1].multiply(slope) : BigInteger.ZERO)
                .add(i < rows[j].length ? rows[j][i] : BigInteger.ZERO);
      }
    }
    BigInteger[] q = Shifts.byOne(Shifts.reverse(p));
    return q[0].signum() != 0 && q[total].signum() != 0 && Shifts.variations(q) == 0;
  }
}
