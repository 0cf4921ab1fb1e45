package org.bitroot.isolate.internal.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.approx.Draws;
import org.bitroot.isolate.internal.run.Agenda;
import org.bitroot.isolate.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** From a user's polynomial to its disjoint, refined real roots, with multiplicities. */
public final class RealSearch {
  private final Engine engine;
  private final Run run;
  private final Findings findings;
  private Range range = new Range(null, null);

  /**
   * What a search found.
   *
   * @param roots ascending, and disjoint from each other and from the gaps
   * @param obstacle why there are gaps, or why some roots have fewer digits than were asked for
   */
  public record Result(List<Found> roots, List<Gap> gaps, Optional<UndecidedException> obstacle) {}

  private RealSearch(Engine engine, Run run) {
    this.engine = engine;
    this.run = run;
    this.findings = new Findings(run);
  }

  /**
   * Searches a closed window, whose null ends are infinite.
   *
   * @param f ascending coefficients, of which the last is not exactly zero
   * @param digits the relative accuracy, or 0 to isolate only
   */
  public static Result search(
      List<Real> f, @Nullable Real lo, @Nullable Real hi, int digits, Engine engine, Run run) {
    RealSearch search = new RealSearch(engine, run);
    Findings findings = search.findings;
    try {
      search.range = Range.around(lo, hi);
      search.isolate(f);
    } catch (UndecidedException e) {
      run.giveUp(e);
      findings.gaps().add(search.range.unresolved(f.size() - 1));
    }
    findings.separate();
    findings.limitGaps(f.size() - 1);
    if (lo != null) {
      new WindowEnd(lo, 1, run).clip(findings);
    }
    if (hi != null) {
      new WindowEnd(hi, -1, run).clip(findings);
    }
    findings.absorb();
    boolean refined = digits == 0 || search.refine(digits);
    run.endPhase();
    boolean complete = refined && findings.gaps().isEmpty();
    return new Result(
        findings.roots(), findings.gaps(), complete ? Optional.empty() : run.obstacle());
  }

  private void isolate(List<Real> f) {
    int zeros = 0;
    while (f.get(zeros).exact().filter(c -> c.signum() == 0).isPresent()) {
      zeros++;
    }
    if (zeros > 0) {
      findings.roots().add(new Found(new Isolated.Point(Rational.ZERO), zeros));
    }
    List<Real> rest = f.subList(zeros, f.size());
    List<Rational> exact = new ArrayList<>(rest.size());
    for (Real c : rest) {
      c.exact().ifPresent(exact::add);
    }
    int offset = zeros;
    Draws draws = (i, bits) -> run.counters().drew(i + offset, bits);
    if (rest.size() == 1) {
      requireNonZero(rest.get(0), draws);
    } else if (exact.size() == rest.size()) {
      engine.solveExact(IntPolynomial.clearDenominators(exact), range, run, findings::add);
    } else {
      findings.add(engine.solveStreams(rest, draws, range, run), 1);
    }
  }

  private void requireNonZero(Real c, Draws draws) {
    for (long bits = 64; c.exact().isEmpty(); bits *= 2) {
      int capped = (int) Math.min(bits, run.maxBits());
      draws.drew(0, capped);
      if (c.sign(capped).isNonZero()) {
        return;
      }
      if (capped == run.maxBits()) {
        throw Run.atCap("no coefficient can be told from zero", capped);
      }
    }
  }

  /** Refines the roots in place, and returns whether all were done in time. */
  private boolean refine(int digits) {
    run.startRefining();
    List<Found> roots = findings.roots();
    return Agenda.forEach(
            run,
            roots.size(),
            i -> roots.set(i, roots.get(i).with(Refinement.toDigits(roots.get(i).root(), digits))))
        .isEmpty();
  }
}
