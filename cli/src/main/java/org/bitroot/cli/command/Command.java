package org.bitroot.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.cli.input.Input;
import org.bitroot.cli.input.Problem;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.options.Option;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.ProgressBar;
import org.bitroot.cli.report.Report;

/** One subcommand. To add one, implement this and list it in {@code Main}. */
public interface Command {
  String name();

  /** Returns one line for the list of commands. */
  String summary();

  /** Returns arguments that show typical use, for the help. */
  List<String> examples();

  /** Returns how many expressions make one problem. */
  default int expressions() {
    return 1;
  }

  /** Returns the arguments, without the expressions that are words of the command itself. */
  default Arguments sorted(Arguments options) {
    return options;
  }

  /** Returns the options that this command has besides those of {@link Settings}. */
  default List<Option> options() {
    return List.of();
  }

  /** Returns all the options that it takes. */
  default List<Option> allOptions() {
    List<Option> all = new ArrayList<>(List.of(Input.option()));
    all.addAll(options());
    all.addAll(Settings.options());
    all.add(new Option(List.of("-h", "--help"), "", "Show this help."));
    all.add(Option.flag("--version", "Show the version."));
    return all;
  }

  /**
   * Reads this command's options, once for the whole run.
   *
   * @throws Failure if one is invalid
   */
  Solver configure(Settings settings, Arguments options);

  /** A configured command. */
  interface Solver {
    /**
     * Solves one problem under the limits in force. Reaching them gives an undecided report; bad
     * input throws.
     */
    Report solve(Problem problem, ProgressBar progress);
  }
}
