package org.bitroot.isolate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.junit.jupiter.api.Test;

class RealPolynomialTest {
  @Test
  void everyFactoryTakesAscendingCoefficients() {
    assertEquals("3*x^2 - x + 5", RealPolynomial.of(5, -1, 3).toString());
    assertEquals("-x + 3/8", RealPolynomial.of(0.375, -1.0).toString());
    assertEquals("2*x + 10", RealPolynomial.of(BigInteger.TEN, BigInteger.TWO).toString());
    assertEquals("1/3*x", RealPolynomial.of(Rational.ZERO, Rational.of(1, 3)).toString());
    assertEquals("x", RealPolynomial.of(Real.ZERO, Real.ONE).toString());
  }

  @Test
  void exactZerosDoNotCountTowardsTheDegree() {
    assertEquals(1, RealPolynomial.of(4, 1, 0, 0).degree());
    assertEquals(-1, RealPolynomial.of(0, 0).degree());
    assertEquals("0", RealPolynomial.of(0).toString());
    assertEquals(Rational.ZERO, RealPolynomial.of(4, 1).coefficient(9).exact().orElseThrow());
  }

  @Test
  void laterChangesToTheListDoNotShow() {
    List<Real> coefficients = new ArrayList<>(List.of(Real.ONE, Real.ONE));
    RealPolynomial f = RealPolynomial.of(coefficients);
    coefficients.clear();
    assertEquals("x + 1", f.toString());
    assertThrows(UnsupportedOperationException.class, () -> f.coefficients().clear());
  }

  @Test
  void polynomialMinusItselfIsZeroEvenWithStreams() {
    RealPolynomial f = RealPolynomial.parse("e*x^2 - sqrt(5)");
    assertEquals(-1, f.subtract(f).degree());
  }

  @Test
  void invalidArgumentsAreRefused() {
    RealPolynomial f = RealPolynomial.of(1, 1);
    assertThrows(IllegalArgumentException.class, () -> f.pow(-1));
    assertThrows(IllegalArgumentException.class, () -> f.coefficient(-1));
    assertThrows(IllegalArgumentException.class, () -> RealPolynomial.of(1, Double.NaN));
    assertThrows(ArithmeticException.class, () -> f.pow(Integer.MAX_VALUE));
  }

  @Property(seed = "11", tries = 100)
  void arithmeticCommutesWithEvaluation(
      @ForAll("polynomials") RealPolynomial f,
      @ForAll("polynomials") RealPolynomial g,
      @ForAll("rationals") Rational x,
      @ForAll @IntRange(max = 5) int n) {
    assertEquals(at(f, x).add(at(g, x)), at(f.add(g), x));
    assertEquals(at(f, x).subtract(at(g, x)), at(f.subtract(g), x));
    assertEquals(at(f, x).multiply(at(g, x)), at(f.multiply(g), x));
    assertEquals(at(f, x).negate(), at(f.negate(), x));
    assertEquals(at(f, x).pow(n), at(f.pow(n), x));
  }

  @Property(seed = "12", tries = 50)
  void derivativeObeysTheProductRule(
      @ForAll("polynomials") RealPolynomial f, @ForAll("polynomials") RealPolynomial g) {
    RealPolynomial expected = f.derivative().multiply(g).add(f.multiply(g.derivative()));
    assertEquals(expected.toString(), f.multiply(g).derivative().toString());
  }

  @Property(seed = "13")
  void exactTextParsesBack(@ForAll("polynomials") RealPolynomial f) {
    assertEquals(-1, RealPolynomial.parse(f.toString()).subtract(f).degree());
  }

  @Provide
  Arbitrary<Rational> rationals() {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.longs().between(1, 12))
        .as((top, bottom) -> top % 3 == 0 ? Rational.ZERO : Rational.of(top, bottom));
  }

  @Provide
  Arbitrary<RealPolynomial> polynomials() {
    return rationals().array(Rational[].class).ofMaxSize(12).map(RealPolynomial::of);
  }

  private static Rational at(RealPolynomial f, Rational x) {
    return f.evaluate(Real.of(x)).exact().orElseThrow();
  }
}
