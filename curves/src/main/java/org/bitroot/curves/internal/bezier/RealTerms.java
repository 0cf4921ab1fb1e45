package org.bitroot.curves.internal.bezier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.Window;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.RealStreams;

/** Short polynomials as arrays of ascending exact coefficients. */
final class RealTerms {
  private RealTerms() {}

  static Real[] times(Real[] p, Real[] q) {
    Real[] product = new Real[p.length + q.length - 1];
    Arrays.fill(product, Real.ZERO);
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < q.length; j++) {
        product[i + j] = plus(product[i + j], RealStreams.times(p[i], q[j]));
      }
    }
    return product;
  }

  static Real[] times(Real[] p, Real factor) {
    return times(p, new Real[] {factor});
  }

  static Real plus(Real a, Real b) {
    return RealStreams.isPlainlyZero(a) ? b : RealStreams.isPlainlyZero(b) ? a : a.add(b);
  }

  static Real[] plus(Real[] p, Real[] q) {
    Real[] sum = new Real[Math.max(p.length, q.length)];
    Arrays.setAll(sum, i -> i >= p.length ? q[i] : i >= q.length ? p[i] : plus(p[i], q[i]));
    return sum;
  }

  static Real[] minus(Real[] p, Real[] q) {
    return plus(p, Arrays.stream(q).map(Real::negate).toArray(Real[]::new));
  }

  /** Returns ad - bc. */
  static Real[] cross(Real[] a, Real[] b, Real[] c, Real[] d) {
    return minus(times(a, d), times(b, c));
  }

  static Real[] derivative(Real[] p) {
    return p.length == 1
        ? new Real[] {Real.ZERO}
        : RealStreams.derivative(Arrays.asList(p), 1).toArray(Real[]::new);
  }

  static Real value(Real[] p, Real t) {
    return RealStreams.evaluate(Arrays.asList(p), t);
  }

  /** Returns the polynomial with these Bernstein coefficients. */
  static Real[] fromBernstein(Real[] controls) {
    return Bezier.fromBernstein(
        controls,
        (a, b) -> a.equals(b) ? Real.ZERO : a.subtract(b),
        c -> RealStreams.times(c, Real.of(controls.length - 1)));
  }

  /** Returns whether a polynomial is proven to be zero. */
  static boolean isZero(Real[] p) {
    return Arrays.stream(p).noneMatch(c -> c.sign(64).isNonZero())
        && Arrays.stream(p).allMatch(RealStreams::isZero);
  }

  /**
   * Returns the distinct roots of a nonzero polynomial from 0 to 1: those from lo to hi, and
   * perhaps more.
   */
  static List<Real> roots(Real[] terms, double lo, double hi) {
    List<Real> p = RealStreams.trim(Arrays.asList(terms));
    if (p.size() == 2 && p.get(1).sign(64).isNonZero()) {
      return List.of(p.get(0).negate().divide(p.get(1)));
    }
    Window window = Window.closed(Real.of(Math.max(0, lo)), Real.of(Math.min(1, hi)));
    RootOptions options =
        RootOptions.defaults()
            .withThreads(1)
            .withMaxBits(Limits.current().maxBits())
            .withWindow(window);
    return Roots.real(RealPolynomial.of(p), options).stream().map(RealRoot::asReal).toList();
  }

  /** Returns a multiple with integer coefficients, if it is rational and not zero. */
  static Optional<IntPolynomial> integers(Real[] p) {
    return RealStreams.integers(Arrays.asList(p)).filter(q -> !q.isZero());
  }
}
