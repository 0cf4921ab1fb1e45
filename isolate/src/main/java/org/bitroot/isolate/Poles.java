package org.bitroot.isolate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.internal.algebraic.Effort;
import org.bitroot.isolate.internal.algebra.ComplexStreams;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.algebra.Gcd;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.RealStreams;
import org.bitroot.isolate.internal.algebraic.FieldAlgebra;
import org.bitroot.isolate.internal.run.Run;

/**
 * Takes the roots of divisors out of a numerator. Algebra finds common factors, and digits prove
 * that none is left: the numerator is not zero at any root of a divisor.
 */
final class Poles {
  private static final int FIRST_BITS = 128;

  /** Without algebraic input there may be no identity to find. This takes some seconds. */
  private static final long MOST_EFFORT = 1 << 27;

  private Poles() {}

  static ComplexPolynomial leftOut(ComplexPolynomial numerator, List<ComplexPolynomial> divisors) {
    ComplexStreams whole = numerator.parts().trim();
    ComplexStreams rest = whole;
    for (ComplexPolynomial divisor : divisors) {
      if (divisor.parts().trim().size() == 0) {
        throw new IllegalArgumentException("division by zero: a divisor is the zero polynomial");
      }
      for (Factor<ComplexStreams> factor : divisor.factors()) {
        rest = without(rest, factor.polynomial().trim());
      }
    }
    return rest.size() == whole.size() ? numerator : polynomial(rest);
  }

  private static ComplexPolynomial polynomial(ComplexStreams f) {
    return ComplexPolynomial.of(RealPolynomial.of(f.re()), RealPolynomial.of(f.im()));
  }

  private static ComplexStreams without(ComplexStreams numerator, ComplexStreams divisor) {
    if (numerator.size() <= 1 || divisor.size() <= 1) {
      return numerator;
    }
    if (numerator.isReal() && divisor.isReal() && numerator.isRational() && divisor.isRational()) {
      return overIntegers(numerator, RealStreams.integers(divisor.re()).orElseThrow());
    }
    boolean algebraic = numerator.isAlgebraic() && divisor.isAlgebraic();
    int cap = Limits.current().maxBits();
    List<ComplexRoot> poles =
        Roots.complex(polynomial(divisor), RootOptions.defaults().withThreads(1).withMaxBits(cap));
    ComplexStreams rest = numerator;
    for (int bits = FIRST_BITS; !isClear(rest, poles, bits); ) {
      ComplexStreams f = rest;
      Optional<ComplexStreams> common =
          Effort.attempt(
                  Math.min(algebraic ? Long.MAX_VALUE : MOST_EFFORT, 128L * bits * bits),
                  effort -> FieldAlgebra.commonFactor(f, divisor, effort))
              .filter(gcd -> gcd.size() > 1);
      if (common.isPresent()) {
        rest = quotient(rest, common.get());
      } else if (!algebraic && bits >= cap) {
        throw Run.atCap("a zero cannot be told from a pole", cap);
      } else {
        bits = Math.multiplyExact(bits, 4);
      }
    }
    return rest;
  }

  private static ComplexStreams overIntegers(ComplexStreams numerator, IntPolynomial divisor) {
    IntPolynomial f = RealStreams.integers(numerator.re()).orElseThrow();
    for (Gcd gcd = Gcd.of(f, divisor); gcd.divisor().degree() > 0; gcd = Gcd.of(f, divisor)) {
      f = gcd.first();
    }
    return ComplexStreams.of(Arrays.stream(f.toArray()).map(Real::of).toList());
  }

  /** Returns true only if f is not zero at any of the poles. */
  private static boolean isClear(ComplexStreams f, List<ComplexRoot> poles, int bits) {
    return f.size() <= 1
        || poles.stream()
            .allMatch(
                pole ->
                    isNonZero(
                        f,
                        pole.realPart().enclose(bits),
                        pole.imaginaryPart().enclose(bits),
                        bits));
  }

  private static boolean isNonZero(ComplexStreams f, Ball x, Ball y, int bits) {
    Ball re = Ball.ZERO;
    Ball im = Ball.ZERO;
    for (int i = f.size() - 1; i >= 0; i--) {
      Limits.checkpoint();
      Ball next =
          re.multiply(x, bits)
              .subtract(im.multiply(y, bits), bits)
              .add(f.re().get(i).enclose(bits), bits);
      im =
          re.multiply(y, bits)
              .add(im.multiply(x, bits), bits)
              .add(f.im().get(i).enclose(bits), bits);
      re = next;
    }
    return re.sign().isNonZero() || im.sign().isNonZero();
  }

  /**
   * Long division by a factor, whose conjugate leading coefficient over its norm is that one's
   * inverse.
   */
  private static ComplexStreams quotient(ComplexStreams f, ComplexStreams g) {
    int degree = g.size() - 1;
    Real norm = g.re().get(degree).pow(2).add(g.im().get(degree).pow(2));
    Real[] inverse = {g.re().get(degree).divide(norm), g.im().get(degree).negate().divide(norm)};
    Real[][] rest = new Real[f.size()][];
    Arrays.setAll(rest, i -> new Real[] {f.re().get(i), f.im().get(i)});
    for (int top = rest.length - 1; top >= degree; top--) {
      Limits.checkpoint();
      rest[top] = times(rest[top], inverse[0], inverse[1]);
      for (int k = Math.max(0, 2 * degree - top); k < degree; k++) {
        Real[] term = times(rest[top], g.re().get(k), g.im().get(k));
        rest[top - degree + k] =
            new Real[] {
              rest[top - degree + k][0].subtract(term[0]),
              rest[top - degree + k][1].subtract(term[1])
            };
      }
    }
    List<Real> re = Arrays.stream(rest).skip(degree).map(z -> z[0]).toList();
    return f.isReal() && g.isReal()
        ? ComplexStreams.of(re)
        : ComplexStreams.of(re, Arrays.stream(rest).skip(degree).map(z -> z[1]).toList()).trim();
  }

  private static Real[] times(Real[] z, Real re, Real im) {
    return RealStreams.isPlainlyZero(z[1]) && RealStreams.isPlainlyZero(im)
        ? new Real[] {z[0].multiply(re), Real.ZERO}
        : new Real[] {
          z[0].multiply(re).subtract(z[1].multiply(im)), z[0].multiply(im).add(z[1].multiply(re))
        };
  }
}
