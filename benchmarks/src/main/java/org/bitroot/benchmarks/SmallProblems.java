package org.bitroot.benchmarks;

import edu.jas.arith.BigRational;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.root.RealRootsSturm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import spire.math.Algebraic;
import spire.math.Polynomial$;

/** From an array of coefficients to the real roots as doubles. */
@State(Scope.Thread)
public class SmallProblems {
  private static final int CASES = 64;

  /** The degree. */
  @Param({"3", "6", "10"})
  public int degree;

  private final List<double[]> doubles = new ArrayList<>();
  private final List<long[]> longs = new ArrayList<>();
  private int next;

  /** Draws the coefficients. Half of the double ones have only real roots. */
  @Setup
  public void draw() {
    Random random = new Random(degree);
    for (int i = 0; i < CASES; i++) {
      doubles.add(i % 2 == 0 ? random.doubles(degree + 1, -1, 1).toArray() : allReal(random));
      longs.add(random.longs(degree + 1, -1_000_000, 1_000_000).toArray());
    }
  }

  private double[] allReal(Random random) {
    double[] c = new double[degree + 1];
    c[0] = 1;
    for (int n = 1; n <= degree; n++) {
      double root = random.nextDouble(-2, 2);
      for (int i = n; i >= 0; i--) {
        c[i] = (i > 0 ? c[i - 1] : 0) - root * c[i];
      }
    }
    return c;
  }

  private <T> T next(List<T> cases) {
    return cases.get(next++ & (CASES - 1));
  }

  private static void consume(RealPolynomial f, Blackhole sink) {
    for (RealRoot root : Roots.real(f)) {
      sink.consume(root.doubleValue());
    }
  }

  /** Certified. */
  @Benchmark
  public void doubles_Bitroot(Blackhole sink) {
    consume(RealPolynomial.of(next(doubles)), sink);
  }

  /** Not certified; finds the complex roots too. */
  @Benchmark
  public Object doubles_Hipparchus() {
    return new LaguerreSolver().solveAllComplex(next(doubles), 0);
  }

  /** Certified. */
  @Benchmark
  public void longs_Bitroot(Blackhole sink) {
    consume(RealPolynomial.of(next(longs)), sink);
  }

  /** Not certified; finds the complex roots too. */
  @Benchmark
  public Object longs_Hipparchus() {
    long[] c = next(longs);
    double[] rounded = new double[c.length];
    Arrays.setAll(rounded, i -> (double) c[i]);
    return new LaguerreSolver().solveAllComplex(rounded, 0);
  }

  /** Sturm sequences, then bisection to 2^-53. */
  @Benchmark
  public Object longs_JAS() {
    GenPolynomialRing<BigRational> ring =
        new GenPolynomialRing<>(BigRational.ZERO, new String[] {"x"});
    GenPolynomial<BigRational> f = ring.getZERO();
    long[] c = next(longs);
    for (int i = 0; i < c.length; i++) {
      f = f.sum(ring.univariate(0, i).multiply(new BigRational(c[i])));
    }
    RealRootsSturm<BigRational> sturm = new RealRootsSturm<>();
    return sturm.refineIntervals(sturm.realRoots(f), f, new BigRational(1, 1L << 53));
  }

  /** Spire's algebraic numbers. Its Java-friendly way in is text. */
  @Benchmark
  public void longs_Spire(Blackhole sink) {
    long[] c = next(longs);
    StringBuilder text = new StringBuilder();
    for (int i = degree; i >= 0; i--) {
      text.append(c[i] < 0 ? " - " : i < degree ? " + " : "").append(Math.abs(c[i]) + "x^" + i);
    }
    var roots = Algebraic.roots(Polynomial$.MODULE$.apply(text.toString()));
    for (int i = 0; i < roots.length(); i++) {
      sink.consume(roots.apply(i).doubleValue());
    }
  }
}
