package org.bitroot.isolate;

import static org.bitroot.isolate.testing.Fixtures.assertDisjoint;
import static org.bitroot.isolate.testing.Fixtures.assertRoots;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.testing.Fixtures;
import org.bitroot.isolate.testing.Fixtures.Known;

class RealRootsPropertiesTest {
  private static final RootOptions DEFAULTS = RootOptions.defaults();

  @Property(seed = "20", tries = 400)
  void exactInputGivesItsKnownRootsAndMultiplicities(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 1 + random.nextInt(14), 1 + random.nextInt(3), 200);
    assertRoots(known.roots(), Roots.real(known.exact()));
  }

  @Property(seed = "21", tries = 12)
  void highDegreesGiveTheirKnownRoots(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 100 + random.nextInt(100), 1, 12);
    assertRoots(known.roots(), Roots.real(known.exact()));
  }

  @Property(seed = "22", tries = 300)
  void oraclesThatUseTheirWholeErrorGiveTheKnownRoots(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 1 + random.nextInt(12), 1, 200);
    Rational scale = Dyadic.of(3, random.nextInt(3000) - 2000).toRational().reciprocal();
    assertRoots(known.roots(), Roots.real(Fixtures.hide(known.f(), scale, random)));
  }

  @Property(seed = "23", tries = 300)
  void atALowCapEveryRootIsProvenOrInACountedRegion(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 1 + random.nextInt(8), 1 + random.nextInt(3), 100);
    Rational scale = Rational.of(BigInteger.ONE, known.f().leading());
    int cap = 16 + random.nextInt(600);
    RealRoots result =
        Roots.searchReal(Fixtures.hide(known.f(), scale, random), DEFAULTS.withMaxBits(cap));
    TreeMap<Rational, Integer> rest = new TreeMap<>(known.roots());
    for (UnresolvedInterval gap : result.unresolved()) {
      int inside = 0;
      for (Rational root : known.roots().keySet()) {
        if (gap.lo().orElse(root).compareTo(root) <= 0
            && root.compareTo(gap.hi().orElse(root)) <= 0) {
          inside += rest.remove(root);
        }
      }
      assertTrue(inside <= gap.atMost());
    }
    assertRoots(rest, result.roots());
    assertEquals(result.unresolved().isEmpty(), result.isCertified());
    assertTrue(result.statistics().bits() <= cap);
  }

  @Property(seed = "24", tries = 200)
  void countsAgreeWithSturmAndEachIntervalChangesSign(@ForAll long seed) {
    Random random = new Random(seed);
    int spread = 1 + random.nextInt(120);
    IntPolynomial f =
        IntPolynomial.tabulate(
            2 + random.nextInt(22),
            i ->
                random.nextInt(4) == 0 && i > 1
                    ? BigInteger.ZERO
                    : Fixtures.signed(random, random.nextInt(spread)).setBit(0));
    List<RealRoot> roots = Roots.real(RealPolynomial.of(f.toArray()));
    assertEquals(Fixtures.sturmCount(f), roots.size());
    assertDisjoint(roots);
    for (RealRoot root : roots) {
      int product = Fixtures.value(f, root.lo()).signum() * Fixtures.value(f, root.hi()).signum();
      assertEquals(root.isExact() ? 0 : root.multiplicity() % 2 == 0 ? 1 : -1, product);
    }
  }

  @Property(seed = "25")
  void aWindowIsClosedAndKeepsNothingElse(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 2 + random.nextInt(10), 2, 100);
    List<Rational> ends = new ArrayList<>(List.of(Rational.ZERO, Rational.of(1, 3)));
    for (Rational root : known.roots().keySet()) {
      ends.add(root);
      ends.add(root.add(Dyadic.of(random.nextInt(3) - 1, -300).toRational()));
    }
    Rational a = ends.get(random.nextInt(ends.size()));
    Rational b = ends.get(random.nextInt(ends.size()));
    Window window = Window.closed(Real.of(a.min(b)), Real.of(a.max(b)));
    TreeMap<Rational, Integer> all = new TreeMap<>(known.roots());
    assertRoots(
        all.subMap(a.min(b), true, a.max(b), true),
        Roots.real(known.exact(), DEFAULTS.withWindow(window)));
    assertRoots(
        all.headMap(a, true),
        Roots.real(known.exact(), DEFAULTS.withWindow(Window.atMost(Real.of(a)))));
  }

  @Property(seed = "26", tries = 120)
  void refinementKeepsTheRootAndGivesTheDigits(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 1 + random.nextInt(8), 1, 100);
    int digits = 1 + random.nextInt(300);
    RealPolynomial hidden = Fixtures.hide(known.f(), Rational.of(1, 7), random);
    List<RealRoot> roots = Roots.real(hidden, DEFAULTS.withDigits(digits).withMaxBits(4096));
    assertRoots(known.roots(), roots);
    int i = 0;
    for (Rational exact : known.roots().keySet()) {
      RealRoot root = roots.get(i++);
      Rational size = exact.signum() == 0 ? Rational.ONE : exact.abs();
      assertTrue(
          root.hi().subtract(root.lo()).multiply(Rational.of(10).pow(digits)).compareTo(size) <= 0);
      BigDecimal value = root.decimal(digits);
      assertTrue(Rational.of(value).subtract(exact).abs().compareTo(Rational.of(value.ulp())) <= 0);
      assertTrue(exact.signum() == 0 || value.precision() == digits);
      assertTrue(root.asReal().enclose(1500).contains(exact));
    }
  }

  @Property(seed = "27", tries = 5)
  void threadsDoNotChangeTheResult(@ForAll long seed) {
    RealPolynomial f = Fixtures.known(new Random(seed), 220, 1, 8).exact();
    List<RealRoot> one = Roots.real(f, DEFAULTS.withThreads(1).withDigits(20));
    List<RealRoot> four = Roots.real(f, DEFAULTS.withThreads(4).withDigits(20));
    assertEquals(one.stream().map(RealRoot::lo).toList(), four.stream().map(RealRoot::lo).toList());
  }
}
