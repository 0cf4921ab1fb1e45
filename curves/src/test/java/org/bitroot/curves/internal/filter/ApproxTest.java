package org.bitroot.curves.internal.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.bitroot.isolate.RealPolynomial;
import org.junit.jupiter.api.Test;

class ApproxTest {
  private static Approx ball(Random random) {
    int scale = List.of(0, 0, 0, -530, -1050, 510).get(random.nextInt(6));
    double mid =
        Math.scalb(random.nextBoolean() ? random.nextInt(9) - 4 : random.nextGaussian(), scale);
    return new Approx(
        mid,
        random.nextBoolean() ? 0 : Math.scalb(random.nextDouble(), scale - random.nextInt(60)));
  }

  private static Rational corner(Approx ball, int side) {
    return Rational.of(ball.mid()).add(Rational.of(side * ball.radius()));
  }

  private static void assertHolds(Approx ball, Rational exact) {
    if (Double.isFinite(ball.mid()) && Double.isFinite(ball.radius())) {
      assertTrue(
          exact.subtract(Rational.of(ball.mid())).abs().compareTo(Rational.of(ball.radius())) <= 0,
          ball::toString);
    } else {
      assertEquals(Sign.UNKNOWN, ball.sign());
    }
  }

  @Property(tries = 3000, seed = "1")
  void resultsHoldTheCornersOfTheirOperands(@ForAll long seed) {
    Random random = new Random(seed);
    Approx a = ball(random);
    Approx b = ball(random);
    for (int corner = 0; corner < 4; corner++) {
      Rational x = corner(a, corner % 2 * 2 - 1);
      Rational y = corner(b, corner / 2 * 2 - 1);
      assertHolds(a.add(b), x.add(y));
      assertHolds(a.multiply(b), x.multiply(y));
      assertHolds(Approx.of(x), x);
      assertHolds(a.divide(b), y.signum() == 0 ? x : x.divide(y));
      Approx root = a.sqrt();
      if (root.isNonZero()) {
        assertTrue(
            corner(root, -1).pow(2).compareTo(x) <= 0 && x.compareTo(corner(root, 1).pow(2)) <= 0);
      }
    }
  }

  @Test
  void exactResultsProveTies() {
    assertEquals(
        Sign.ZERO,
        Approx.of(3).multiply(Approx.of(12)).sqrt().divide(Approx.of(4)).compare(Approx.of(1.5)));
    assertEquals(
        Sign.UNKNOWN, Approx.ONE.divide(Approx.of(3)).multiply(Approx.of(3)).compare(Approx.ONE));
  }

  @Property(tries = 500, seed = "2")
  void simpleRootsAreThoseThatAPolynomialWasBuiltFrom(@ForAll long seed) {
    Random random = new Random(seed);
    Rational gap = Rational.of(1, 1L << random.nextInt(40));
    List<Rational> roots = new ArrayList<>();
    for (int i = random.nextInt(6); i >= 0; i--) {
      roots.add(
          Rational.of(random.nextInt(41) - 20, 7)
              .add(gap.multiply(Rational.of(random.nextInt(2)))));
    }
    roots.add(roots.get(0).add(gap.multiply(Rational.of(random.nextInt(3)))));
    Collections.sort(roots);
    double blur = random.nextBoolean() ? 0 : Math.scalb(1.0, -random.nextInt(40));
    RealPolynomial f =
        RealPolynomial.fromRoots(roots.toArray(Rational[]::new))
            .multiply(RealPolynomial.of(1, 0, random.nextInt(2)));
    Optional<List<Approx>> found =
        SimpleRoots.of(
            f.coefficients().stream()
                .map(c -> blurred(Approx.of(c), blur, random))
                .toArray(Approx[]::new));
    boolean apart =
        IntStream.range(1, roots.size())
            .allMatch(i -> roots.get(i).subtract(roots.get(i - 1)).doubleValue() > 0.1);
    assertTrue(found.isPresent() || !apart || blur > 0);
    found.ifPresent(
        balls -> {
          assertEquals(Set.copyOf(roots).size(), roots.size());
          assertEquals(roots.size(), balls.size());
          IntStream.range(0, roots.size()).forEach(i -> assertHolds(balls.get(i), roots.get(i)));
        });
  }

  /** Returns a wider ball that is off its centre. */
  private static Approx blurred(Approx x, double blur, Random random) {
    double radius = blur * Math.abs(x.mid());
    return x.add(new Approx(radius * (2 * random.nextDouble() - 1), radius));
  }
}
