package org.bitroot.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.bitroot.cli.Report.Summary;

/** Solves one problem, or a batch, and prints each answer whole or not at all. */
final class Runner {
  private final Command.Solver solver;
  private final Settings settings;
  private final Writer out;

  Runner(Command.Solver solver, Settings settings, Writer out) {
    this.solver = solver;
    this.settings = settings;
    this.out = out;
  }

  Exit run(Input input) throws IOException {
    return settings.batch() ? batch(input) : answer(input.readAll());
  }

  private Exit batch(Input input) throws IOException {
    Exit worst = Exit.SUCCESS;
    long number = 0;
    for (Optional<String> line = input.readLine(); line.isPresent(); line = input.readLine()) {
      number++;
      try {
        input.requireWhole();
        worst = worst.worse(answer(line.get()));
      } catch (Failure failure) {
        print(List.of(failure.toJson(number)));
        worst = worst.worse(failure.exit());
      }
    }
    return worst;
  }

  private Exit answer(String input) throws IOException {
    try {
      Report report = solve(input);
      print(settings.json() || settings.batch() ? List.of(json(report)) : table(report));
      return report.summary().isCertified() ? Exit.SUCCESS : Exit.UNDECIDED;
    } catch (RuntimeException | VirtualMachineError thrown) {
      throw Failure.of(thrown, input);
    }
  }

  private Report solve(String input) {
    try (ProgressBar bar = ProgressBar.start()) {
      return settings.startLimits().call(() -> solver.solve(input, bar));
    }
  }

  private static String json(Report report) {
    Summary summary = report.summary();
    return Json.line(
        json -> {
          json.put("status", summary.isCertified() ? "certified" : "undecided");
          summary.reason().ifPresent(reason -> json.put("reason", reason));
          report.addTo(json);
          if (!summary.assumptions().isEmpty()) {
            json.putStrings("assumes", new TreeSet<>(summary.assumptions()));
          }
          json.putObject("stats", summary.work()::addTo);
        });
  }

  private List<String> table(Report report) {
    Summary summary = report.summary();
    List<String> lines = new ArrayList<>(report.lines());
    summary.reason().ifPresent(reason -> lines.add("Undecided: " + reason));
    if (!summary.assumptions().isEmpty()) {
      String names = String.join(", ", new TreeSet<>(summary.assumptions()));
      lines.add("Assumes that Apfloat is accurate for: " + names);
    }
    if (settings.stats()) {
      lines.addAll(summary.work().lines());
    }
    return lines;
  }

  private void print(List<String> lines) throws IOException {
    for (String line : lines) {
      out.append(line).append('\n');
    }
    out.flush();
  }
}
