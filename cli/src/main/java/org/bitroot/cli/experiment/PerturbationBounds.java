package org.bitroot.cli.experiment;

import java.util.List;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.ComplexRoot;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;

/**
 * The bits after the binary point that three bounds ask of a square-free polynomial's coefficients.
 *
 * @param lemma2 to keep each root within 1/n of its separation, by Sagraloff's Lemma 2
 * @param schonhage the same by Schönhage's bound
 * @param theorem14 the ρ from which on ISO* must succeed
 */
record PerturbationBounds(long lemma2, long schonhage, long theorem14) {
  static PerturbationBounds of(RealPolynomial f) {
    int n = f.degree();
    List<ComplexRoot> roots = Roots.complex(f, RootOptions.defaults().withDigits(10 + 2 * n));
    double leastProduct = Double.POSITIVE_INFINITY;
    double leastSeparation = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      double separation = Double.POSITIVE_INFINITY;
      double slope = 0;
      for (int j = 0; j < n; j++) {
        if (j != i) {
          Rational dx = roots.get(i).re().subtract(roots.get(j).re());
          Rational dy = roots.get(i).im().subtract(roots.get(j).im());
          double distance = log2(Ball.of(dx.pow(2).add(dy.pow(2)), 64).midpoint()) / 2;
          separation = Math.min(separation, distance);
          slope += distance;
        }
      }
      leastProduct = Math.min(leastProduct, separation + slope);
      leastSeparation = Math.min(leastSeparation, separation);
    }
    double monic = log2(4.0 * n * n) - leastProduct;
    Real norm = f.coefficients().stream().map(Real::abs).reduce(Real.ZERO, Real::add);
    return new PerturbationBounds(
        (long) Math.ceil(monic - log2(f.coefficient(n).enclose(64).midpoint())),
        (long) Math.ceil(n * (log2(9.0 * n) - leastSeparation) - log2(norm.enclose(64).midpoint())),
        (long) Math.ceil(monic + log2(128.0 * n * n)));
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  private static double log2(Dyadic x) {
    return (double) x.floorLog2() + log2(x.abs().scaleByPowerOfTwo(-x.floorLog2()).doubleValue());
  }
}
