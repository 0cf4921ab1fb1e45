package org.bitroot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The text to work on: an argument, a file or standard input. A fault is a {@link Failure}. */
final class Input implements AutoCloseable {
  private static final int MAX_CHARACTERS = 100_000_000;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final String name;
  private final BufferedReader reader;

  private Input(String name, Reader reader) {
    this.name = name;
    this.reader = new BufferedReader(reader);
  }

  /** Adds the arguments that choose the input. */
  static void declare(CommandSpec command) {
    command.addOption(
        OptionSpec.builder("-f", "--file")
            .type(String.class)
            .paramLabel("FILE")
            .description("Read the input from a file.")
            .build());
    command.addPositional(
        PositionalParamSpec.builder()
            .type(String[].class)
            .arity("0..*")
            .paramLabel("EXPRESSION")
            .hideParamSyntax(true)
            .description("The input. Without it or -f, standard input is read.")
            .build());
  }

  static Input open(ParseResult options, int expected, InputStream standardInput) {
    List<String> expressions = List.of(options.matchedPositionalValue(0, new String[0]));
    Optional<String> file = Settings.value(options, "--file");
    if (expressions.size() > expected) {
      throw new Failure(
          "expected "
              + (expected == 1 ? "one expression" : "two expressions")
              + " but found "
              + expressions.size()
              + "; put "
              + (expected == 1 ? "it" : "each")
              + " in quotes");
    }
    if (!expressions.isEmpty() && file.isPresent()) {
      throw new Failure("give an expression or -f FILE, not both");
    }
    if (!expressions.isEmpty() && !expressions.get(0).equals("-")) {
      return new Input("the argument", new StringReader(String.join(" ; ", expressions)));
    }
    if (file.isEmpty() || file.get().equals("-")) {
      return new Input("standard input", new InputStreamReader(standardInput, UTF_8));
    }
    String name = "'" + file.get() + "'";
    try {
      return new Input(
          name, new InputStreamReader(Files.newInputStream(Path.of(file.get())), UTF_8));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Returns all that is left. */
  String readAll() {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[1 << 13];
    try {
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        if (text.length() + count > MAX_CHARACTERS) {
          throw new Failure("the input is too long; the limit is 100 million characters");
        }
        text.append(chunk, 0, count);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    return withoutMark(text.toString());
  }

  /** Returns the next line, as soon as it has arrived, or nothing at the end. */
  Optional<String> readLine() {
    try {
      return Optional.ofNullable(reader.readLine()).map(Input::withoutMark);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static Failure unreadable(String name, IOException e) {
    String why = e.getMessage();
    if (e instanceof NoSuchFileException) {
      why = "no such file";
    } else if (e instanceof AccessDeniedException) {
      why = "permission denied";
    }
    return new Failure("cannot read " + name + ": " + why);
  }
}
