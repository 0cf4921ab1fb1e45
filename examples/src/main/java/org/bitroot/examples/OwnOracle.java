package org.bitroot.examples;

import java.math.BigInteger;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;

/** A coefficient known only through a program that prints its bits: the Thue–Morse constant. */
public final class OwnOracle {
  private OwnOracle() {}

  /** Returns an integer m with |x - m / 2^bits| at most 2^-bits: here, the first bits of x. */
  private static BigInteger thueMorse(int bits) {
    BigInteger m = BigInteger.ZERO;
    for (int k = 0; k < bits; k++) {
      m = m.shiftLeft(1).add(BigInteger.valueOf(Integer.bitCount(k) % 2));
    }
    return m;
  }

  /** Runs the example. */
  public static void main(String[] arguments) {
    Real tau = Real.fromOracle(OwnOracle::thueMorse);
    for (RealRoot root : Roots.real(RealPolynomial.of(tau.negate(), Real.ZERO, Real.ONE))) {
      System.out.println(root.toBigDecimal(20));
    }
    System.out.println("bits drawn: " + tau.bitsRequested());
  }
}
