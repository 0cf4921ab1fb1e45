package org.bitroot.isolate.solver;

import static org.bitroot.isolate.solver.TaylorShift.CLASSICAL;
import static org.bitroot.isolate.testing.Fixtures.assertRoots;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.RealRoots;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.Statistics;
import org.bitroot.isolate.Window;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.testing.Fixtures;
import org.bitroot.isolate.testing.Fixtures.Known;

class ExactSolversTest {
  private static final RootOptions DEFAULTS = RootOptions.defaults();

  /** Every solver whose time is polynomial, and one with no inclusion predicate. */
  private static List<ExactSolver> solvers(Random random) {
    TaylorShift shift = pick(random, TaylorShift.values());
    RootBound bound = pick(random, RootBound.values());
    return new ArrayList<>(
        List.of(
            ExactSolvers.descartes(shift),
            ExactSolvers.bernstein(shift),
            ExactSolvers.scaledBernstein(shift),
            ExactSolvers.eval(shift),
            ExactSolvers.sturm(),
            ExactSolvers.akritas(bound, shift),
            ExactSolvers.cfs(bound, shift),
            ExactSolvers.mcfs(bound, shift),
            ExactSolvers.cfKioustelidis(bound, shift),
            ExactSolvers.cfSpread(bound, shift),
            ExactSolvers.cfSearch(shift),
            (f, exponent, tally) ->
                new ExclusionOnly(ExactSolvers.descartes(shift).start(f, exponent, tally))));
  }

  private record ExclusionOnly(ExactSolver.Node node) implements ExactSolver.Node {
    @Override
    public Rational lo() {
      return node.lo();
    }

    @Override
    public Rational hi() {
      return node.hi();
    }

    @Override
    public boolean excludesRoots() {
      return node.excludesRoots();
    }

    @Override
    public List<ExactSolver.Node> subdivide() {
      return node.subdivide().stream().<ExactSolver.Node>map(ExclusionOnly::new).toList();
    }
  }

  @Property(seed = "40", tries = 60)
  void everySolverFindsTheKnownRootsAndMultiplicities(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 1 + random.nextInt(9), 2, 30);
    for (ExactSolver solver : solvers(random)) {
      assertRoots(known.roots(), Roots.real(known.exact(), DEFAULTS.withSolver(solver)));
    }
  }

  @Property(seed = "41", tries = 25)
  void everySolverAgreesWithSturmsCountAndTheDefaultOnIntegersAndOracles(@ForAll long seed) {
    Random random = new Random(seed);
    IntPolynomial f = Fixtures.dense(random, 2 + random.nextInt(14), 8);
    List<RealRoot> expected = Roots.real(RealPolynomial.of(f.toArray()));
    assertEquals(Fixtures.sturmCount(f), expected.size());
    List<ExactSolver> all = solvers(random);
    all.add(ExactSolvers.vincent(CLASSICAL));
    for (ExactSolver solver : all) {
      for (RealPolynomial g :
          List.of(RealPolynomial.of(f.toArray()), Fixtures.hide(f, Rational.of(3, 7), random))) {
        assertEquals(doubles(expected), doubles(Roots.real(g, DEFAULTS.withSolver(solver))));
      }
    }
  }

  @Property(seed = "42", tries = 25)
  void bothFormsOfIsoStarFindKnownRootsBehindOracles(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 2 + random.nextInt(4), 1, 24);
    Rational scale =
        Rational.of(BigInteger.ONE, known.f().leading())
            .multiply(Rational.of(-1, 1 + random.nextInt(9999)));
    for (ExactSolver solver : solvers(random)) {
      RootOptions options =
          DEFAULTS.withSolver(solver).withIsoStarForm(pick(random, IsoStarForm.values()));
      assertRoots(known.roots(), Roots.real(Fixtures.hide(known.f(), scale, random), options));
    }
  }

  @Property(seed = "43", tries = 60)
  void forcedIsoStarKeepsMultiplicitiesAndWindows(@ForAll long seed) {
    Random random = new Random(seed);
    Known known = Fixtures.known(random, 2 + random.nextInt(6), 2, 20);
    Rational end =
        known.roots().isEmpty() ? Rational.ZERO : known.roots().firstKey().max(Rational.of(-1));
    RootOptions options =
        DEFAULTS
            .withSolver(solvers(random).get(random.nextInt(12)))
            .withIsoStarForced(random.nextBoolean());
    assertRoots(
        new TreeMap<>(known.roots()).tailMap(end, true),
        Roots.real(known.exact(), options.withWindow(Window.atLeast(Real.of(end)))));
  }

  @Example
  void theThreeBasesBuildOneTreeWithEitherShift() {
    RealPolynomial f = RealPolynomial.of(Fixtures.dense(new Random(5), 150, 20).toArray());
    Statistics power = statistics(f, ExactSolvers.descartes(CLASSICAL));
    for (TaylorShift shift : TaylorShift.values()) {
      assertEquals(power.nodes(), statistics(f, ExactSolvers.descartes(shift)).nodes());
      assertEquals(power.nodes(), statistics(f, ExactSolvers.bernstein(shift)).nodes());
      Statistics scaled = statistics(f, ExactSolvers.scaledBernstein(shift));
      assertEquals(power.nodes(), scaled.nodes());
      assertEquals(scaled.nodes(), scaled.taylorShifts());
    }
  }

  @Example
  void aHiddenDoubleRootIsUndecidedBesideTheProvenRoot() {
    IntPolynomial f =
        IntPolynomial.of(-1, 3).multiply(IntPolynomial.of(-1, 3)).multiply(IntPolynomial.of(5, 1));
    for (ExactSolver solver : solvers(new Random(1))) {
      for (IsoStarForm form : IsoStarForm.values()) {
        RootOptions options = DEFAULTS.withSolver(solver).withIsoStarForm(form).withMaxBits(200);
        RealRoots result = Roots.searchReal(Fixtures.hide(f, Rational.ONE, new Random(2)), options);
        assertFalse(result.isCertified());
        assertEquals(List.of(-5.0), doubles(result.roots()));
        assertTrue(
            result.unresolved().stream()
                .anyMatch(
                    gap ->
                        gap.lo().orElseThrow().compareTo(Rational.of(1, 3)) <= 0
                            && gap.hi().orElseThrow().compareTo(Rational.of(1, 3)) >= 0));
      }
    }
  }

  @Example
  void precisionDoublesUntilACloseRootPairParts() {
    RealPolynomial f = RealPolynomial.parse("x^2-2*pi*x+pi^2-1/2^300");
    Statistics statistics = statistics(f, ExactSolvers.descartes(CLASSICAL));
    assertEquals(
        List.of(32L, 64L, 128L, 256L, 512L),
        statistics.rounds().stream().map(Statistics.Round::bits).toList());
    assertEquals(Statistics.Cause.START, statistics.rounds().get(0).cause());
    assertTrue(statistics.bitsByCoefficient().get(0) > 512);
  }

  @Example
  void vincentsExponentialCaseObeysTheDeadline() {
    RootOptions options =
        DEFAULTS.withSolver(ExactSolvers.vincent(CLASSICAL)).withTimeout(Duration.ofMillis(100));
    RealRoots result = Roots.searchReal(RealPolynomial.parse("(x-10^30)*(x-10^30-1)"), options);
    assertEquals(2, result.unresolved().get(0).atMost());
  }

  @Example
  void continuedFractionsOfRootsAreTheKnownOnes() {
    assertEquals("[1, 2, 2, 2, 2, 2]", quotients("x^2-2", 1, 6));
    assertEquals("[-2, 1, 1, 2, 2, 2]", quotients("x^2-2", 0, 6));
    assertEquals("[3, 7, 15, 1, 292, 1]", quotients("x-pi", 0, 6));
    assertEquals("[3, 7, 16]", quotients("(113*x-355)*(x^2+1)", 0, 6));
    assertEquals("[2]", quotients("x^3-8", 0, 6));
    assertEquals(
        2000,
        Roots.real(RealPolynomial.parse("x^2-x-1"))
            .get(1)
            .continuedFraction()
            .limit(2000)
            .filter(BigInteger.ONE::equals)
            .count());
  }

  private static String quotients(String f, int index, int count) {
    return Roots.real(RealPolynomial.parse(f))
        .get(index)
        .continuedFraction()
        .limit(count)
        .toList()
        .toString();
  }

  private static Statistics statistics(RealPolynomial f, ExactSolver solver) {
    return Roots.searchReal(f, DEFAULTS.withSolver(solver)).statistics();
  }

  private static List<Double> doubles(List<RealRoot> roots) {
    return roots.stream().map(root -> root.toBigDecimal(40).doubleValue()).toList();
  }

  @Example
  void rootsFarBelowTheRootBoundAreCertified() {
    RootOptions options = DEFAULTS.withSolver(ExactSolvers.cfs(RootBound.HONG, CLASSICAL));
    assertEquals(2, Roots.countReal(RealPolynomial.parse("x^2-pi/10^20"), options));
    assertEquals(3, Roots.countReal(RealPolynomial.parse("exp(-99)*x^3+x^2-e"), options));
  }

  private static <T> T pick(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
