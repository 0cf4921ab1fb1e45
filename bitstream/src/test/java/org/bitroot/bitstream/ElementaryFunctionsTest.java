package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertEncloses;
import static org.bitroot.bitstream.Samples.assertVanishes;
import static org.bitroot.bitstream.Samples.exact;
import static org.bitroot.bitstream.Samples.hidden;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

class ElementaryFunctionsTest {
  private record Function(
      UnaryOperator<Real> ours, UnaryOperator<Apfloat> reference, String from, String to) {}

  private static final List<Function> FUNCTIONS =
      List.of(
          new Function(Real::exp, ApfloatMath::exp, "-200", "200"),
          new Function(Real::log, ApfloatMath::log, "0", "1e200"),
          new Function(Real::log, ApfloatMath::log, "1", "0"),
          new Function(Real::sin, ApfloatMath::sin, "0", "-1e6"),
          new Function(Real::cos, ApfloatMath::cos, "0", "1e6"),
          new Function(Real::tan, ApfloatMath::tan, "0", "20"),
          new Function(Real::asin, ApfloatMath::asin, "-1", "1"),
          new Function(Real::acos, ApfloatMath::acos, "1", "-1"),
          new Function(Real::acos, ApfloatMath::acos, "-1", "1"),
          new Function(Real::atan, ApfloatMath::atan, "0", "-1000"),
          new Function(Real::sinh, ApfloatMath::sinh, "0", "-50"),
          new Function(Real::cosh, ApfloatMath::cosh, "0", "-50"),
          new Function(Real::tanh, ApfloatMath::tanh, "0", "300"),
          new Function(Real::cbrt, ApfloatMath::cbrt, "0", "-1000"),
          new Function(x -> x.root(38), x -> ApfloatMath.root(x, 38), "0", "1e30"));

  @Property(seed = "1", tries = 300)
  void enclosuresContainApfloatsValues(@ForAll Random random) {
    Function f = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
    // Half the points crowd towards the first end, where the function is most delicate.
    int zeros = random.nextBoolean() ? 0 : random.nextInt(30);
    BigDecimal share = BigDecimal.valueOf(1 + random.nextInt(999_999), 6 + zeros);
    BigDecimal from = new BigDecimal(f.from);
    BigDecimal x = from.add(new BigDecimal(f.to).subtract(from).multiply(share));
    Apfloat reference = f.reference.apply(new Apfloat(x.toString(), 300));
    Rational expected = Rational.parse(reference.toString());
    for (Real argument : List.of(Real.of(x), hidden(Rational.of(x)))) {
      Real y = f.ours.apply(argument);
      assertEncloses(expected, y, random.nextInt(30) - 10);
      assertEncloses(expected, y, random.nextInt(300));
    }
  }

  @Test
  void constantsAgreeWithApfloatToManyDigits() {
    assertEncloses(Rational.parse(ApfloatMath.pi(5_000).toString()), Real.pi(), 16_000);
    assertEncloses(Rational.parse(ApfloatMath.e(5_000).toString()), Real.e(), 16_000);
  }

  @Test
  void identitiesHoldAtHighPrecision() {
    Real x = exact("1/3").sqrt();
    Real machin =
        exact("1/5")
            .atan()
            .multiply(Real.of(16))
            .subtract(exact("1/239").atan().multiply(Real.of(4)));
    assertVanishes(machin.subtract(Real.pi()), 20_000);
    assertVanishes(x.exp().log().subtract(x), 70_000);
    assertVanishes(x.sin().asin().subtract(x), 20_000);
    assertVanishes(x.acos().cos().subtract(x), 20_000);
    assertVanishes(x.root(7).pow(7).subtract(x), 20_000);
    assertVanishes(x.sinh().divide(x.cosh()).subtract(x.tanh()), 20_000);
  }

  @Test
  void hugeAnglesAreReducedExactly() {
    Apfloat reference = ApfloatMath.sin(new Apfloat("1e20", 120));
    assertEncloses(Rational.parse(reference.toString()), exact("1e20").sin(), 200);
    assertEncloses(Rational.ONE, Real.pi().multiply(exact("1e300")).cos(), 200);
  }

  @Test
  void extremeMagnitudesKeepTheirSignificantDigits() {
    assertEquals(new BigDecimal("1.00E-99999"), exact("1e-99999").sinh().toBigDecimal(3));
    assertEquals(
        new BigDecimal("1.00E-10000"), exact("1e-10000").add(Real.ONE).log().toBigDecimal(3));
    assertEncloses(Rational.parse("-1e15"), exact("-1e15").exp().log(), 100);
    assertEncloses(Rational.parse("1e7"), exact("1e7").exp().log(), 100);
  }

  @Test
  void underflowIsPositiveAndHarmless() {
    Real tiny = exact("-1e20").exp();
    assertEquals(Sign.POSITIVE, tiny.sign(0));
    assertEquals(BigInteger.ZERO, tiny.approximate(1_000));
    assertTrue(tiny.add(Real.ONE).enclose(100).hi().compareTo(Dyadic.ONE) > 0);
    assertEquals(1.0, hidden("1e20").tanh().doubleValue());
  }

  @Test
  void inverseFunctionsReachTheEndsOfTheirDomains() {
    assertVanishes(Real.ONE.asin().multiply(Real.of(2)).subtract(Real.pi()), 500);
    assertVanishes(Real.ONE.negate().acos().subtract(Real.pi()), 500);
    assertVanishes(exact("1e7").exp().atan().subtract(Real.ZERO.acos()), 500);
  }

  @Test
  void realPowersAgreeWithRoots() {
    assertEncloses(Rational.of(8), exact("4").pow(hidden("3/2")), 300);
    assertEncloses(Rational.of(-1, 32), hidden("-8").pow(exact("-5/3")), 300);
    Real exponent = exact("0.12345678901234567");
    assertVanishes(Real.e().pow(exponent).subtract(exponent.exp()), 300);
  }
}
