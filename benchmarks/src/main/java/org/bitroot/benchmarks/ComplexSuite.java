package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.List;
import org.bitroot.cli.experiment.Family;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.Roots;

/** The suite on complex roots. */
record ComplexSuite(Peers peers, PrintStream out) implements Runnable {
  @Override
  public void run() {
    Table table = new Table(out, "Complex roots", "ms", "Bitroot", "MPSolve", "MPSolve / Bitroot");
    for (Instance instance :
        List.of(
            Families.of(Family.L, 400),
            Families.of(Family.C1, 400),
            Families.of(Family.W, 400),
            Families.of(Family.M1, 400),
            Families.of(Family.R1, 1000),
            Families.of(Family.R1, 5000),
            Families.complexPairs(200))) {
      RealPolynomial f = instance.polynomial();
      Timing ours = Timing.warm(() -> Roots.complex(f, RealSuites.ONE_THREAD));
      Timing mpsolve = peers.mpsolve(instance);
      table.row(mpsolve.over(ours), instance.name(), ours, mpsolve);
    }
    table.printMean();
  }
}
