package org.bitroot.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoots;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.Statistics;
import org.bitroot.isolate.solver.IsoStarForm;

/** The precision at which ISO* ends, beside what the bounds of Sagraloff's section 2.3 ask for. */
final class Precisions {
  private static final List<String> COLUMNS =
      List.of(
          "input",
          "degree",
          "method",
          "Lemma 2",
          "Schonhage",
          "Theorem 14",
          "practical rho",
          "practical drawn",
          "literal rho",
          "literal drawn");

  private Precisions() {}

  static Results measure(String title, Plan plan) {
    List<Supplier<List<Object>>> jobs = new ArrayList<>();
    for (Method method : plan.methods()) {
      jobs.add(() -> row(plan, "Example a", RealPolynomial.parse("x^100-1/2"), method));
      jobs.add(
          () -> row(plan, "Example b", RealPolynomial.parse("1048576*x^20-2*(200*x-1)^2"), method));
      for (Family family : plan.families()) {
        for (int n : plan.degrees()) {
          jobs.add(() -> row(plan, family.name(), family.of(n), method));
        }
      }
    }
    List<String> lines = List.of("Schonhage", "Theorem 14", "literal rho", "literal drawn");
    return new Results(
        title, COLUMNS, plan.measure(jobs), new Results.Plot("input", "", "degree", lines, "bits"));
  }

  private static List<Object> row(Plan plan, String name, RealPolynomial f, Method method) {
    PerturbationBounds bounds = PerturbationBounds.of(f);
    List<Object> row =
        new ArrayList<>(
            List.of(
                name, f.degree(), method, bounds.lemma2(), bounds.schonhage(), bounds.theorem14()));
    for (IsoStarForm form : IsoStarForm.values()) {
      RealRoots result =
          Roots.searchReal(f, plan.options(method).withIsoStarForced(true).withIsoStarForm(form));
      List<Statistics.Round> rounds = result.statistics().rounds();
      if (!result.isCertified() || rounds.isEmpty()) {
        break;
      }
      row.addAll(List.of(rounds.get(rounds.size() - 1).bits(), result.statistics().bits()));
    }
    return row;
  }
}
