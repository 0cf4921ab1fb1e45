package org.bitroot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.bitroot.cli.command.ArrangeCommand;
import org.bitroot.cli.command.Command;
import org.bitroot.cli.command.ComplexCommand;
import org.bitroot.cli.command.CurveCommand;
import org.bitroot.cli.command.EvalCommand;
import org.bitroot.cli.command.ExperimentCommand;
import org.bitroot.cli.command.IntersectCommand;
import org.bitroot.cli.command.PathCommand;
import org.bitroot.cli.command.RealCommand;
import org.bitroot.cli.command.SolveCommand;
import org.bitroot.cli.command.Usage;
import org.bitroot.cli.input.Encodings;
import org.bitroot.cli.input.Input;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.options.PictureOptions;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.Exit;
import org.bitroot.cli.output.Failure;

/** The entry point of the {@code bitroot} command. */
public final class Main {
  private static final List<Command> COMMANDS =
      List.of(
          new RealCommand(),
          new ComplexCommand(),
          new CurveCommand(),
          new IntersectCommand(),
          new ArrangeCommand(),
          new SolveCommand(),
          new PathCommand(),
          new EvalCommand());

  private Main() {}

  /** Runs the command and ends the process with its exit code. */
  public static void main(String[] arguments) {
    Writer out = writer(new FileOutputStream(FileDescriptor.out));
    System.exit(
        run(
            Encodings.arguments(arguments),
            System.in,
            out,
            writer(new FileOutputStream(FileDescriptor.err))));
  }

  /** Returns the exit code. Nothing is thrown: a failure becomes a message on {@code err}. */
  static int run(List<String> arguments, InputStream in, Writer out, Writer err) {
    PrintWriter messages = new PrintWriter(err);
    Consumer<String> notes = note -> messages.append("bitroot: note: " + note + "\n").flush();
    Failure failure;
    try {
      return dispatch(arguments, in, out, messages, notes).code();
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("Broken pipe")) {
        return Exit.CLOSED_PIPE.code();
      }
      failure = new Failure("cannot write the output: " + e.getMessage());
    } catch (RuntimeException | Error thrown) {
      failure = Failure.of(thrown);
    }
    messages.append(String.join("\n", failure.lines())).append('\n').flush();
    return failure.exit().code();
  }

  private static Exit dispatch(
      List<String> arguments, InputStream in, Writer out, Writer err, Consumer<String> notes)
      throws IOException {
    if (arguments.isEmpty()) {
      throw new Failure("expected a command, as in: bitroot real \"x^2 - 2\"; see bitroot --help");
    }
    return switch (arguments.get(0)) {
      case "-h", "--help", "help" -> show(Usage.overview(COMMANDS), out);
      case "-V", "--version" -> show(version(), out);
      case "completion" -> show(Usage.completion(COMMANDS), out);
      case ExperimentCommand.NAME ->
          show(ExperimentCommand.run(arguments.subList(1, arguments.size())), out);
      default ->
          execute(
              find(arguments.get(0)), arguments.subList(1, arguments.size()), in, out, err, notes);
    };
  }

  private static Exit execute(
      Command command,
      List<String> arguments,
      InputStream in,
      Writer out,
      Writer err,
      Consumer<String> notes)
      throws IOException {
    Arguments options = Arguments.separate(arguments, command.name(), command.allOptions());
    options.notes().forEach(notes);
    if (options.has("--help")) {
      return show(Usage.of(command), out);
    }
    if (options.has("--version")) {
      return show(version(), out);
    }

    options = command.sorted(options);
    StringBuilder picture = new StringBuilder();
    Settings settings = Settings.from(options, picture::append);
    Runner runner =
        new Runner(
            command.configure(settings, options),
            settings,
            PictureOptions.takesStandardOutput(options) ? err : out,
            options.notes(),
            notes);
    try (Input input = Input.open(options, command.expressions(), in)) {
      Exit exit = runner.run(input);
      out.append(picture).flush();
      return exit;
    }
  }

  private static Command find(String name) {
    for (Command command : COMMANDS) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    String names = String.join(", ", COMMANDS.stream().map(Command::name).toList());
    throw new Failure(
        "unknown command '"
            + name
            + "'; the first argument is one of: "
            + names
            + ", "
            + ExperimentCommand.NAME);
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "bitroot " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
  }

  private static Exit show(String text, Writer out) throws IOException {
    out.append(text).flush();
    return Exit.SUCCESS;
  }

  static Writer writer(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }
}
