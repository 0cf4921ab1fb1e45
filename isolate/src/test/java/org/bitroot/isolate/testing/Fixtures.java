package org.bitroot.isolate.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

/** Polynomials with known answers, and slow but plain ways to check others. */
public final class Fixtures {
  private Fixtures() {}

  /** A polynomial with its real roots and their multiplicities. */
  public record Known(IntPolynomial f, SortedMap<Rational, Integer> roots) {
    public RealPolynomial exact() {
      return RealPolynomial.of(f.toArray());
    }
  }

  /** Builds a polynomial from roots on split points, in clusters, and at scattered scales. */
  public static Known known(Random random, int count, int maxMultiplicity, int depth) {
    SortedMap<Rational, Integer> roots = new TreeMap<>();
    IntPolynomial f = IntPolynomial.of(random.nextBoolean() ? 1 : -3);
    Rational last = Rational.ONE;
    for (int i = 0; i < count; i++) {
      Rational tiny = Dyadic.of(random.nextInt(15) - 7, -random.nextInt(depth)).toRational();
      last =
          switch (random.nextInt(6)) {
            case 0 -> Dyadic.of(random.nextInt(33) - 16, -random.nextInt(4)).toRational();
            case 1 ->
                Dyadic.of(random.nextInt(9) - 4, random.nextInt(depth) - depth / 2).toRational();
            case 2, 3 -> last.add(tiny);
            default -> Rational.of(random.nextInt(2001) - 1000, 1 + random.nextInt(300));
          };
      if (random.nextInt(4) == 0) {
        f = f.multiply(conjugates(last, tiny.signum() == 0 ? Rational.ONE : tiny));
      } else {
        roots.put(last, 1 + random.nextInt(maxMultiplicity));
      }
    }
    for (Map.Entry<Rational, Integer> root : roots.entrySet()) {
      for (int i = 0; i < root.getValue(); i++) {
        f = f.multiply(linear(root.getKey()));
      }
    }
    return new Known(f, roots);
  }

  public static IntPolynomial linear(Rational root) {
    return IntPolynomial.of(root.numerator().negate(), root.denominator());
  }

  public static IntPolynomial conjugates(Rational re, Rational im) {
    return IntPolynomial.clearDenominators(
        List.of(re.pow(2).add(im.pow(2)), re.multiply(Rational.of(-2)), Rational.ONE));
  }

  public static BigInteger signed(Random random, int bits) {
    BigInteger size = new BigInteger(bits, random);
    return random.nextBoolean() ? size : size.negate();
  }

  /** Returns a polynomial of exactly this degree, with a nonzero constant term. */
  public static IntPolynomial dense(Random random, int degree, int bits) {
    return IntPolynomial.tabulate(
        degree + 1,
        i -> {
          BigInteger c = signed(random, bits);
          return i == 0 || i == degree ? c.setBit(0) : c;
        });
  }

  /** Hides a number behind an oracle that errs as far as its contract allows. */
  public static Real hide(Rational value, long seed) {
    return Real.fromOracle(
        bits -> {
          Rational scaled = value.multiply(Rational.of(BigInteger.ONE.shiftLeft(bits)));
          return new Random(seed * 1_000_003 + bits * 7919L).nextInt(2) == 0
              ? scaled.floor().add(BigInteger.ONE)
              : scaled.ceil().subtract(BigInteger.ONE);
        });
  }

  /** Hides each coefficient of f times a scale, zeros included. */
  public static RealPolynomial hide(IntPolynomial f, Rational scale, Random random) {
    List<Real> hidden = new ArrayList<>();
    for (BigInteger c : f.toArray()) {
      hidden.add(hide(Rational.of(c).multiply(scale), random.nextLong()));
    }
    return RealPolynomial.of(hidden);
  }

  public static Rational value(IntPolynomial f, Rational x) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE;
    for (int i = f.degree(); i >= 0; i--) {
      sum = sum.multiply(x.numerator()).add(f.get(i).multiply(power));
      power = power.multiply(x.denominator());
    }
    return Rational.of(sum.multiply(x.denominator()), power);
  }

  /** Counts the distinct real roots by Sturm's theorem, in plain integer arithmetic. */
  public static int sturmCount(IntPolynomial f) {
    int count = 0;
    IntPolynomial a = f;
    for (IntPolynomial b = f.derivative(); !b.isZero(); ) {
      if ((a.degree() - b.degree()) % 2 != 0) {
        count += a.leading().signum() * b.leading().signum();
      }
      IntPolynomial rest = a;
      while (rest.degree() >= b.degree()) {
        int shift = rest.degree() - b.degree();
        IntPolynomial divisor = b;
        BigInteger factor = rest.leading().multiply(BigInteger.valueOf(b.leading().signum()));
        IntPolynomial multiple =
            IntPolynomial.tabulate(
                rest.degree() + 1,
                i -> i < shift ? BigInteger.ZERO : divisor.get(i - shift).multiply(factor));
        rest = rest.multiply(b.leading().abs()).subtract(multiple);
      }
      a = b;
      b =
          rest.isZero()
              ? rest
              : rest.primitive().multiply(BigInteger.valueOf(-rest.leading().signum()));
    }
    return count;
  }

  /** Asserts that the intervals are disjoint, and hold just these roots and multiplicities. */
  public static void assertRoots(SortedMap<Rational, Integer> expected, List<RealRoot> found) {
    assertEquals(expected.size(), found.size(), () -> "found " + found);
    int i = 0;
    for (Map.Entry<Rational, Integer> root : expected.entrySet()) {
      assertTrue(holds(found.get(i), root.getKey()), "root " + i);
      assertEquals(root.getValue(), found.get(i++).multiplicity());
    }
    assertDisjoint(found);
  }

  public static void assertDisjoint(List<RealRoot> found) {
    for (int i = 1; i < found.size(); i++) {
      assertTrue(found.get(i - 1).hi().compareTo(found.get(i).lo()) < 0, "intervals touch");
    }
  }

  public static boolean holds(RealRoot root, Rational x) {
    return root.lo().compareTo(x) <= 0 && x.compareTo(root.hi()) <= 0;
  }
}
