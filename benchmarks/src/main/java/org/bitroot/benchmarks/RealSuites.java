package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.List;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;

/** The suites on real roots. */
record RealSuites(Peers peers, PrintStream out) {
  static final RootOptions ONE_THREAD = RootOptions.defaults().withThreads(1);

  void classical() {
    isolate("Real roots, classical families", Families.classical(1000));
  }

  void varied() {
    isolate("Real roots, other kinds", Families.varied());
  }

  private void isolate(String title, List<Instance> instances) {
    Table table =
        new Table(out, title, "ms", "Roots", "Bitroot", "PARI", "MPSolve", "Faster peer / Bitroot");
    for (Instance instance : instances) {
      RealPolynomial f = instance.polynomial();
      int roots = Roots.countReal(f, ONE_THREAD);
      Timing ours = Timing.warm(() -> Roots.real(f, ONE_THREAD));
      Peers.Answer pari = peers.pari(instance, "polsturm(f)");
      if (pari.roots().orElse(roots) != roots) {
        throw new IllegalStateException("PARI counts other roots than we do on " + instance.name());
      }
      Timing mpsolve = peers.mpsolve(instance);
      Timing ratio = pari.timing().faster(mpsolve).over(ours);
      table.row(ratio, instance.name(), roots, ours, pari.timing(), mpsolve);
    }
    table.printMean();
  }
}
