package org.bitroot.curves.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.RandomCurves;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

class AlgebraTest {
  private static Bivariate parse(String text) {
    return (Bivariate)
        BivariateText.parse(List.of(text.replace("X", "x").replace("Y", "y")))
            .get(0)
            .whole()
            .numerator();
  }

  @Property(tries = 40, seed = "65")
  void subresultantsAreSylvesterMinors(@ForAll long seed) {
    Random random = new Random(seed);
    Bivariate f = parse("(10^20*X+1)*Y^6+" + RandomCurves.sparse(5, random));
    Bivariate g = parse("(X-3)*Y^4+" + RandomCurves.sparse(3, random));
    Subresultants all = new Subresultants(f, g);
    Rational x = Rational.of(1000L + random.nextInt(1000));
    for (int j = 0; j < 4; j++) {
      IntPolynomial p = all.get(j, SolverCalls.quiet().run());
      assertEquals(
          minor(f.at(x), g.at(x), j).abs(), p.isZero() ? BigInteger.ZERO : p.scaledValue(x).abs());
    }
  }

  /** Bareiss' elimination, up to sign. */
  private static BigInteger minor(IntPolynomial f, IntPolynomial g, int j) {
    int size = f.degree() + g.degree() - 2 * j;
    BigInteger[][] m = new BigInteger[size][size];
    for (int row = 0; row < size; row++) {
      IntPolynomial p = row < g.degree() - j ? f : g;
      int shift = row < g.degree() - j ? row : row - g.degree() + j;
      for (int column = 0; column < size; column++) {
        int power = column + j - shift;
        m[row][column] = power < 0 || power > p.degree() ? BigInteger.ZERO : p.get(power);
      }
    }
    BigInteger last = BigInteger.ONE;
    for (int k = 0; k < size; k++) {
      int pivot = k;
      while (m[pivot][k].signum() == 0) {
        if (++pivot == size) {
          return BigInteger.ZERO;
        }
      }
      BigInteger[] top = m[pivot];
      m[pivot] = m[k];
      for (int row = k + 1; row < size; row++) {
        for (int c = size - 1; c >= k; c--) {
          m[row][c] = m[row][c].multiply(top[k]).subtract(m[row][k].multiply(top[c])).divide(last);
        }
      }
      last = top[k];
    }
    return last;
  }

  @Property(tries = 60, seed = "66")
  void theGcdOfCoprimeMultiplesIsTheirFactor(@ForAll long seed) {
    Random random = new Random(seed);
    String common = RandomCurves.degenerate(random);
    String other = RandomCurves.sparse(3, random);
    Bivariate gcd =
        BivariateGcd.of(parse(common + "*" + other), parse(common + "*(" + other + "+1)"));
    assertTrue(parse(common).divide(gcd).isPresent());
    assertEquals(parse(common).totalDegree(), gcd.totalDegree());
  }
}
