package org.bitroot.examples;

import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;

/** How many bits of its coefficients does a solver read, as two roots draw together? */
public final class AdaptivePrecision {
  private AdaptivePrecision() {}

  /** Prints, as CSV, k and the bits read for two roots that are about 2^-k apart. */
  public static void main(String[] arguments) {
    System.out.println("k,bits");
    for (int k = 100; k <= 1600; k *= 2) {
      RealPolynomial f = RealPolynomial.parse("(x - pi)^2*(x + e) - 4^-" + k);
      System.out.println(k + "," + Roots.searchReal(f, RootOptions.defaults()).statistics().bits());
    }
  }
}
