package org.bitroot.benchmarks;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bitroot.cli.experiment.Family;
import org.bitroot.isolate.RealPolynomial;

/** The polynomials that are timed. Random ones are seeded. */
final class Families {
  private Families() {}

  /** The families of Tsigaridas and Emiris' Table 1. */
  static List<Instance> classical(int n) {
    return Stream.of(Family.L, Family.C1, Family.W, Family.M1, Family.M2, Family.R1)
        .map(family -> of(family, n))
        .toList();
  }

  /** Polynomials with other kinds of difficulty, and no symmetry. */
  static List<Instance> varied() {
    Random random = new Random(7);
    IntFunction<RealPolynomial> linear =
        i ->
            RealPolynomial.of(
                random.nextInt(2_000_001) - 1_000_000L, 100_003L + random.nextInt(9999));
    IntFunction<RealPolynomial> quadratic = i -> conjugates(random);
    RealPolynomial one = RealPolynomial.of(1);
    RealPolynomial t150 = Family.C1.of(150);
    return List.of(
        Instance.of("Random real roots", product(0, 600, linear)),
        Instance.of(
            "Real and complex", product(0, 200, linear).multiply(product(0, 200, quadratic))),
        Instance.of("Complex near the axis", product(0, 250, quadratic)),
        Instance.of("Cluster at 1/3", cluster("(3*x-1)^4*2^2000", 500, random)),
        Instance.of("Cluster at sqrt(2)", cluster("(x^2-2)^3*10^300", 800, random)),
        Instance.of("Cluster of 40", cluster("(7*x-5)^40*2^4000", 400, random)),
        Instance.of(
            "Many close pairs",
            t150.pow(2).multiply(RealPolynomial.parse("2^200*(x+3)")).subtract(one)),
        Instance.of("Wild sizes", dense(1001, i -> signed(1 + random.nextInt(3000), random))),
        Instance.of(
            "Geometric roots",
            product(0, 300, i -> RealPolynomial.of((long) -Math.pow(1.1, i) - i, 1_000_003))),
        Instance.of(
            "Bell-shaped sizes", dense(1001, i -> signed(20 + i * (1000 - i) / 250, random))));
  }

  /** Ill-conditioned, and with no real root. */
  static Instance complexPairs(int degree) {
    Random random = new Random(8);
    return Instance.of("Random conjugate pairs", product(0, degree / 2, i -> conjugates(random)));
  }

  /** Dense, with one sign change in its coefficients. */
  static Instance oneRootInUnitInterval(int degree) {
    Random random = new Random(10);
    return Instance.of(
        "Dense",
        dense(degree + 1, i -> BigInteger.valueOf(i == 0 ? -5000 : 1 + random.nextInt(1023))));
  }

  private static RealPolynomial conjugates(Random random) {
    long re = random.nextInt(4001) - 2000L;
    long im = 1L + random.nextInt(1000);
    return RealPolynomial.of(re * re + im * im, -2000 * re, 1_000_000);
  }

  private static RealPolynomial cluster(String factor, int degree, Random random) {
    RealPolynomial tight = RealPolynomial.parse(factor);
    return tight
        .multiply(dense(degree + 1 - tight.degree(), i -> signed(10, random)))
        .add(dense(degree, i -> signed(10, random)));
  }

  static Instance of(Family family, int n) {
    String name =
        switch (family) {
          case L -> "Laguerre";
          case C1, C2 -> "Chebyshev";
          case W -> "Wilkinson";
          case M1, M2 -> "Mignotte " + family;
          case R1, R2 -> "Random";
        };
    return Instance.of(name, family.of(n));
  }

  private static BigInteger signed(int bits, Random random) {
    BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private static RealPolynomial dense(int length, IntFunction<BigInteger> coefficient) {
    BigInteger[] c = new BigInteger[length];
    Arrays.setAll(c, coefficient);
    return RealPolynomial.of(c);
  }

  private static RealPolynomial product(int from, int to, IntFunction<RealPolynomial> factor) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? factor.apply(from)
        : product(from, middle, factor).multiply(product(middle, to, factor));
  }
}
