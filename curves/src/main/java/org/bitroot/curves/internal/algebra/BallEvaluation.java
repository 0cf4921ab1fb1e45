package org.bitroot.curves.internal.algebra;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.RealStreams;

/** Polynomials at balls. */
public final class BallEvaluation {
  private BallEvaluation() {}

  /** Returns p at a number, which is given by its enclosures to so many bits. */
  public static Real stream(Univariate p, IntFunction<Ball> x, Set<String> assumptions) {
    return RealStreams.source(
        bits -> enclose(p, x, bits), Sets.union(p.assumptions(), assumptions).immutableCopy());
  }

  /** Returns a ball of radius at most 2^-bits around p at such a number. */
  public static Ball enclose(Univariate p, IntFunction<Ball> x, int bits) {
    long size = Math.max(0, x.apply(0).abs().hi().add(Dyadic.ONE).floorLog2() + 1);
    for (int extra = Math.toIntExact(p.bitLength() + p.degree() * size + 16); ; extra *= 2) {
      // Rounding up to a multiple of 64 lets the coefficients of a fibre share one refinement.
      int precision = (bits + extra + 63) / 64 * 64;
      Ball value = p.value(x.apply(precision), precision);
      if (value.radius().compareTo(Dyadic.of(1, -bits)) <= 0) {
        return value;
      }
    }
  }

  /** Encloses a polynomial's values on a ball. */
  public static Ball horner(int degree, IntFunction<Ball> coefficient, Ball x, int precision) {

    Limits.checkpoint();
    Ball sum = Ball.ZERO;
    for (int i = degree; i >= 0; i--) {
      sum = sum.multiply(x, precision).add(coefficient.apply(i), precision);
    }
    return sum;
  }

  /**
   * Returns the order of the first Taylor coefficient at re + i im that is clear of zero, or {@code
   * limit} if that is less. So it bounds the multiplicity of a root there.
   */
  public static int orderBound(Ball[] coefficients, Ball re, Ball im, int limit, int precision) {
    Ball[] a = coefficients.clone();
    Ball[] b = new Ball[a.length];
    Arrays.fill(b, Ball.ZERO);
    for (int order = 0; order < Math.min(limit, a.length); order++) {
      Limits.checkpoint();
      for (int j = a.length - 2; j >= order; j--) {
        a[j] =
            a[j].add(a[j + 1].multiply(re, precision), precision)
                .subtract(b[j + 1].multiply(im, precision), precision);
        b[j] =
            b[j].add(a[j + 1].multiply(im, precision), precision)
                .add(b[j + 1].multiply(re, precision), precision);
      }
      if (a[order].sign().isNonZero() || b[order].sign().isNonZero()) {
        return order;
      }
    }
    return limit;
  }
}
