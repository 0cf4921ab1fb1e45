package org.bitroot.cli.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bitroot.bitstream.Limits;
import org.bitroot.cli.experiment.Method;
import org.bitroot.cli.output.Choices;
import org.bitroot.cli.output.Failure;
import org.bitroot.curves.CurveOptions;
import org.bitroot.isolate.RootOptions;

/** The options that every command has. */
public record Settings(
    String method,
    int digits,
    boolean json,
    boolean batch,
    boolean stats,
    int maxBits,
    Optional<Duration> timeout,
    int threads,
    Consumer<String> standardOutput) {
  public static final int MAX_DIGITS = 10_000_000;

  public static final int DEFAULT_DIGITS = 15;
  private static final int LARGEST_CAP = 1 << 27;
  private static final int MAX_THREADS = 4096;

  public static List<Option> options() {
    return List.of(
        Option.valued("--digits", "D", "Significant digits (default 15); 0 gives only intervals."),
        Option.flag("--json", "Print one JSON object."),
        Option.flag("--batch", "Read one input a line and print one JSON line for each."),
        Option.flag("--stats", "Show time, precision and tree size under the table."),
        Option.valued(
            "--method",
            "M",
            "The algorithm. For real, curve and intersect: "
                + Choices.list(Method.values())
                + ". For complex: auto, ceval."),
        Option.valued("--max-bits", "N", "Precision cap for undecidable cases (default 65536)."),
        Option.valued("--timeout", "S", "Time limit in seconds for each input (default none)."),
        Option.valued("--threads", "N", "Threads to use (default: all cores)."));
  }

  /** Takes the options, and where a picture goes if it is for standard output. */
  public static Settings from(Arguments options, Consumer<String> standardOutput) {
    return new Settings(
        options.value("--method").orElse("auto"),
        integer(options, "--digits", 0, MAX_DIGITS).orElse(DEFAULT_DIGITS),
        options.has("--json"),
        options.has("--batch"),
        options.has("--stats"),
        integer(options, "--max-bits", 1, LARGEST_CAP).orElse(Limits.none().maxBits()),
        options.value("--timeout").map(Settings::seconds),
        integer(options, "--threads", 1, MAX_THREADS)
            .orElse(Runtime.getRuntime().availableProcessors()),
        standardOutput);
  }

  /** Returns the library's options for curves, or refuses an unknown method. */
  public CurveOptions curves() {
    return Choices.parse(Method.values(), "method", method)
        .applyTo(CurveOptions.defaults().withThreads(threads));
  }

  /** Returns the limits for one problem, whose clock starts now. */
  public Limits startLimits() {
    Limits capped = Limits.none().withMaxBits(maxBits);
    return timeout.map(capped::withTimeout).orElse(capped);
  }

  private static Optional<Integer> integer(Arguments options, String name, int least, int most) {
    return options.value(name).map(text -> integer(name, text, least, most));
  }

  public static int integer(String name, String text, int least, int most) {
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw invalid(name, "a whole number from " + least + " to " + most, text);
    }
    return number;
  }

  /** Refuses any method, for a command that has just one. */
  public void requireAuto() {
    if (!method.equals("auto")) {
      throw new Failure("unknown method '" + method + "'; choose from: auto");
    }
  }

  /** Returns the library's options for these settings. The deadline comes from the limits. */
  public RootOptions search() {
    return RootOptions.defaults().withDigits(digits).withMaxBits(maxBits).withThreads(threads);
  }

  public static Duration seconds(String text) {
    boolean decimal = text.matches("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");
    if (!decimal || new BigDecimal(text).signum() == 0) {
      throw invalid("--timeout", "a positive number of seconds", text);
    }
    return Duration.ofNanos((long) Math.ceil(Double.parseDouble(text) * 1e9));
  }

  private static Failure invalid(String name, String expected, String found) {
    return new Failure(name + " must be " + expected + ", not '" + found + "'");
  }
}
