package org.bitroot.isolate.internal.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.bitroot.isolate.internal.kernel.PrimeField;

/** Rebuilds integers from their residues, one prime at a time, in the symmetric range. */
public final class ChineseRemainders {
  private final BigInteger[] values;
  private BigInteger modulus = BigInteger.ONE;

  /** Starts with no knowledge of {@code count} integers. */
  public ChineseRemainders(int count) {
    values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
  }

  /** Takes in the residues modulo a new prime, and returns whether any value changed. */
  public boolean add(PrimeField field, long[] residues) {
    long inverse = field.inverse(field.reduce(modulus));
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      long digit = field.multiply(field.subtract(residues[i], field.reduce(values[i])), inverse);
      if (digit != 0) {
        long balanced = 2 * digit > field.prime() ? digit - field.prime() : digit;
        values[i] = values[i].add(modulus.multiply(BigInteger.valueOf(balanced)));
        changed = true;
      }
    }
    modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
    return changed;
  }

  /** Returns the integers of least size with the residues seen so far. */
  public BigInteger[] values() {
    return values.clone();
  }
}
