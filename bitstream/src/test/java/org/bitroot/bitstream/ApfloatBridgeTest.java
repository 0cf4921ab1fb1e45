package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertEncloses;
import static org.bitroot.bitstream.Samples.assertFails;
import static org.bitroot.bitstream.Samples.assertVanishes;
import static org.bitroot.bitstream.Samples.exact;
import static org.bitroot.bitstream.Samples.hidden;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;

class ApfloatBridgeTest {
  @Test
  void gammaAndZetaMeetTheirClosedForms() {
    Real pi = Real.pi();
    assertVanishes(exact("1/2").gamma().subtract(pi.sqrt()), 150);
    assertVanishes(hidden("-1/2").gamma().add(pi.sqrt().multiply(Real.of(2))), 100);
    assertEncloses(Rational.of(3_628_800), hidden("11").gamma(), 60);
    assertVanishes(exact("2").zeta().subtract(pi.pow(2).divide(Real.of(6))), 100);
    assertEncloses(Rational.of(-1, 2), hidden("0").zeta(), 40);
    assertVanishes(hidden("-2").zeta(), 40);
    assertEncloses(Rational.of(691, 32_760), hidden("-11").zeta(), 100);
  }

  @Test
  void zetaIsRightOnBothSidesOfItsPoleAndNextToIt() {
    assertVanishes(exact("4").zeta().subtract(Real.pi().pow(4).divide(Real.of(90))), 3_000);
    assertVanishes(hidden("2").zeta().subtract(Real.pi().pow(2).divide(Real.of(6))), 300);
    Apfloat reference = ApfloatMath.zeta(new Apfloat("0.3", 25));
    assertEncloses(Rational.parse(reference.toString()), exact("0.3").zeta(), 20);
    // zeta(1 + h) - 1/h tends to Euler's constant.
    Real h = exact("1e-60");
    Real regular = Real.ONE.add(h).zeta().subtract(h.reciprocal());
    assertEncloses(Rational.parse(ApfloatMath.euler(60).toString()), regular, 100);
  }

  @Test
  void besselLambertAndErfMeetTheirIdentities() {
    Real x = exact("7/3");
    Real half = Real.of(2).divide(Real.pi().multiply(x)).sqrt().multiply(x.sin());
    assertVanishes(x.besselJ(exact("1/2")).subtract(half), 100);
    assertVanishes(x.besselJ(hidden("1/2")).subtract(half), 60);
    assertVanishes(x.negate().besselJ(Real.of(3)).add(x.besselJ(Real.of(3))), 100);
    assertEncloses(Rational.ONE, hidden("0").besselJ(Real.ZERO), 100);
    for (String w : List.of("-0.999", "0", "2/3", "500")) {
      assertEncloses(Rational.parse(w), hidden(w).multiply(exact(w).exp()).lambertW(), 100);
    }
    assertEquals(0.8427007929497149, Real.ONE.erf().doubleValue());
    assertEquals(-1.0, hidden("-1e20").erf().doubleValue());
  }

  @Test
  void rationalValuesAreExactAndAssumeNothing() {
    assertEquals(Optional.of(Rational.of(24)), Real.of(5).gamma().exact());
    assertEquals(Optional.of(Rational.of(691, 32_760)), Real.of(-11).zeta().exact());
    assertEquals(Optional.of(Rational.ONE), Real.ZERO.besselJ(Real.ZERO).exact());
    assertEquals(Set.of(), Real.of(5).gamma().add(Real.pi()).assumptions());
  }

  @Test
  void assumptionsFollowTheOperands() {
    Real x = Real.pi().zeta().add(Real.fromApfloat(ApfloatMath::pi).erf()).sin();
    assertEquals(List.of("apfloat", "erf", "zeta"), List.copyOf(x.assumptions()));
  }

  @Test
  void polesAndDomainsAreRespected() {
    assertFails(ArithmeticException.class, "pole", () -> Real.of(-3).gamma());
    assertFails(ArithmeticException.class, "pole", Real.ONE::zeta);
    assertFails(ArithmeticException.class, "-1/e", () -> Real.of(-1).lambertW().sign(5));
    assertFails(
        ArithmeticException.class, "integer order", () -> Real.of(-1).besselJ(Real.pi()).sign(5));
    assertFails(ArithmeticException.class, "too large", () -> exact("1e20").gamma().sign(5));
    Limits low = Limits.none().withMaxBits(500);
    for (Real x :
        List.of(
            hidden("-3").gamma(), hidden("1").zeta(), Real.e().reciprocal().negate().lambertW())) {
      assertFails(UndecidedException.class, "defined", () -> low.call(() -> x.sign(5)));
    }
  }

  @Property(seed = "1", tries = 100)
  void conversionsKeepEveryDigit(@ForAll Random random) {
    BigDecimal value = BigDecimal.valueOf(random.nextLong(), random.nextInt(200) - 100);
    Apfloat converted = Real.of(value).toApfloat(30);
    assertEquals(new Apfloat(value.toString(), 30), converted);
    assertEquals(30, converted.precision());
    assertEquals(Optional.of(Rational.of(value)), Real.of(converted).exact());
  }

  @Test
  void fractionsAndOtherRadixesConvertExactly() {
    assertEquals(Optional.of(Rational.of(-2, 7)), Real.of(new Aprational("-2/7")).exact());
    assertEquals(Optional.of(Rational.of(-31, 16)), Real.of(new Apfloat("-1.f", 9, 16)).exact());
    assertEquals(
        Optional.of(Rational.parse("3.1415")), Real.of(ApfloatMath.pi(50).precision(5)).exact());
    assertEquals(0, Real.ZERO.toApfloat(5).signum());
  }

  @Test
  void apfloatFunctionIsAStreamEvenWhenItCancels() {
    assertVanishes(Real.fromApfloat(ApfloatMath::pi).subtract(Real.pi()), 1_000);
    Real huge = Real.fromApfloat(digits -> ApfloatMath.exp(new Apfloat(500, digits)));
    assertVanishes(huge.subtract(Real.of(500).exp()), 100);
    Real zero = Real.fromApfloat(digits -> ApfloatMath.sin(ApfloatMath.pi(digits)));
    assertEquals(Sign.UNKNOWN, zero.sign(300));
  }

  @Test
  void apfloatFunctionThatIgnoresThePrecisionIsReported() {
    Real stuck = Real.fromApfloat(digits -> ApfloatMath.pi(20));
    assertFails(IllegalStateException.class, "no more digits", () -> stuck.approximate(500));
  }

  @Test
  void hostContextIsLeftAlone() {
    Properties before = ApfloatContext.getGlobalContext().getProperties();
    Real.ONE.erf().toApfloat(20);
    assertNull(ApfloatContext.getThreadContext());
    ApfloatContext own = (ApfloatContext) ApfloatContext.getContext().clone();
    ApfloatContext.setThreadContext(own);
    try {
      Real.ONE.erf().toApfloat(20);
      assertSame(own, ApfloatContext.getThreadContext());
    } finally {
      ApfloatContext.removeThreadContext();
    }
    assertEquals(before, ApfloatContext.getGlobalContext().getProperties());
  }
}
