package org.bitroot.curves.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.internal.algebraic.Effort;
import org.bitroot.isolate.internal.algebra.FieldForms;
import org.bitroot.isolate.internal.algebra.RealStreams;

/**
 * Common divisors of polynomials in x and y over streams. That they divide is proven. If one is not
 * the greatest, the work on the quotients ends undecided.
 *
 * <p>Kronecker's substitution of x^s + a for y makes them univariate. A divisor of the images comes
 * from one of the polynomials if the degrees in x of it and its cofactor add up to less than s,
 * which fails only for the few a that put a common point on that curve.
 */
public final class StreamGcd {
  private static final int MOST_SHIFTS = 16;

  /** A place at which users' curves seldom do anything special. */
  private static final Rational ODD_PLACE = Rational.of(1237, 2048);

  /** A divisor of two polynomials, and what is left of each, all up to constant factors. */
  public record Split(StreamBivariate divisor, StreamBivariate first, StreamBivariate second) {}

  private StreamGcd() {}

  /** Splits two polynomials, of which the first is not zero. */
  public static Split of(StreamBivariate f, StreamBivariate g) {
    if (g.degree() < 0) {
      return new Split(f, StreamBivariate.of(Real.ONE), g);
    }
    Split none = new Split(StreamBivariate.of(Real.ONE), f, g);
    List<Real> witnesses = new ArrayList<>();
    addResultant(f, g, witnesses);
    addResultant(f.swap(), g.swap(), witnesses);
    Deferred<Split> algebra = new Deferred<>(effort -> split(f, g, effort).orElse(none));
    for (Round round : Round.all(f.isAlgebraic() && g.isAlgebraic())) {
      witnesses.removeIf(r -> r.sign(round.bits()).isNonZero());
      Optional<Split> found = witnesses.isEmpty() ? Optional.of(none) : algebra.within(round);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return none;
  }

  /** Adds a number that is zero if the two have a common factor with y in it. */
  private static void addResultant(StreamBivariate f, StreamBivariate g, List<Real> witnesses) {
    if (f.degree() > 0 && g.degree() > 0) {
      List<Real> value = new StreamSubresultants(atOddPlace(f), atOddPlace(g)).get(0, 1).digits();
      witnesses.add(value.isEmpty() ? Real.ZERO : value.get(0));
    }
  }

  /** Plain zeros stay so. Any other row keeps its place, even if it happens to vanish here. */
  private static StreamBivariate atOddPlace(StreamBivariate f) {
    Ball x = Ball.of(ODD_PLACE, 64);
    return StreamBivariate.tabulate(
        0,
        f.degree(),
        (i, j) ->
            f.coefficient(j).degree() < 0
                ? Real.ZERO
                : BallEvaluation.stream(f.coefficient(j), bits -> x, Set.of()));
  }

  private static Optional<Split> split(StreamBivariate f, StreamBivariate g, Effort effort) {
    int stride = Math.max(f.degreeInX(), g.degreeInX()) + 1;
    for (int a = 0; a < MOST_SHIFTS; a++) {
      int shift = a * (a + 4);
      List<Real> first = image(f, shift, stride, effort);
      List<Real> second = image(g, shift, stride, effort);
      List<Real> gcd = RealStreams.trim(FieldForms.gcd(first, second, effort));
      if (gcd.size() <= 1) {
        break;
      }
      StreamBivariate divisor = StreamBivariate.unflatten(gcd, stride).withPlainZeros();
      StreamBivariate p =
          StreamBivariate.unflatten(quotient(first, gcd, effort), stride).withPlainZeros();
      StreamBivariate q =
          StreamBivariate.unflatten(quotient(second, gcd, effort), stride).withPlainZeros();
      if (divisor.degreeInX() + Math.max(p.degreeInX(), q.degreeInX()) < stride) {
        return Optional.of(
            new Split(
                back(divisor, shift, effort), back(p, shift, effort), back(q, shift, effort)));
      }
    }
    return Optional.empty();
  }

  private static List<Real> image(StreamBivariate f, int shift, int stride, Effort effort) {
    return RealStreams.trim(shifted(f, shift).simplified(effort).flatten(stride));
  }

  private static StreamBivariate back(StreamBivariate f, int shift, Effort effort) {
    return shifted(f, -shift).simplified(effort).withPlainZeros();
  }

  private static StreamBivariate shifted(StreamBivariate f, int shift) {
    return f.compose(
        StreamBivariate.linear(Real.ONE, Real.ZERO, Real.ZERO),
        StreamBivariate.linear(Real.ZERO, Real.ONE, Real.of(shift)));
  }

  private static List<Real> quotient(List<Real> multiple, List<Real> divisor, Effort effort) {
    int degree = divisor.size() - 1;
    Real inverse = divisor.get(degree).reciprocal();
    var unused = inverse.enclose(0); // proves that it is defined

    List<Real> rest = new ArrayList<>(multiple);
    for (int top = rest.size() - 1; top >= degree; top--) {
      Real q = RealStreams.times(rest.get(top), inverse);
      rest.set(top, q);
      for (int k = Math.max(0, 2 * degree - top); k < degree; k++) {
        int at = top - degree + k;
        rest.set(at, rest.get(at).subtract(RealStreams.times(q, divisor.get(k))));
      }
    }
    return FieldForms.simplified(rest.subList(degree, rest.size()), effort);
  }
}
