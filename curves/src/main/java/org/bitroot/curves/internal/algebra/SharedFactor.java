package org.bitroot.curves.internal.algebra;

import java.util.List;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

/**
 * A common divisor of two nonzero polynomials, and what is left of each, up to constant factors.
 * Over the integers it is the greatest; for streams, see {@link StreamGcd}.
 */
public record SharedFactor(PlanePolynomial divisor, PlanePolynomial first, PlanePolynomial second) {
  /** Splits two polynomials. */
  public static SharedFactor of(PlanePolynomial f, PlanePolynomial g) {
    if (f instanceof Bivariate a && g instanceof Bivariate b) {
      Bivariate gcd = BivariateGcd.of(a, b);
      return new SharedFactor(gcd, a.divide(gcd).orElseThrow(), b.divide(gcd).orElseThrow());
    }
    StreamGcd.Split split = StreamGcd.of(f.streams(), g.streams());
    return new SharedFactor(
        ExactBivariate.of(split.divisor()).numerator(), split.first(), split.second());
  }

  /** Returns the product, which is 1 for no factors. */
  public static PlanePolynomial product(List<PlanePolynomial> factors) {
    return factors.stream()
        .reduce(
            (f, g) ->
                f instanceof Bivariate a && g instanceof Bivariate b
                    ? a.multiply(b)
                    : f.streams().multiply(g.streams()))
        .orElse(Bivariate.inX(IntPolynomial.ONE));
  }
}
