package org.bitroot.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitroot.cli.output.Failure;

/**
 * A command's arguments, sorted into options and expressions, which may start with a minus sign
 * too. So {@code -f*x} is never read as {@code -f} with the value {@code *x}. Loading a library for
 * this would take longer than solving a small problem.
 *
 * @param values by long name; that of a flag is empty
 * @param notes one for each expression that looks like an option, such as {@code -json}
 */
public record Arguments(Map<String, String> values, List<String> expressions, List<String> notes) {
  /**
   * Sorts the arguments. Of an option that is given twice, the last value counts.
   *
   * @throws Failure for what can only be a mistyped option
   */
  public static Arguments separate(List<String> arguments, String command, List<Option> options) {
    Map<String, Option> known = new HashMap<>();
    for (Option option : options) {
      for (String name : option.names()) {
        known.put(name, option);
      }
    }
    Arguments sorted = new Arguments(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    String help = "; see bitroot " + command + " --help";
    Iterator<String> rest = arguments.iterator();
    while (rest.hasNext()) {
      String argument = rest.next();
      int equals = argument.indexOf('=');
      String name = equals < 0 ? argument : argument.substring(0, equals);
      Option option = known.get(name);
      if (argument.equals("--")) {
        rest.forEachRemaining(sorted.expressions::add);
      } else if (option != null && option.takesValue()) {
        String value =
            equals >= 0 ? argument.substring(equals + 1) : rest.hasNext() ? rest.next() : "--";
        if (value.equals("--") || known.containsKey(value.split("=", -1)[0])) {
          throw new Failure(name + " needs a value: " + name + " " + option.label());
        }
        if (sorted.values.put(option.name(), value) != null && option.name().equals("--file")) {
          sorted.notes.add("only the last file is read");
        }
      } else if (option != null) {
        if (equals >= 0) {
          throw new Failure(name + " takes no value" + help);
        }
        sorted.values.put(option.name(), "");
      } else if (name.startsWith("--") && name.matches("--[A-Za-z][A-Za-z-]+")) {
        throw new Failure("unknown option '" + name + "'" + help);
      } else {
        sorted.expressions.add(argument);
        String meant = withTwoHyphens(name);
        if (known.containsKey(meant)) {
          sorted.notes.add("'" + name + "' is read as an expression; the option is " + meant);
        }
      }
    }
    return sorted;
  }

  /** Mends one hyphen, or the dash into which an editor has turned two. */
  private static String withTwoHyphens(String word) {
    int dashes = 0;
    while (dashes < word.length() && "-−‐‑‒–—".indexOf(word.charAt(dashes)) >= 0) {
      dashes++;
    }
    return dashes == 0 ? word : "--" + word.substring(dashes);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public Optional<String> value(String name) {
    return Optional.ofNullable(values.get(name));
  }
}
