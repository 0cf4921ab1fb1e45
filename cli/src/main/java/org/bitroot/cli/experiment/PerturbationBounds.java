package org.bitroot.cli.experiment;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;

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
    List<Point> roots = roots(f);
    double leastProduct = Double.POSITIVE_INFINITY;
    double leastSeparation = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      double separation = Double.POSITIVE_INFINITY;
      double slope = 0;
      for (int j = 0; j < n; j++) {
        if (j != i) {
          double distance = log2(roots.get(i).minus(roots.get(j)).norm()) / 2;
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

  private record Point(Dyadic re, Dyadic im) {
    Point minus(Point other) {
      return new Point(re.subtract(other.re), im.subtract(other.im));
    }

    Point times(Point other, int bits) {
      return new Point(
          re.multiply(other.re).subtract(im.multiply(other.im)).round(bits, RoundingMode.DOWN),
          re.multiply(other.im).add(im.multiply(other.re)).round(bits, RoundingMode.DOWN));
    }

    Dyadic norm() {
      return re.multiply(re).add(im.multiply(im));
    }
  }

  /** Approximates all roots by the Weierstrass iteration. The bounds only need their distances. */
  private static List<Point> roots(RealPolynomial f) {
    int n = f.degree();
    int bits = 200 + (n > 60 ? 0 : 10 * n);
    List<Point> z = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double angle = (2 * Math.PI * i + 0.7) / n;
      z.add(new Point(Dyadic.of(Math.cos(angle)), Dyadic.of(Math.sin(angle))));
    }
    for (int round = 0, moved = n; moved > 0 && round < 50 * bits; round++) {
      moved = 0;
      for (int i = 0; i < n; i++) {
        Point value = new Point(Dyadic.ZERO, Dyadic.ZERO);
        Point product = new Point(f.coefficient(n).enclose(64).midpoint(), Dyadic.ZERO);
        for (int k = n; k >= 0; k--) {
          value =
              value
                  .times(z.get(i), bits)
                  .minus(new Point(f.coefficient(k).enclose(64).midpoint().negate(), Dyadic.ZERO));
          product = k == i || k == n ? product : product.times(z.get(i).minus(z.get(k)), bits);
        }
        long scale = product.norm().floorLog2();
        Dyadic inverse =
            Dyadic.of(1 / product.norm().scaleByPowerOfTwo(-scale).doubleValue())
                .scaleByPowerOfTwo(-scale);
        Point step =
            value.times(
                new Point(product.re.multiply(inverse), product.im.multiply(inverse).negate()),
                bits);
        moved += step.norm().signum() != 0 && step.norm().floorLog2() > -bits * 3L / 4 ? 1 : 0;
        z.set(i, z.get(i).minus(step).times(new Point(Dyadic.ONE, Dyadic.ZERO), bits));
      }
    }
    return z;
  }
}
