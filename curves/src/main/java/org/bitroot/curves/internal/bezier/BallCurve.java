package org.bitroot.curves.internal.bezier;

import java.util.Arrays;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.curves.internal.algebra.BallEvaluation;

/**
 * A curve that is no sector, in balls of one precision. Its digits cost far less than those of
 * exact roots.
 */
final class BallCurve {
  private final Ball[][] terms = new Ball[2][];
  private final int precision;

  BallCurve(Bezier curve, int precision) {
    this.precision = precision;
    for (int axis = 0; axis < 2; axis++) {
      Ball[] p = new Ball[curve.degree() + 1];
      for (int i = 0; i < p.length; i++) {
        p[i] =
            (axis == 0 ? curve.controls.get(i).across : curve.controls.get(i).up)
                .enclose(precision);
      }
      terms[axis] =
          Bezier.fromBernstein(p, (a, b) -> a.subtract(b, precision), a -> times(a, p.length - 1));
    }
  }

  private Ball times(Ball x, int factor) {
    return x.multiply(Ball.of(Dyadic.of(factor)), precision);
  }

  Ball value(int axis, Ball t) {
    return BallEvaluation.horner(terms[axis].length - 1, i -> terms[axis][i], t, precision);
  }

  Ball slope(int axis, Ball t) {
    return BallEvaluation.horner(
        terms[axis].length - 2, i -> times(terms[axis][i + 1], i + 1), t, precision);
  }

  /** Returns the integral of x dy - y dx between two parameters. */
  Ball moment(Ball from, Ball to) {
    int degree = terms[0].length - 1;
    Ball[] integral = new Ball[2 * degree];
    Arrays.fill(integral, Ball.ZERO);
    for (int j = 1; j <= degree; j++) {
      for (int i = 0; i < j; i++) {
        Ball term = times(cross(terms[0][i], terms[1][i], terms[0][j], terms[1][j]), j - i);
        integral[i + j] =
            integral[i + j].add(term.divide(Ball.of(Dyadic.of(i + j)), precision), precision);
      }
    }
    return BallEvaluation.horner(integral.length - 1, k -> integral[k], to, precision)
        .subtract(
            BallEvaluation.horner(integral.length - 1, k -> integral[k], from, precision),
            precision);
  }

  /** Returns ad - bc. */
  Ball cross(Ball a, Ball b, Ball c, Ball d) {
    return a.multiply(d, precision).subtract(b.multiply(c, precision), precision);
  }
}
