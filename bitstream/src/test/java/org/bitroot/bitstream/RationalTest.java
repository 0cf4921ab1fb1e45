package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Property(seed = "1", tries = 500)
  void sumsAndProductsAreTheSchoolbookOnesInLowestTerms(@ForAll Random random) {
    Rational a = Samples.rational(random);
    Rational b = random.nextInt(10) == 0 ? a.negate() : Samples.rational(random);
    BigInteger left = a.numerator().multiply(b.denominator());
    BigInteger right = b.numerator().multiply(a.denominator());
    BigInteger denominator = a.denominator().multiply(b.denominator());
    assertReduces(left.add(right), denominator, a.add(b));
    assertReduces(a.numerator().multiply(b.numerator()), denominator, a.multiply(b));
    assertEquals(left.compareTo(right), a.compareTo(b));
    assertEquals(a, Rational.parse(a.toString()));
  }

  @Property(seed = "2", tries = 500)
  void decimalsAreReadInLowestTerms(@ForAll Random random) {
    BigInteger fives = BigInteger.valueOf(5).pow(random.nextInt(70));
    BigInteger digits = fives.multiply(BigInteger.valueOf(random.nextInt(2000) - 1000));
    int scale = random.nextInt(70);
    BigDecimal decimal = new BigDecimal(digits, scale);
    assertReduces(digits, BigInteger.TEN.pow(scale), Rational.of(decimal));
    assertEquals(Rational.of(decimal), Rational.parse(decimal.toString()));
  }

  @Property(seed = "3", tries = 500)
  void dyadicNeighboursBracketTheValue(@ForAll Random random) {
    Rational a = Samples.rational(random);
    int exponent = random.nextInt(400) - 200;
    Rational scaled = a.divide(Dyadic.of(1, exponent).toRational());
    assertEquals(Dyadic.of(scaled.floor(), exponent), a.floorDyadic(exponent));
    assertEquals(Dyadic.of(scaled.ceil(), exponent), a.ceilDyadic(exponent));
  }

  @Property(seed = "4", tries = 1000)
  void quotientsRoundAsTheHardwareDoes(@ForAll Random random) {
    double x = Math.scalb(random.nextDouble() - 0.5, random.nextInt(2100) - 1080);
    double y = Math.scalb(random.nextDouble() + 0.5, random.nextInt(200) - 100);
    assertEquals(x / y, Rational.of(x).divide(Rational.of(y)).doubleValue(), 0);
  }

  @Test
  void badTextIsRefused() {
    for (String text : List.of("", ".", "1e", "1/2/3", ".-5", "1.2.3", "x")) {
      assertThrows(NumberFormatException.class, () -> Rational.parse(text), text);
    }
    assertFails(ArithmeticException.class, "division by zero", () -> Rational.parse("1/0"));
    assertFails(ArithmeticException.class, "too large", () -> Rational.parse("1e-999999999999999"));
  }

  private static void assertReduces(BigInteger numerator, BigInteger denominator, Rational actual) {
    BigInteger common = numerator.gcd(denominator);
    assertEquals(numerator.divide(common), actual.numerator());
    assertEquals(denominator.divide(common), actual.denominator());
  }
}
