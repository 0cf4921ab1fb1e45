package org.bitroot.curves.internal.lifting;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.bitstream.internal.integers.Shield;
import org.bitroot.curves.internal.algebra.BallEvaluation;
import org.bitroot.curves.internal.algebra.IntegerUnivariate;
import org.bitroot.curves.internal.algebra.StreamUnivariate;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.isolate.AlgebraicNumber;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.RealStreams;
import org.bitroot.isolate.internal.algebra.SquareFree;

/** A real root of a polynomial, with exact tests. Thread-safe. */
public final class Coordinate {
  private static final int FIRST_BITS = 64;

  /** Digits up to here are tried before a number's polynomial is asked for. */
  private static final int QUICK_BITS = 256;

  /** A root, and the tests of the polynomial whose roots its interval isolates. */
  private record Isolated(ZeroTests tests, RealRoot root) {}

  private final Supplier<Isolated> isolated;
  private final RealRoot root;
  private final Real stream;
  private final boolean algebraic;
  private final boolean integral;

  Coordinate(ZeroTests tests, RealRoot root) {
    Isolated known = new Isolated(tests, root);
    this.isolated = () -> known;
    this.root = root;
    this.stream = root.asReal();
    this.algebraic = tests.polynomial().isAlgebraic();
    this.integral = tests.polynomial() instanceof IntegerUnivariate;
  }

  private Coordinate(Supplier<Isolated> isolated, RealRoot root, Real stream, boolean algebraic) {
    this.isolated = isolated;
    this.root = root;
    this.stream = stream;
    this.algebraic = algebraic;
    this.integral = false;
  }

  /** Returns a number of which digits are known, and whose polynomial is found only for a tie. */
  static Coordinate ahead(Real stream, boolean algebraic, Supplier<Coordinate> same) {
    RealRoot root =
        Roots.real(
                RealPolynomial.of(stream.negate(), Real.ONE),
                SolverCalls.OPTIONS.withMaxBits(QUICK_BITS))
            .get(0);
    return new Coordinate(() -> same.get().isolated.get(), root, stream, algebraic);
  }

  /** Returns the real roots of a nonzero square-free polynomial, ascending. */
  static List<Coordinate> rootsOf(IntPolynomial squareFree, SolverCalls work) {
    ZeroTests tests = new ZeroTests(Univariate.of(squareFree));
    return work.project(squareFree).stream().map(root -> new Coordinate(tests, root)).toList();
  }

  /** Returns the distinct real roots of a polynomial that is not zero, ascending. */
  public static List<Coordinate> rootsOf(Univariate p, SolverCalls work) {
    return p instanceof IntegerUnivariate q
        ? rootsOf(SquareFree.part(q.integers()), work)
        : StreamProjection.of(p.streams(), work).requireCertified().stream()
            .map(EventCandidate::x)
            .toList();
  }

  /** Returns a fraction. */
  public static Coordinate of(Rational x) {
    return rootsOf(IntPolynomial.withRoot(x), SolverCalls.quiet()).get(0);
  }

  /** Returns an algebraic number, as a root of an integer polynomial. */
  public static Coordinate of(AlgebraicNumber x) {
    IntPolynomial f = RealStreams.integers(x.definingPolynomial().coefficients()).orElseThrow();
    return among(rootsOf(f, SolverCalls.quiet()), x.asReal());
  }

  /** Returns a number that is known to be a root of a nonzero polynomial. */
  public static Coordinate rootOf(IntPolynomial p, Real x) {
    return among(rootsOf(SquareFree.part(p), SolverCalls.quiet()), x);
  }

  /** Returns any number. */
  public static Coordinate of(Real x) {
    return x.exact()
        .map(Coordinate::of)
        .orElseGet(
            () ->
                rootsOf(StreamUnivariate.of(List.of(x.negate(), Real.ONE)), SolverCalls.quiet())
                    .get(0));
  }

  /** Returns the one of some distinct numbers that x is known to be. */
  static Coordinate among(List<Coordinate> candidates, Real x) {
    return candidates.get(
        StreamOrder.indexOf(candidates.stream().map(Coordinate::stream).toList(), x));
  }

  /** Returns the defining polynomial. */
  public Univariate polynomial() {
    return isolated.get().tests.polynomial();
  }

  /** Returns whether the defining polynomial is algebraic. */
  boolean isAlgebraic() {
    return algebraic;
  }

  /** Returns the isolating interval. */
  public RealRoot root() {
    return root;
  }

  /** Returns the number as a stream, which may be no more than a source of digits. */
  public Real stream() {
    return stream;
  }

  /** Returns the number as a root of its exact polynomial, so that algebra can work with it. */
  public Real withEquation() {
    if (exact().isPresent() || !(polynomial() instanceof StreamUnivariate p)) {
      return stream;
    }
    return p.exactAtLast().map(f -> SolverCalls.rootIn(f, isolated.get().root)).orElse(stream);
  }

  /** Returns the number if it was found to be rational. */
  public Optional<Rational> exact() {
    return stream.exact();
  }

  /** Returns the same number in a narrower interval. */
  Coordinate refine(int digits) {
    return stream.equals(root.asReal())
        ? new Coordinate(isolated.get().tests, root.refine(digits))
        : new Coordinate(isolated, root.refine(digits), stream, algebraic);
  }

  /** Returns a narrow range around the number, within its interval. */
  Range range() {
    Ball near = stream.enclose(FIRST_BITS);
    return Range.of(root.lo().max(near.lo().toRational()), root.hi().min(near.hi().toRational()));
  }

  /**
   * Returns whether p is zero here.
   *
   * @throws org.bitroot.bitstream.UndecidedException if streams leave that open at the cap
   */
  public boolean isRootOf(Univariate p) {
    if (!integral
        && p.degree() >= 0
        && BallEvaluation.enclose(p, stream::enclose, FIRST_BITS).sign().isNonZero()) {
      return false;
    }
    Isolated own = isolated.get();
    return own.tests.vanishes(p, own.root);
  }

  /** Returns p at this number as a plain stream. Over the integers, a zero is exact. */
  Real valueOf(Univariate p) {
    if (p.degree() < 0) {
      return Real.ZERO;
    }
    if (p instanceof IntegerUnivariate q && q.degree() == 0) {
      return Real.of(q.integers().get(0));
    }
    boolean cheap = p instanceof IntegerUnivariate && integral;
    return cheap
            && !BallEvaluation.enclose(p, stream::enclose, FIRST_BITS).sign().isNonZero()
            && isRootOf(p)
        ? Real.ZERO
        : BallEvaluation.stream(p, stream::enclose, stream.assumptions());
  }

  /** Returns the sign of this less another. */
  public int compare(Coordinate other) {
    if (root.hi().compareTo(other.root.lo()) < 0 || other.root.hi().compareTo(root.lo()) < 0) {
      return root.lo().compareTo(other.root.lo());
    }
    if (stream.equals(other.stream)) {
      return 0;
    }
    if (!(integral && other.integral) && stream.compare(other.stream, QUICK_BITS).isNonZero()) {
      return StreamOrder.order(stream, other.stream);
    }
    RealRoot theirs = other.isolated.get().root;
    boolean equal =
        theirs.isExact()
            ? isRootOf(Univariate.of(IntPolynomial.withRoot(theirs.lo())))
            : isRootOf(other.polynomial())
                && StreamOrder.order(stream, Real.of(theirs.lo())) > 0
                && StreamOrder.order(stream, Real.of(theirs.hi())) < 0;
    return equal ? 0 : StreamOrder.order(stream, other.stream);
  }

  /** Returns the same for equal numbers: a hash of the nearest double. No limit stops this. */
  public int hash() {
    return Double.hashCode(Shield.call(this::rounded) + 0.0);
  }

  /**
   * A number that cannot be told from the middle between two doubles goes up, as the middle does.
   */
  private double rounded() {
    for (int bits = FIRST_BITS; ; bits *= 2) {
      Ball ball = stream.enclose(bits);
      double lo = finite(ball.lo());
      double hi = finite(ball.hi());
      if (lo == hi || Math.nextUp(lo) == hi) {
        Rational middle = Dyadic.of(lo).add(Dyadic.of(hi)).scaleByPowerOfTwo(-1).toRational();
        try {
          return lo == hi || compare(of(middle)) < 0 ? lo : hi;
        } catch (UndecidedException e) {
          return hi;
        }
      }
    }
  }

  /** Breaks a tie upwards. */
  private static double finite(Dyadic x) {
    double near = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x.doubleValue()));
    double next = Math.nextUp(near);
    boolean tie =
        Double.isFinite(next)
            && Dyadic.of(near).add(Dyadic.of(next)).equals(x.scaleByPowerOfTwo(1));
    return tie ? next : near;
  }
}
