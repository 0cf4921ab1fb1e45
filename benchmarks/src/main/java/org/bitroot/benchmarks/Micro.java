package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a class of JMH benchmarks whose methods are named case_Contestant. */
final class Micro {
  private Micro() {}

  /** Prints each contestant's time, and its ratio to the baseline's on the same case. */
  static void compare(PrintStream out, String title, Class<?> benchmarks, String baseline) {
    Options options =
        new OptionsBuilder()
            .include(benchmarks.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(600))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(400))
            .forks(1)
            .jvmArgsAppend(
                "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Map<String, Timing>> cases = new TreeMap<>();
    try {
      for (RunResult result : new Runner(options).run()) {
        String[] name = result.getPrimaryResult().getLabel().split("_", -1);
        StringBuilder label = new StringBuilder(name[0]);
        for (String key : result.getParams().getParamsKeys()) {
          label.append(String.format(" %2s", result.getParams().getParam(key)));
        }
        cases
            .computeIfAbsent(label.toString(), key -> new TreeMap<>())
            .put(name[1], new Timing(result.getPrimaryResult().getScore(), true));
      }
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed", e);
    }
    Table table = new Table(out, title, "ns", "Contestant", "Time", baseline, "Ratio");
    cases.forEach(
        (name, times) -> {
          Timing base = Objects.requireNonNull(times.remove(baseline));
          times.forEach(
              (contestant, time) -> table.row(time.over(base), name, contestant, time, base));
        });
  }
}
