package org.bitroot.bitstream;

import static org.bitroot.bitstream.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DyadicTest {
  @Property(seed = "1", tries = 1000)
  void arithmeticAndOrderAgreeWithBigDecimal(@ForAll Random random) {
    Dyadic a = Samples.dyadic(random);
    Dyadic b = Samples.dyadic(random);
    BigDecimal x = a.toBigDecimal();
    BigDecimal y = b.toBigDecimal();
    assertEquals(0, x.add(y).compareTo(a.add(b).toBigDecimal()));
    assertEquals(0, x.subtract(y).compareTo(a.subtract(b).toBigDecimal()));
    assertEquals(0, x.multiply(y).compareTo(a.multiply(b).toBigDecimal()));
    assertEquals(x.compareTo(y), a.compareTo(b));
    assertEquals(x.setScale(0, RoundingMode.FLOOR).toBigInteger(), a.floorScaled(0));
    assertEquals(x.setScale(0, RoundingMode.CEILING).toBigInteger(), a.ceilScaled(0));
  }

  @Property(seed = "2", tries = 1000)
  void everyRoundingModeAgreesWithBigDecimal(@ForAll Random random, @ForAll RoundingMode mode) {
    Dyadic a = Samples.dyadic(random);
    if (a.signum() != 0 && mode != RoundingMode.UNNECESSARY) {
      int bits = 1 + random.nextInt(a.mantissa().bitLength() + 1);
      long unit = a.floorLog2() + 1 - bits;
      BigInteger units = a.scaleByPowerOfTwo(-unit).toBigDecimal().setScale(0, mode).toBigInteger();
      assertEquals(Dyadic.of(units, unit), a.round(bits, mode));
    }
  }

  @Property(seed = "3", tries = 1000)
  void doublesConvertExactlyAndProductsRoundAsTheHardwareDoes(@ForAll Random random) {
    double x = Math.scalb(random.nextDouble() - 0.5, random.nextInt(2100) - 1080);
    double y = Math.scalb(random.nextDouble() + 0.5, random.nextInt(200) - 100);
    assertEquals(0, new BigDecimal(x).compareTo(Dyadic.of(x).toBigDecimal()));
    assertEquals(x * y, Dyadic.of(x).multiply(Dyadic.of(y)).doubleValue(), 0);
  }

  @Test
  void tiesAtTheEndsOfTheDoubleRangeGoToEven() {
    assertEquals(0.0, Dyadic.of(1, -1075).doubleValue());
    assertEquals(2 * Double.MIN_VALUE, Dyadic.of(3, -1075).doubleValue());
    assertEquals(-0.0, Dyadic.of(-1, -(1L << 40)).doubleValue());
    assertEquals(Double.POSITIVE_INFINITY, Dyadic.of((1L << 54) - 1, 970).doubleValue());
  }

  @Test
  void farApartNumbersCompareButDoNotAdd() {
    Dyadic tiny = Dyadic.of(3, -(1L << 60));
    Dyadic huge = Dyadic.of(-1, 1L << 60);
    assertTrue(tiny.compareTo(huge.abs()) < 0);
    assertEquals(1L << 60, huge.floorLog2());
    assertEquals(BigInteger.ONE, tiny.ceilScaled(Long.MAX_VALUE));
    assertFails(ArithmeticException.class, "too large", () -> tiny.add(huge));
    assertFails(
        ArithmeticException.class, "too large", () -> huge.scaleByPowerOfTwo(Long.MAX_VALUE));
  }
}
