package org.bitroot.curves.internal.subdivision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.BivariateText;
import org.bitroot.curves.internal.algebra.StreamBivariate;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

class PatchTest {
  private static Bivariate random(int degree, Random random) {
    return Bivariate.tabulate(
        degree + 1,
        j ->
            IntPolynomial.tabulate(
                degree + 1 - j, i -> BigInteger.valueOf(random.nextLong() >> 4)));
  }

  private static Ball exactly(double x) {
    return Ball.of(Dyadic.of(x));
  }

  private static void assertNear(Ball truth, double value, double error) {
    assertTrue(truth.subtract(exactly(value), 4096).abs().hi().compareTo(Dyadic.of(error)) <= 0);
  }

  @Property(tries = 60, seed = "158")
  void valuesAndSlopesStayWithinTheirErrors(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(6);
    Bivariate f = random(degree, random);
    int off = random.nextBoolean() ? 0 : 1 << 30;
    Patch patch = Patch.of(f.add(Bivariate.inX(IntPolynomial.of(off, off))), degree, off);
    Tile tile = Tile.WHOLE;
    while (tile.depth() < 40) {
      Ball s = exactly(tile.s());
      Ball t = exactly(tile.t());
      assertNear(f.value(s, t, 4096), patch.get(0, 0), patch.error());
      assertNear(
          f.byX().value(s, t, 4096).multiply(exactly(tile.halfWidth()), 4096),
          patch.get(1, 0),
          patch.sError());
      assertNear(
          f.byY().value(s, t, 4096).multiply(exactly(tile.halfHeight()), 4096),
          patch.get(0, 1),
          patch.tError());
      Patch third = patch.combine(0, patch, 1 / 3.0);
      assertNear(
          f.value(s, t, 4096).multiply(exactly(1 / 3.0), 4096), third.get(0, 0), third.error());
      int side = random.nextBoolean() ? 1 : -1;
      patch = patch.half(tile.splitsInS(), side);
      tile = tile.half(side);
    }
  }

  @Property(tries = 60, seed = "159")
  void eachStepCoversItsOwnRounding(@ForAll long seed) {
    Random random = new Random(seed);
    double[] c = {random.nextDouble(), random.nextDouble() / 64, 0, 0};
    Patch exact = new Patch(1, c, 0, 0, 0);
    Patch half = exact.half(true, 1);
    assertNear(exactly(c[0]).add(exactly(c[1] / 2), 4096), half.get(0, 0), half.error());
    Patch scaled = exact.combine(0.1, exact, 0);
    assertNear(exactly(c[0]).multiply(exactly(0.1), 4096), scaled.get(0, 0), scaled.error());
  }

  @Example
  void errorsCountInBothTests() {
    double[] c = {1, 0.75, 0, 0};
    assertTrue(new Patch(1, c, 0.2, 0, 0).isClear());
    assertFalse(new Patch(1, c, 0.25, 0, 0).isClear());
    assertTrue(new Patch(1, new double[] {0, 1, 0, 0}, 0, 0.5, 0.5).bend(true) >= 3);
    // At s = 3/2, the slope of s + s² is 1 + 3.
    assertTrue(new Patch(2, new double[] {0, 1, 1, 0, 0, 0, 0, 0, 0}, 0, 0, 0).bend(true) >= 3);
  }

  @Example
  void aFoldOnTheEdgeOfTwoChartsCountsOnce() {
    List<Real> xs = FoldSearch.abscissae(parse("x^2+y^2-1")).orElseThrow();
    assertEquals(List.of(-1.0, 1.0), xs.stream().map(Real::doubleValue).sorted().toList());
    assertEquals(Optional.empty(), FoldSearch.abscissae(parse("(y^2-1)^2+x")));
  }

  private static StreamBivariate parse(String text) {
    return BivariateText.parse(List.of(text)).get(0).whole().streams();
  }
}
