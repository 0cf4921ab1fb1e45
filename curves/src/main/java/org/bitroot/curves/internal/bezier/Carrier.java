package org.bitroot.curves.internal.bezier;

import static org.bitroot.curves.internal.bezier.RealTerms.cross;
import static org.bitroot.curves.internal.bezier.RealTerms.plus;
import static org.bitroot.curves.internal.bezier.RealTerms.times;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.Subresultants;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.RealStreams;
import org.bitroot.isolate.internal.run.Run;

/**
 * The whole algebraic curve that a {@link Bezier} is a part of, exactly. Immutable.
 *
 * <p>Let c_i be the coefficient of t^i in (X, Y, W), and L_ij(P) = det(P, c_i, c_j). Bézout's
 * matrix of these linear forms is singular just on the curve, where it takes (1, t, ...) to zero.
 * So its determinant is the curve's equation, and the cofactors of its first row give t, except at
 * a cubic's singular point.
 */
final class Carrier {
  /** X, Y and W, all times a number that makes them integers if it can. */
  private final Real[][] terms = new Real[3][];

  private final int degree;
  private final boolean integral;

  Carrier(Bezier curve) {
    degree = curve.degree();
    Real[][] weighted = new Real[3][degree + 1];
    for (int i = 0; i <= degree; i++) {
      weighted[2][i] =
          curve.sector != null && i == 2 ? Bezier.lastWeight(curve.sector).exact() : Real.ONE;
      weighted[0][i] = RealStreams.times(curve.controls.get(i).across.exact(), weighted[2][i]);
      weighted[1][i] = RealStreams.times(curve.controls.get(i).up.exact(), weighted[2][i]);
    }
    Optional<IntPolynomial> integers =
        RealStreams.integers(Arrays.stream(weighted).flatMap(Arrays::stream).toList());
    integral = integers.isPresent();
    for (int axis = 0; axis < 3; axis++) {
      int start = axis * (degree + 1);
      if (integers.isPresent()) {
        Arrays.setAll(weighted[axis], i -> Real.of(integers.get().get(start + i)));
      }
      terms[axis] = RealTerms.fromBernstein(weighted[axis]);
    }
  }

  /** Returns x, for the axis 0, or y. */
  Real coordinate(int axis, Real t) {
    return RealTerms.value(terms[axis], t).divide(RealTerms.value(weight(), t));
  }

  /** Returns W without the zeros that it has unless this is an ellipse. */
  private Real[] weight() {
    return degree > 0 && RealStreams.isPlainlyZero(terms[2][degree])
        ? new Real[] {terms[2][0]}
        : terms[2];
  }

  /**
   * Returns an equation of x or y, from one of the parameter: the resultant of that with x W(t) -
   * X(t).
   */
  Optional<IntPolynomial> coordinateEquation(int axis, IntPolynomial ofParameter) {
    return scaled(axis)
        .map(
            p ->
                Bivariate.tabulate(
                    degree + 1, j -> IntPolynomial.of(p.get(0).get(j).negate(), p.get(1).get(j))))
        .filter(level -> level.degree() > 0)
        .map(
            level ->
                new Subresultants(Bivariate.inX(ofParameter.primitive()).swap(), level)
                    .get(0, new Run(0, 1, null)))
        .filter(p -> !p.isZero());
  }

  /** Returns an equation of the parameter, from one of x or y. */
  Optional<IntPolynomial> parameterEquation(int axis, IntPolynomial ofCoordinate) {
    return scaled(axis)
        .map(
            p -> {
              IntPolynomial sum = IntPolynomial.of(0);
              IntPolynomial power = IntPolynomial.ONE;
              for (int i = ofCoordinate.degree(); i >= 0; i--) {
                sum = sum.multiply(p.get(0)).add(power.multiply(ofCoordinate.get(i)));
                power = power.multiply(p.get(1));
              }
              return sum;
            })
        .filter(p -> !p.isZero());
  }

  /** Returns X or Y, and W, if they are integer polynomials. */
  private Optional<List<IntPolynomial>> scaled(int axis) {
    return Optional.of(List.of(axis, 2))
        .filter(unused -> integral)
        .map(
            rows ->
                rows.stream()
                    .map(
                        row ->
                            IntPolynomial.tabulate(
                                degree + 1, i -> terms[row][i].exact().orElseThrow().numerator()))
                    .toList());
  }

  /** Returns the numerator of x'. */
  Real[] slopeOfX() {
    Real[] top =
        cross(RealTerms.derivative(terms[0]), terms[0], RealTerms.derivative(weight()), weight());
    return Arrays.copyOf(top, Math.min(3, top.length));
  }

  /** Returns a polynomial that is zero where the abscissa is x. */
  Real[] passing(Real x) {
    return RealTerms.minus(terms[0], times(weight(), x));
  }

  /** Returns the equation of this curve along another: a polynomial in the other's parameter. */
  Real[] equationOn(Carrier other) {
    Real[][] point = {other.terms[0], other.terms[1], other.weight()};
    if (degree == 1) {
      return form(0, 1, point);
    }
    Real[][] cofactors = cofactors(point);
    Real[] sum = {Real.ZERO};
    for (int j = 0; j < degree; j++) {
      sum = plus(sum, times(form(0, j + 1, point), cofactors[j]));
    }
    return sum;
  }

  private Real[][] cofactors(Real[][] point) {
    Real[] l02 = form(0, 2, point);
    Real[] l12 = form(1, 2, point);
    if (degree == 2) {
      return new Real[][] {l12, times(l02, Real.ONE.negate())};
    }
    Real[] l03 = form(0, 3, point);
    Real[] l13 = form(1, 3, point);
    Real[] l23 = form(2, 3, point);
    Real[] middle = plus(l03, l12);
    return new Real[][] {
      cross(middle, l13, l13, l23), cross(l13, l02, l23, l03), cross(l02, middle, l03, l13)
    };
  }

  private Real[] form(int i, int j, Real[][] point) {
    Real[] sum = {Real.ZERO};
    for (int axis = 0; axis < 3; axis++) {
      Real minor = minor(i, j, axis);
      sum = RealStreams.isPlainlyZero(minor) ? sum : plus(sum, times(point[axis], minor));
    }
    return sum;
  }

  /** Returns one component of c_i × c_j. */
  private Real minor(int i, int j, int axis) {
    Real[] p = terms[(axis + 1) % 3];
    Real[] q = terms[(axis + 2) % 3];
    return plus(RealStreams.times(p[i], q[j]), RealStreams.times(p[j], q[i]).negate());
  }

  /**
   * Returns the real parameters of a point of the whole curve, also those outside the range from 0
   * to 1.
   */
  List<Real> parametersOf(PathPoint on) {
    Real[][] point = {{on.across.exact()}, {on.up.exact()}, {Real.ONE}};
    if (degree == 1) {
      int axis =
          terms[0][1].sign(64).isNonZero()
                  || (!terms[1][1].sign(64).isNonZero() && terms[0][1].signum() != 0)
              ? 0
              : 1;
      return List.of(
          point[axis][0].multiply(terms[2][0]).subtract(terms[axis][0]).divide(terms[axis][1]));
    }
    Real[][] cofactors = cofactors(point);
    return cofactors[0][0].signum() == 0
        ? singularParameters()
        : List.of(cofactors[1][0].divide(cofactors[0][0]));
  }

  /**
   * Returns the real parameters of a cubic's singular point. Two with one point have a sum σ and a
   * product π with c_1 + σ c_2 + (σ² - π) c_3 = 0.
   */
  List<Real> singularParameters() {
    if (degree < 3 || minor(2, 3, 2).signum() == 0) {
      return List.of();
    }
    Real half = minor(1, 3, 2).divide(minor(2, 3, 2)).divide(Real.of(-2));
    Real square = minor(1, 2, 2).divide(minor(2, 3, 2)).subtract(half.pow(2).multiply(Real.of(3)));
    return switch (square.signum()) {
      case -1 -> List.of();
      case 0 -> List.of(half);
      default -> List.of(half.subtract(square.sqrt()), half.add(square.sqrt()));
    };
  }
}
