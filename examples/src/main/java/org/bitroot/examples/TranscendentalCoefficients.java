package org.bitroot.examples;

import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;

/** Solves a polynomial with π and √2 in it, then uses a root as a coefficient. */
public final class TranscendentalCoefficients {
  private TranscendentalCoefficients() {}

  /** Runs the example. */
  public static void main(String[] arguments) {
    RealPolynomial f = RealPolynomial.parse("x^5 - pi*x + sqrt(2)");
    for (RealRoot root : Roots.real(f)) {
      System.out.println(root.toBigDecimal(50));
    }

    Real smallest = Roots.real(f).get(0).asReal();
    RealPolynomial g = RealPolynomial.of(smallest, Real.ZERO, Real.ONE);
    System.out.println("x^2 + smallest has " + Roots.countReal(g) + " real roots");
  }
}
