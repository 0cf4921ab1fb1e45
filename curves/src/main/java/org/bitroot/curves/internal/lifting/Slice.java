package org.bitroot.curves.internal.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.curves.internal.algebra.BallEvaluation;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.Round;
import org.bitroot.curves.internal.algebra.StreamBivariate;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.ComplexRoot;
import org.bitroot.isolate.ComplexRoots;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.internal.algebra.RealStreams;

/**
 * A polynomial f on one vertical line, where it is not zero: a bitstream polynomial in y whose
 * degree and number of distinct roots are known exactly. Thread-safe.
 */
public final class Slice {
  /** A sign that has not shown by this many bits gets the exact test. */
  private static final int NUMERIC_BITS = 256;

  private final PlanePolynomial f;
  private final Coordinate x;
  private final int gcdDegree;
  private final RealPolynomial fibre;
  private final List<RealRoot> roots;
  private final Map<PlanePolynomial, List<Integer>> shared = new ConcurrentHashMap<>();

  /** Solves f over x, given the degree of the gcd with its derivative by y there. */
  public Slice(PlanePolynomial f, Coordinate x, int gcdDegree, SolverCalls work) {
    this.f = f;
    this.x = x;
    this.gcdDegree = gcdDegree;
    this.fibre = fibre(f, x);
    // The published solvers take no multiple roots.
    this.roots =
        work.fibre(fibre, options(gcdDegree > 0 ? SolverCalls.OPTIONS : work.chosen(), gcdDegree));
  }

  private static RealPolynomial fibre(PlanePolynomial f, Coordinate x) {
    if (f instanceof Bivariate integers && x.exact().isPresent()) {
      return RealPolynomial.of(integers.at(x.exact().get()).toArray());
    }
    int degree = CurvePair.degreeOver(f, x);
    if (degree < 0) {
      throw new UndecidedException("a vertical line could not be split off");
    }
    List<Real> coefficients = new ArrayList<>();
    for (int j = 0; j <= degree; j++) {
      coefficients.add(x.valueOf(f.coefficient(j)));
    }
    // A root at 0 has no significant digits to refine, so it is worth an exact test.
    Obstacles ignored = new Obstacles(Optional.empty());
    for (int j = 0; j < degree && !coefficients.get(j).sign(64).isNonZero(); j++) {
      Univariate row = f.coefficient(j);
      if (!ignored.attempt(() -> x.isRootOf(row)).orElse(false)) {
        break;
      }
      coefficients.set(j, Real.ZERO);
    }
    return RealPolynomial.of(coefficients);
  }

  private RootOptions options(RootOptions engine, int gcd) {
    boolean algebraic = f.isAlgebraic() && x.isAlgebraic();
    RootOptions capped = algebraic ? engine : engine.withMaxBits(Round.cap(false));
    return gcd > 0 ? capped.withGcdDegree(gcd) : capped;
  }

  /** Over streams, a line that no event is on may still have multiple roots that are not real. */
  private List<ComplexRoot> complexRoots(SolverCalls work) {
    int gcd = gcdDegree;
    if (gcd == 0 && f instanceof StreamBivariate) {
      ComplexRoots quick =
          Roots.searchComplex(
              ComplexPolynomial.of(fibre), SolverCalls.OPTIONS.withMaxBits(NUMERIC_BITS));
      if (quick.isCertified()) {
        return quick.roots();
      }
      gcd = CurvePair.withDerivative(f).gcdDegree(x, -1, work);
    }
    return Roots.complex(fibre, options(SolverCalls.OPTIONS, gcd));
  }

  /** Returns the polynomial. */
  public PlanePolynomial polynomial() {
    return f;
  }

  /** Returns the line. */
  public Coordinate x() {
    return x;
  }

  /** Returns the real roots, ascending, with their multiplicities in y. */
  public List<RealRoot> roots() {
    return roots;
  }

  /** Returns the points of the real roots. */
  List<FibrePoint> points() {
    return IntStream.range(0, roots.size()).mapToObj(i -> new FibrePoint(this, i)).toList();
  }

  /** Returns whether the coefficient of y^j is known to vanish here. */
  boolean lacks(int j) {
    return RealStreams.isPlainlyZero(fibre.coefficient(j));
  }

  int gcdDegree() {
    return gcdDegree;
  }

  /** Returns whether the leading coefficient vanishes, so that arcs may run to infinity. */
  boolean losesDegree() {
    return fibre.degree() < f.degree();
  }

  /** Returns the exact sign, at a real root, of the second of a pair whose first is f. */
  public int sign(CurvePair pair, int index, SolverCalls work) {
    for (int bits = 64; ; bits *= 2) {
      Sign sign = numericSign(pair.second(), index, bits);
      if (sign != Sign.UNKNOWN) {
        return sign == Sign.ZERO ? 0 : sign == Sign.POSITIVE ? 1 : -1;
      }
      if (bits == NUMERIC_BITS && sharedOrders(pair, -1, work).get(index) > 0) {
        return 0;
      }
    }
  }

  /** Returns the sign of h at a real root, if this precision shows it. */
  Sign numericSign(PlanePolynomial h, int index, int bits) {
    return h.value(x.stream().enclose(bits), roots.get(index).asReal().enclose(bits), bits + 32)
        .sign();
  }

  /**
   * Returns, for each real root, its multiplicity in the gcd with the second of a pair whose first
   * is f. Balls bound that from above at each complex root, and the sum is known from
   * subresultants. So once the bounds add up to it, all are exact.
   *
   * @param order as for {@link CurvePair#gcdDegree}
   */
  List<Integer> sharedOrders(CurvePair pair, int order, SolverCalls work) {
    List<Integer> orders = shared.get(pair.second());
    if (orders == null) {
      orders = sharedOrders(pair.second(), pair.gcdDegree(x, order, work), work);
      shared.put(pair.second(), orders);
    }
    return orders;
  }

  private List<Integer> sharedOrders(PlanePolynomial h, int total, SolverCalls work) {
    if (total == 0 || roots.isEmpty()) {
      return Collections.nCopies(roots.size(), 0);
    }
    List<ComplexRoot> upper = complexRoots(work).stream().filter(z -> z.im().signum() > 0).toList();
    List<Real> re = new ArrayList<>(roots.stream().map(RealRoot::asReal).toList());
    List<Real> im = new ArrayList<>(Collections.nCopies(roots.size(), Real.ZERO));
    List<Integer> orders = new ArrayList<>(roots.stream().map(RealRoot::multiplicity).toList());
    for (ComplexRoot z : upper) {
      re.add(z.realPart());
      im.add(z.imaginaryPart());
      orders.add(z.multiplicity());
    }
    for (int bits = 32; ; bits *= 2) {
      int precision = bits + 32;
      Ball at = x.stream().enclose(bits);
      Ball[] coefficients = new Ball[h.degree() + 1];
      Arrays.setAll(coefficients, j -> h.coefficient(j).value(at, precision));
      int sum = 0;
      for (int i = 0; i < orders.size(); i++) {
        if (orders.get(i) > 0) {
          orders.set(
              i,
              BallEvaluation.orderBound(
                  coefficients,
                  re.get(i).enclose(bits),
                  im.get(i).enclose(bits),
                  orders.get(i),
                  precision));
        }
        sum += orders.get(i) * (i < roots.size() ? 1 : 2);
      }
      if (sum == total) {
        return List.copyOf(orders.subList(0, roots.size()));
      }
    }
  }
}
