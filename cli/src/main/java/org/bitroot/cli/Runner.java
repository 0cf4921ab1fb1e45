package org.bitroot.cli;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.TimeLimitException;
import org.bitroot.cli.command.Command;
import org.bitroot.cli.input.Input;
import org.bitroot.cli.input.Problem;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.Exit;
import org.bitroot.cli.output.Failure;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.cli.output.ProgressBar;
import org.bitroot.cli.report.Report;
import org.bitroot.cli.report.Report.Summary;

/** Solves one problem, or a batch, and prints each answer whole or not at all. */
final class Runner {
  /** What a search proved before its deadline gets this long to be printed. */
  private static final Duration LEAST_TIME_TO_PRINT = Duration.ofMillis(500);

  private final Command.Solver solver;
  private final Settings settings;
  private final Writer out;
  private final List<String> commonNotes;
  private final Consumer<String> standardError;

  /**
   * Prepares a run.
   *
   * @param commonNotes those about the arguments, which belong in every result
   * @param standardError takes the notes about each input
   */
  Runner(
      Command.Solver solver,
      Settings settings,
      Writer out,
      List<String> commonNotes,
      Consumer<String> standardError) {
    this.commonNotes = commonNotes;
    this.standardError = standardError;
    this.solver = solver;
    this.settings = settings;
    this.out = out;
  }

  /** The output for one problem. */
  record Answer(List<String> lines, Exit exit, boolean outOfMemory) {
    /** Reports a failure on a line of a batch. */
    static Answer of(Failure failure, long line) {
      return new Answer(List.of(failure.toJson(line)), failure.exit(), failure.isOutOfMemory());
    }

    long length() {
      return lines.stream().mapToLong(String::length).sum();
    }

    void printTo(Writer out) throws IOException {
      for (String line : lines) {
        out.append(line).append('\n');
      }
    }
  }

  Exit run(Input input) throws IOException {
    if (settings.batch()) {
      return new Batch(this::answer, settings.threads(), input, out, standardError).run();
    }
    Problem problem = new Problem(input.readAll(), standardError);
    Answer answer;
    try (ProgressBar bar = ProgressBar.start()) {
      long start = System.nanoTime();
      Report solved = solve(problem, bar);
      if (settings.json() && solved.isBulky()) {
        Json.writeTo(out, fraction -> bar.show("printing", fraction), members(solved, problem));
        answer = new Answer(List.of(""), exit(solved), false);
      } else {
        answer = print(solved, problem, bar, start);
      }
    }
    answer.printTo(out);
    out.flush();
    return answer.exit();
  }

  private Answer answer(Problem problem, ProgressBar bar) {
    long start = System.nanoTime();
    return print(solve(problem, bar), problem, bar, start);
  }

  private Report solve(Problem problem, ProgressBar bar) {
    try {
      return settings.startLimits().call(() -> solver.solve(problem, bar));
    } catch (RuntimeException | VirtualMachineError thrown) {
      throw Failure.of(thrown, problem.texts());
    }
  }

  private Answer print(Report solved, Problem problem, ProgressBar bar, long start) {
    try {
      DoubleConsumer progress = fraction -> bar.show("printing", fraction);
      try {
        return Numbers.printing(limitsToPrint(start), () -> render(solved, problem, progress));
      } catch (TimeLimitException e) {
        String reason = "the time limit was reached while printing";
        return render(
            solved.withoutLongNumbers(solved.summary().undecided(reason)), problem, progress);
      }
    } catch (RuntimeException | VirtualMachineError thrown) {
      throw Failure.of(thrown, problem.texts());
    }
  }

  private Limits limitsToPrint(long startNanos) {
    Duration spent = Duration.ofNanos(System.nanoTime() - startNanos);
    return settings
        .timeout()
        .map(timeout -> Collections.max(List.of(timeout.minus(spent), LEAST_TIME_TO_PRINT)))
        .map(Limits.none()::withTimeout)
        .orElse(Limits.none());
  }

  private Answer render(Report report, Problem problem, DoubleConsumer progress) {
    boolean json = settings.json() || settings.batch();
    return new Answer(
        json ? List.of(Json.line(progress, members(report, problem))) : table(report, progress),
        exit(report),
        false);
  }

  private static Exit exit(Report report) {
    return report.summary().isCertified() ? Exit.SUCCESS : Exit.UNDECIDED;
  }

  private Consumer<Json> members(Report report, Problem problem) {

    List<String> notes = new ArrayList<>(commonNotes);
    notes.addAll(problem.notes());
    Summary summary = report.summary();
    return json -> {
      json.put("status", summary.isCertified() ? "certified" : "undecided");
      summary.reason().ifPresent(reason -> json.put("reason", reason));
      json.putStrings("variables", problem.variables());
      json.putStrings("notes", notes);
      report.addTo(json);
      if (!summary.assumptions().isEmpty()) {
        json.putStrings("assumes", new TreeSet<>(summary.assumptions()));
      }
      json.putObject("stats", summary.work()::addTo);
    };
  }

  private List<String> table(Report report, DoubleConsumer progress) {
    Summary summary = report.summary();
    List<String> lines = new ArrayList<>(report.lines(progress));
    summary.reason().ifPresent(reason -> lines.add("Undecided: " + reason));
    if (!summary.assumptions().isEmpty()) {
      String names = String.join(", ", new TreeSet<>(summary.assumptions()));
      lines.add("Assumes that Apfloat is accurate for: " + names);
    }
    if (!settings.method().equalsIgnoreCase("auto") && summary.work().engines().contains("auto")) {
      lines.add("The method " + settings.method() + " handed work over to auto");
    }
    if (settings.stats()) {
      lines.addAll(summary.work().lines());
    }
    return lines;
  }
}
