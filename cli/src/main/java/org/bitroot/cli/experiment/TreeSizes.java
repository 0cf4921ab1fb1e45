package org.bitroot.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoots;
import org.bitroot.isolate.Roots;

/** Corollary 3.5 and Theorem 3.6 of Eigenwillig, Sharma and Yap (2006), measured. */
final class TreeSizes {
  private static final List<String> COLUMNS =
      List.of(
          "input", "degree", "method", "L", "n(L+log n)", "nodes", "ratio", "depth", "least depth");

  private TreeSizes() {}

  static Results measure(String title, Plan plan) {
    List<Supplier<List<Object>>> jobs = new ArrayList<>();
    for (Method method : plan.methods()) {
      for (Family family : plan.families()) {
        for (int n : plan.degrees()) {
          jobs.add(() -> row(plan, family.name(), family.of(n), method, 0));
        }
      }
      for (int bits : List.of(4, 16)) {
        for (int degree : plan.degrees()) {
          // Three roots lie within a^(-n/2-1) of 1/a, so every bisection tree is this high.
          int n = Math.max(4, degree / 4 * 2);
          String text =
              "(x^n-2*(a*x-1)^2)*(x^n-(a*x-1)^2)"
                  .replace("n", "" + n)
                  .replace("a", "" + ((1 << bits) - 1));
          int least = (n / 2 + 1) * (bits - 1) - 1;
          jobs.add(
              () -> row(plan, "ESY a=2^" + bits + "-1", RealPolynomial.parse(text), method, least));
        }
      }
    }
    Results.Plot plot =
        new Results.Plot("input", "", "degree", List.of("n(L+log n)", "nodes", "depth"), "count");
    return new Results(title, COLUMNS, plan.measure(jobs), plot);
  }

  private static List<Object> row(
      Plan plan, String name, RealPolynomial f, Method method, int least) {
    int n = f.degree();
    int length =
        f.coefficients().stream()
            .mapToInt(c -> c.exact().orElseThrow().numerator().abs().bitLength())
            .max()
            .orElseThrow();
    long bound = Math.round(n * (length + Math.log(n) / Math.log(2)));
    List<Object> row = new ArrayList<>(List.of(name, n, method, length, bound));
    RealRoots result = Roots.searchReal(f, plan.options(method));
    if (result.isCertified()) {
      long nodes = result.statistics().nodes();
      row.addAll(
          List.of(nodes, (double) nodes / (double) bound, result.statistics().depth(), least));
    }
    return row;
  }
}
