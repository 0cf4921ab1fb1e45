package org.bitroot.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.cli.options.Option;
import org.bitroot.cli.options.Settings;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the commands to picocli, for help and completion. */
public final class Usage {
  private static final String REFERENCE =
      """

      Expressions: + - * / ^, parentheses, exact decimals, pi, e, variables,
        sqrt cbrt exp log sin cos tan asin acos atan sinh cosh tanh abs
        asinh acosh atanh gamma zeta erf lambertw besselj(order, x) root(P, k)
        log10 log2 sec csc cot n! binomial sum(f, k, a, b) prod chebyshevT(n, x)
        chebyshevU legendreP laguerreL hermiteH

      Exit codes: 0 certified; 2 bad input or past a limit; 3 undecided at the
        precision cap or the time limit, with what is proven still printed.""";

  private Usage() {}

  /** Returns the help of one command. */
  public static String of(Command command) {
    return help(parser(command));
  }

  static OptionSpec spec(Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.names().toArray(new String[0])).description(option.description());
    return (option.takesValue()
            ? spec.type(String.class).paramLabel(option.label())
            : spec.arity("0"))
        .build();
  }

  private static CommandLine parser(Command command) {
    String name = "bitroot " + command.name();
    CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
    spec.addPositional(
        PositionalParamSpec.builder()
            .type(String[].class)
            .arity("0..*")
            .paramLabel("EXPRESSION")
            .hideParamSyntax(true)
            .description("The input. Without it or -f, standard input is read.")
            .build());
    command.allOptions().forEach(option -> spec.addOption(spec(option)));

    spec.usageMessage()
        .customSynopsis(name + " [OPTIONS] [EXPRESSION]")
        .description(command.summary(), "")
        .sortOptions(false)
        .footer(footer(List.of(command)));
    return new CommandLine(spec);
  }

  /** Returns the help that lists the commands. */
  public static String overview(List<Command> commands) {
    CommandSpec spec = tree(commands);
    Settings.options().forEach(option -> spec.addOption(spec(option)));
    spec.usageMessage()
        .customSynopsis("bitroot COMMAND [OPTIONS] [EXPRESSION | -f FILE]")
        .description("Certified roots and curves. 'bitroot COMMAND --help' has more options.", "")
        .sortOptions(false)
        .commandListHeading("%nCommands:%n")
        .footer(footer(commands));
    return help(new CommandLine(spec));
  }

  /** Returns a completion script for bash and zsh. */
  public static String completion(List<Command> commands) {
    return AutoComplete.bash("bitroot", new CommandLine(tree(commands)));
  }

  private static CommandSpec tree(List<Command> commands) {
    CommandSpec spec = CommandSpec.create().name("bitroot");
    for (Command command : commands) {
      spec.addSubcommand(command.name(), parser(command).setCommandName(command.name()));
    }
    spec.addSubcommand(
        ExperimentCommand.NAME, ExperimentCommand.parser().setCommandName(ExperimentCommand.NAME));
    CommandSpec completion = CommandSpec.create();
    completion.usageMessage().description("Print a completion script for bash and zsh.");
    return spec.addSubcommand("completion", completion);
  }

  static String help(CommandLine parser) {
    return parser.getUsageMessage(Ansi.OFF);
  }

  private static String[] footer(List<Command> commands) {
    List<String> lines = new ArrayList<>(List.of("", "Examples:"));
    for (Command command : commands) {
      for (String example : command.examples()) {
        lines.add("  bitroot " + command.name() + " " + example);
      }
    }
    lines.add(REFERENCE);
    return lines.toArray(new String[0]);
  }
}
