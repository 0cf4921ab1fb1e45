package org.bitroot.isolate.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.internal.algebraic.Identities;
import org.bitroot.bitstream.internal.algebraic.Separation;
import org.bitroot.bitstream.internal.graph.Node;
import org.bitroot.bitstream.internal.graph.Streams;

/** Polynomials as lists of ascending {@link Real} coefficients. */
public final class RealStreams {
  private RealStreams() {}

  /** Returns whether a number is known to be zero without any work. */
  public static boolean isPlainlyZero(Real x) {
    Optional<Rational> exact = x.exact();
    return exact.isPresent() && exact.get().signum() == 0;
  }

  /** Returns a product of defined numbers, which is plainly zero if a factor is. */
  public static Real times(Real a, Real b) {
    return isPlainlyZero(a) || isPlainlyZero(b) ? Real.ZERO : a.multiply(b);
  }

  /** Returns whether a number is proven to be zero. For an algebraic one, false is a proof too. */
  public static boolean isZero(Real x) {
    return x.exact()
        .map(q -> q.signum() == 0)
        .orElseGet(() -> Identities.provesZero(Streams.node(x)));
  }

  /** Returns how many of the first coefficients are proven to be zero. */
  public static int zeroRoots(List<Real> f) {
    int zeros = 0;
    while (zeros < f.size() && isZero(f.get(zeros))) {
      zeros++;
    }
    return zeros;
  }

  /** Returns f without the last coefficients that are proven to be zero. */
  public static List<Real> trim(List<Real> f) {
    int size = f.size();
    while (size > 0 && isZero(f.get(size - 1))) {
      size--;
    }
    return f.subList(0, size);
  }

  /** Returns a multiple of f with integer coefficients, if f's are known to be rational. */
  public static Optional<IntPolynomial> integers(List<Real> f) {
    List<Rational> exact = new ArrayList<>(f.size());
    for (Real c : f) {
      if (c.exact().isEmpty()) {
        return Optional.empty();
      }
      exact.add(c.exact().get());
    }
    return Optional.of(IntPolynomial.clearDenominators(exact));
  }

  /** Returns whether all coefficients are algebraic. */
  public static boolean areAlgebraic(List<Real> f) {
    for (Real c : f) {
      if (!c.isAlgebraic()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns b such that distinct roots are at least 2^-b apart, or infinity if f is not algebraic.
   */
  public static double separationBits(List<Real> f) {
    if (!areAlgebraic(f)) {
      return Double.POSITIVE_INFINITY;
    }
    List<Node> nodes = nodes(f);
    return new Separation(nodes).rootBits(nodes, f.size() - 1, false);
  }

  /** Returns the unproven functions that any coefficient rests on. */
  public static Set<String> assumptions(List<Real> f) {
    Set<String> all = new TreeSet<>();
    f.forEach(c -> all.addAll(c.assumptions()));
    return Collections.unmodifiableSet(all);
  }

  /** Returns a number of which only digits are known: for each b, a ball of radius at most 2^-b. */
  public static Real source(IntFunction<Ball> enclosure, Set<String> assumptions) {
    return Streams.leaf(enclosure, assumptions);
  }

  /** Returns the coefficients' expression graphs. */
  public static List<Node> nodes(List<Real> f) {
    return f.stream().map(Streams::node).toList();
  }

  /** Returns f(x), by Horner's rule with one power for each run of zero coefficients. */
  public static Real evaluate(List<Real> f, Real x) {
    int reached = Math.max(0, f.size() - 1);
    Real value = f.isEmpty() ? Real.ZERO : f.get(reached);
    for (int power = reached - 1; power >= 0; power--) {
      if (power == 0 || !isPlainlyZero(f.get(power))) {
        Limits.checkpoint();
        value = value.multiply(x.pow(reached - power)).add(f.get(power));
        reached = power;
      }
    }
    return value;
  }

  /** Returns the k-th derivative over k!. */
  public static List<Real> derivative(List<Real> f, int k) {
    List<Real> derived = new ArrayList<>();
    Rational binomial = Rational.ONE;
    for (int i = k; i < f.size(); i++) {
      derived.add(f.get(i).multiply(Real.of(binomial)));
      binomial = binomial.multiply(Rational.of(i + 1L, i + 1L - k));
    }
    return derived;
  }
}
