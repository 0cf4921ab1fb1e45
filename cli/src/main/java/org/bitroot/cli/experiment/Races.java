package org.bitroot.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoots;
import org.bitroot.isolate.Statistics;

/** Times methods against each other. */
final class Races {
  private static final List<String> COLUMNS =
      List.of("input", "degree", "method", "roots", "seconds", "nodes", "depth", "shifts", "bits");

  /** A way to present a family's member to the solver. */
  private record Disguise(String suffix, UnaryOperator<RealPolynomial> change) {}

  private static final Disguise NONE = new Disguise("", f -> f);

  private Races() {}

  static Results onIntegers(String title, Plan plan) {
    return race(title, plan, List.of(NONE));
  }

  /** A factor π keeps the roots, rational or not. Substituting x√2 moves them off all fractions. */
  static Results onStreams(String title, Plan plan) {
    return race(
        title,
        plan,
        List.of(
            NONE,
            new Disguise("*pi", f -> scaled(f, Real.pi(), Real.ONE)),
            new Disguise("(x*sqrt2)", f -> scaled(f, Real.pi(), Real.of(2).sqrt()))));
  }

  private static RealPolynomial scaled(RealPolynomial f, Real factor, Real variable) {
    List<Real> coefficients = new ArrayList<>();
    for (int i = 0; i <= f.degree(); i++) {
      coefficients.add(f.coefficient(i).multiply(factor).multiply(variable.pow(i)));
    }
    return RealPolynomial.of(coefficients);
  }

  private static Results race(String title, Plan plan, List<Disguise> disguises) {
    List<Supplier<List<Object>>> jobs = new ArrayList<>();
    for (Family family : plan.families()) {
      for (Disguise disguise : disguises) {
        for (int degree : plan.degrees()) {
          for (Method method : plan.methods()) {
            jobs.add(() -> row(plan, family, disguise, degree, method));
          }
        }
      }
    }
    Results.Plot plot =
        new Results.Plot("input", "method", "degree", List.of("seconds"), "seconds");
    return new Results(title, COLUMNS, plan.measure(jobs), plot);
  }

  private static List<Object> row(
      Plan plan, Family family, Disguise disguise, int degree, Method method) {
    RealPolynomial f = family.of(degree);
    RealRoots result = Plan.fastest(() -> disguise.change().apply(f), plan.options(method));
    List<Object> row = new ArrayList<>(List.of(family + disguise.suffix(), f.degree(), method));
    if (result.isCertified()) {
      Statistics s = result.statistics();
      row.addAll(
          List.of(
              result.roots().size(),
              Plan.seconds(result),
              s.nodes(),
              s.depth(),
              s.taylorShifts(),
              s.bits()));
    }
    return row;
  }
}
