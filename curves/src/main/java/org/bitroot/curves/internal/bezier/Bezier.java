package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.filter.ApproxPolynomials;
import org.bitroot.curves.internal.filter.Newton;
import org.bitroot.curves.internal.filter.SimpleRoots;
import org.bitroot.isolate.internal.kernel.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A curve x = X(t)/W(t), y = Y(t)/W(t) for t from 0 to 1, by its control points. It is a point, a
 * line, a parabola, a true cubic or a sector of an ellipse, so it passes no stretch twice. W is 1
 * but on a sector, where it is 1 + (reach t)². Thread-safe.
 */
public final class Bezier {
  final List<PathPoint> controls;
  final Ellipse.@Nullable Sector sector;

  /** The Bernstein coefficients of X, Y, and on a sector W. */
  final Approx[][] weighted;

  /** Their ascending coefficients, and the numerators of the derivatives of x and y. */
  private final Approx[][] terms;

  private final Approx[][] slopes;
  private final double[][] rough;
  private final Cut first;
  private final Cut last;
  private volatile @Nullable Carrier carrier;
  private volatile @Nullable List<Cut> turns;

  Bezier(List<PathPoint> controls, Ellipse.@Nullable Sector sector) {
    int n = controls.size() - 1;
    this.controls = controls;
    this.sector = sector;
    this.first = new Cut(Scalar.ZERO, controls.get(0));
    this.last = n == 0 ? first : new Cut(Scalar.ONE, controls.get(n));
    this.weighted = new Approx[sector == null ? 2 : 3][n + 1];
    for (int i = 0; i <= n; i++) {
      weighted[0][i] = controls.get(i).nearX();
      weighted[1][i] = controls.get(i).nearY();
    }
    if (sector != null) {
      Approx weight = lastWeight(sector).near();
      weighted[2] = new Approx[] {Approx.ONE, Approx.ONE, weight};
      weighted[0][2] = weighted[0][2].multiply(weight);
      weighted[1][2] = weighted[1][2].multiply(weight);
    }
    this.terms = new Approx[weighted.length][];
    this.rough = new double[weighted.length][n + 1];
    for (int axis = 0; axis < terms.length; axis++) {
      terms[axis] = fromBernstein(weighted[axis], Approx::subtract, c -> c.multiply(Approx.of(n)));
      for (int i = 0; i <= n; i++) {
        rough[axis][i] = terms[axis][i].mid();
      }
    }
    this.slopes = new Approx[][] {slope(terms, 0), slope(terms, 1)};
  }

  static Scalar lastWeight(Ellipse.Sector sector) {
    return sector.reach().multiply(sector.reach()).add(Scalar.ONE);
  }

  /**
   * Returns the ascending coefficients, from differences. Up to degree 3, the inner binomials all
   * equal the degree.
   */
  static <T> T[] fromBernstein(
      T[] controls, BinaryOperator<T> minus, UnaryOperator<T> timesDegree) {
    T[] p = controls.clone();
    for (int k = 1; k < p.length; k++) {
      for (int i = p.length - 1; i >= k; i--) {
        p[i] = minus.apply(p[i], p[i - 1]);
      }
    }
    for (int k = 1; k < p.length - 1; k++) {
      p[k] = timesDegree.apply(p[k]);
    }
    return p;
  }

  /** On a sector the terms of degree 3 cancel. */
  private static Approx[] slope(Approx[][] terms, int axis) {
    Approx[] derivative = ApproxPolynomials.derivative(terms[axis]);
    if (terms.length == 2) {
      return derivative;
    }
    Approx[] top =
        ApproxPolynomials.cross(
            derivative, terms[axis], ApproxPolynomials.derivative(terms[2]), terms[2]);
    return Arrays.copyOf(top, Math.min(3, top.length));
  }

  /** Returns the line between two points, or the point if they are one. */
  public static Bezier line(PathPoint from, PathPoint to) {
    return new Bezier(from.isAt(to) ? List.of(from) : List.of(from, to), null);
  }

  int degree() {
    return controls.size() - 1;
  }

  /** Returns the whole of it. */
  public Trim whole() {
    return new Trim(this, first, last, false);
  }

  Carrier carrier() {
    Carrier known = carrier;
    if (known == null) {
      known = new Carrier(this);
      carrier = known;
    }
    return known;
  }

  /** Encloses x, for the axis 0, or y. */
  Approx near(int axis, Approx t) {
    Approx top = ApproxPolynomials.value(terms[axis], t);
    return sector == null ? top : top.divide(ApproxPolynomials.value(terms[2], t));
  }

  /** Encloses its derivative. */
  Approx nearSlope(int axis, Approx t) {
    Approx top = ApproxPolynomials.value(slopes[axis], t);
    if (sector == null) {
      return top;
    }
    Approx weight = ApproxPolynomials.value(terms[2], t);
    return top.divide(weight.multiply(weight));
  }

  /** Returns about x or y. */
  double rough(int axis, double t) {
    return Doubles.value(rough[axis], t) / (sector == null ? 1 : Doubles.value(rough[2], t));
  }

  double roughSlope(int axis, double t) {
    double slope = Doubles.slope(rough[axis], t);
    return sector == null
        ? slope
        : (slope - rough(axis, t) * Doubles.slope(rough[2], t)) / Doubles.value(rough[2], t);
  }

  /** Returns about the parameter of an x, in a range where that is monotone. */
  double roughParameter(double x, double lo, double hi, boolean rising) {
    if (sector == null) {
      return Newton.root(rough[0], x, lo, hi, rising);
    }
    double[] p = new double[3];
    Arrays.setAll(p, i -> rough[0][i] - x * rough[2][i]);
    return Newton.root(p, 0, lo, hi, rising);
  }

  /** Returns x or y at a parameter. On a line that keeps it, that needs no exact parameter. */
  Scalar coordinate(int axis, Scalar t) {
    return keeps(axis)
        ? control(axis, 0)
        : new Scalar(
            near(axis, t.near()),
            () -> carrier().coordinate(axis, t.exact()),
            t.hasEquation()
                ? () -> t.equation().flatMap(p -> carrier().coordinateEquation(axis, p))
                : Scalar.Equation.NONE);
  }

  /** Returns whether this is a line on which x, or y, is constant. */
  boolean keeps(int axis) {
    return degree() == 1 && control(axis, 0).compare(control(axis, 1)) == 0;
  }

  private Scalar control(int axis, int index) {
    return axis == 0 ? controls.get(index).across : controls.get(index).up;
  }

  Cut at(Scalar t) {
    return new Cut(t, new PathPoint(coordinate(0, t), coordinate(1, t)));
  }

  /**
   * Returns, ascending, the places strictly between 0 and 1 where x' is zero. A vertical line has
   * none.
   */
  List<Cut> turns() {
    List<Cut> known = turns;
    if (known == null) {
      known =
          isPlainlyMonotone()
              ? List.of()
              : nearTurns().orElseGet(this::exactTurns).stream().map(this::at).toList();
      turns = known;
    }
    return known;
  }

  private boolean isPlainlyMonotone() {
    int direction = 0;
    for (int i = 1; i <= degree() && degree() > 1; i++) {
      int step = control(0, i).compare(control(0, i - 1));
      if (step * direction < 0) {
        return false;
      }
      direction = step == 0 ? direction : step;
    }
    return true;
  }

  private Optional<List<Scalar>> nearTurns() {
    Optional<List<Approx>> roots = SimpleRoots.covering(slopes[0], 0, 1);
    List<Scalar> inside = new ArrayList<>(2);
    for (Approx t : roots.orElse(List.of())) {
      int index = inside.size();
      if (t.lo() > 0 && t.hi() < 1) {
        inside.add(new Scalar(t, () -> exactTurns().get(index).exact(), Scalar.Equation.NONE));
      } else if (t.hi() > 0 && t.lo() < 1) {
        return Optional.empty();
      }
    }
    return roots.map(unused -> inside);
  }

  private List<Scalar> exactTurns() {
    return RealTerms.roots(carrier().slopeOfX(), 0, 1).stream()
        .map(Scalar::of)
        .filter(t -> t.signum() > 0 && t.compare(Scalar.ONE) < 0)
        .toList();
  }

  /**
   * Returns 1 if another has the same control points and weights, -1 if it has them backwards, and
   * otherwise 0.
   */
  int likeness(Bezier other) {
    if (equals(other) || degree() != other.degree() || (sector == null) != (other.sector == null)) {
      return equals(other) ? 1 : 0;
    }
    boolean forwards = true;
    boolean backwards = sector == null;
    for (int i = 0; i <= degree(); i++) {
      forwards = forwards && controls.get(i).isAt(other.controls.get(i));
      backwards = backwards && controls.get(i).isAt(other.controls.get(degree() - i));
    }
    return forwards
            && (sector == null
                || other.sector == null
                || sector.reach().compare(other.sector.reach()) == 0)
        ? 1
        : backwards ? -1 : 0;
  }

  /** Returns about the size of the coordinates. */
  double size() {
    double size = 0;
    for (PathPoint control : controls) {
      size = Math.max(size, control.size());
    }
    return size;
  }
}
