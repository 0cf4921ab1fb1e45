package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.bitroot.cli.experiment.Family;

/** Times whole processes, as someone at a terminal waits for them. */
record ColdStart(PrintStream out) implements Runnable {
  private static final int RUNS = 3;

  @Override
  public void run() {
    Table table = new Table(out, "Whole processes", "ms", "./bitroot", "gp", "gp / Bitroot");
    var unused = new Processes(600).run("./bitroot", "--version");
    for (Instance instance :
        List.of(
            Families.of(Family.R1, 5),
            Families.of(Family.W, 100),
            Families.of(Family.C1, 400),
            Families.of(Family.R1, 1000))) {
      String f = instance.polynomial().toString();
      Timing ours = best(f, "./bitroot", "real", "-f");
      Timing gp = best("print(polrootsreal(" + f + ")); quit\n", "gp", "-q", "-f", "-s", "1G");
      table.row(gp.over(ours), instance.name(), ours, gp);
    }
  }

  private static Timing best(String input, String... command) {
    Processes processes = new Processes(20);
    return Stream.generate(() -> processes.runOn(input, ".txt", command))
        .limit(RUNS)
        .map(run -> run.map(output -> new Timing(output.millis(), true)))
        .map(timing -> timing.orElse(processes.stopped()))
        .reduce(Timing::faster)
        .orElseThrow();
  }
}
