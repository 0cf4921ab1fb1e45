package org.bitroot.isolate.internal.approx;

import org.bitroot.bitstream.Dyadic;
import org.bitroot.isolate.internal.kernel.Log2;

/**
 * The value and the derivative of a polynomial at a complex point, with log2 of their errors.
 *
 * @param starved whether the precision cap made the errors larger than was asked for
 */
public record Jet(
    Complex value, double valueError, Complex slope, double slopeError, boolean starved) {
  /**
   * Evaluates at z, in pairs of doubles if they suffice.
   *
   * @param scale the derivative times 2^scale is to be as exact as the value
   */
  public static Jet at(ComplexCoefficients f, Complex z, long scale, double wanted, int cap) {
    if (!z.isZero()) {
      double lambda = z.logSize();
      long k = (long) Math.floor(lambda);
      Complex y = z.scale(-k);
      double re = y.re().doubleValue();
      double im = y.im().doubleValue();
      if (Ring.compensatedError(f, lambda) <= wanted
          && Dyadic.of(re).equals(y.re())
          && Dyadic.of(im).equals(y.im())) {
        Jet jet = Ring.jet(f, re, im, k);
        if (jet.valueError <= wanted && jet.slopeError + (double) scale <= wanted) {
          return jet;
        }
      }
    }
    // Both terms are as exact at a radius that barely widens the disc, and that saves bits.
    long radius = (long) Math.max((double) scale, z.logSize() - Log2.ceil(f.degree()));
    ComplexSeries series = ComplexSeries.firstTerms(f, z, radius, 2, wanted, cap);
    return new Jet(
        series.term(0),
        series.error(),
        series.term(1).scale(-radius),
        series.error() - (double) radius,
        series.starved());
  }

  /** Returns log2 of a bound on |f / f'|, which is infinite unless f' is clear of zero. */
  public double logNewtonBound() {
    return slope.logSize() > slopeError + 4
        ? Log2.sum(value.logSize(), valueError) - slope.logSize() + 0.125
        : Double.POSITIVE_INFINITY;
  }
}
