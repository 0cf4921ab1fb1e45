package org.bitroot.isolate.internal.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;
import org.junit.jupiter.api.Test;

class SmallPolynomialTest {
  @Property(tries = 1500, seed = "71")
  void doublesAgreeWithTheGeneralEngine(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(16);
    double[] c = new double[degree + 1];
    c[0] = 1;
    double root = 1;
    for (int n = 1; n <= degree; n++) {
      root =
          random.nextInt(4) > 0
              ? random.nextGaussian()
              : root + Math.scalb(1.0, -random.nextInt(50));
      for (int i = n; i >= 0; i--) {
        c[i] = (i > 0 ? c[i - 1] : 0) - root * c[i];
      }
    }
    c[random.nextInt(degree)] *= random.nextBoolean() ? 1 : random.nextInt(3) - 1;
    compare(RealPolynomial.of(c));
  }

  @Property(tries = 1500, seed = "72")
  void longsAgreeWithTheGeneralEngine(@ForAll long seed) {
    Random random = new Random(seed);
    int shift = random.nextBoolean() ? 61 : random.nextInt(20);
    long[] c = random.longs(2L + random.nextInt(12)).map(x -> x >> shift).toArray();
    c[c.length - 1] |= 1;
    RealPolynomial f = RealPolynomial.of(c);
    assertEquals(Rational.of(c[0]), f.coefficient(0).exact().orElseThrow());
    compare(f);
  }

  private static void compare(RealPolynomial f) {
    List<RealRoot> quick = Roots.real(f);
    List<RealRoot> general = Roots.real(RealPolynomial.of(f.coefficients()));
    assertEquals(general.size(), quick.size(), f::toString);
    for (int i = 0; i < quick.size(); i++) {
      RealRoot truth = general.get(i).refine(40);
      assertEquals(truth.multiplicity(), quick.get(i).multiplicity());
      assertTrue(quick.get(i).lo().compareTo(truth.hi()) <= 0);
      assertTrue(quick.get(i).hi().compareTo(truth.lo()) >= 0);
      double x = quick.get(i).doubleValue();
      double error = Rational.of(x).subtract(truth.lo()).abs().doubleValue();
      assertTrue(error <= 0.51 * Math.ulp(x), f::toString);
    }
  }

  @Test
  void doublesSettleSimpleRootsAndLeaveMultipleOnes() {
    assertNotNull(SmallPolynomial.of(new long[] {-6, 11, -6, 1}).roots());
    assertNull(SmallPolynomial.of(new long[] {1, -2, 1}).roots());
  }
}
