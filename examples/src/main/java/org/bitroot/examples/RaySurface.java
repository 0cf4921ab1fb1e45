package org.bitroot.examples;

import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.Window;

/** Casts rays at a torus. One grazes it, which floating point cannot tell from a hit or a miss. */
public final class RaySurface {
  private RaySurface() {}

  /** The torus with radii 2 and 1, along a ray whose coordinates are polynomials in t. */
  private static RealPolynomial torus(RealPolynomial x, RealPolynomial y, RealPolynomial z) {
    RealPolynomial planar = x.pow(2).add(y.pow(2));
    return planar
        .add(z.pow(2))
        .add(RealPolynomial.of(3))
        .pow(2)
        .subtract(RealPolynomial.of(16).multiply(planar));
  }

  /** Runs the example. */
  public static void main(String[] arguments) {
    RootOptions ahead = RootOptions.defaults().withWindow(Window.atLeast(Real.ZERO));
    for (double height : new double[] {Math.nextDown(1.0), 1, Math.nextUp(1.0)}) {
      RealPolynomial f =
          torus(RealPolynomial.of(-5, 1), RealPolynomial.of(0.1), RealPolynomial.of(height));
      StringBuilder line = new StringBuilder("z = " + height + ":");
      for (RealRoot t : Roots.real(f, ahead)) {
        line.append(t.multiplicity() % 2 == 0 ? " touches at " : " crosses at ");
        line.append(t.toBigDecimal(10));
      }
      System.out.println(line);
    }
  }
}
