package org.bitroot.cli.formats;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.isolate.SyntaxException;

/**
 * A list without what a program printed round it: a prompt, an assignment, a call such as {@code
 * array(...)}, or R's line numbers. Those are blanked, so that all else keeps its place.
 *
 * @param ascending the order, if the call fixes it
 */
public record PrintedList(String text, Optional<Boolean> ascending) {
  private static final String OPENING = "(?:(?<=[\\n\\r ])(?<!= )|(?=[\\w.{}]*+[\\[({]))";
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:\\s*+#[^\\r\\n]*+)*+(\\s*+(?:%\\d++ *+=|Out ?\\[\\d++](?://\\w++)?+ *+[=:]|\\(%o\\d++\\)|julia>|>{1,3}+)?+"
              + "\\s*+(?:\\p{L}[\\w.]*+ *+(?::?=|<-)\\s*+"
              + OPENING
              + ")?+)");

  private static final Pattern CALL =
      Pattern.compile(
          "(?:\\w++\\.)*+(array|asarray|tensor|vector|Vec|list|c|poly1d|Pol|Polrev|Vecrev|Polynomial|Poly|PurePoly)\\(\\s*+");

  /** Julia's {@code Float64[1.0, 2.0]}, and the line above a column. */
  private static final Pattern TYPE =
      Pattern.compile(
          "(?:(?:Big)?(?:Float|Int)\\d*+|ComplexF\\d++|Any|(?:Rational|Complex)\\{\\w++})(?=\\[)|\\d++-element Vector\\{[\\w{}]++:");

  private static final Pattern R_INDEX = Pattern.compile("(?m)^ *+\\[\\d++](?= ++[-\\d])");
  private static final Pattern TAIL =
      Pattern.compile("(?<=[\\])}])(?:~|\\.?')?+\\s*+;?+\\s*+(?:%.*+\\s*+)?+$");
  private static final Pattern HARMLESS =
      Pattern.compile(
          ",(?:(?:dtype|symbol|variable)=[\\w.'\"]++|domain=['\"](?:ZZ|QQ|RR|CC|EX)\\w*+['\"])");
  private static final Pattern VARIABLE = Pattern.compile("^,[:']?+\\p{L}\\w*+(?!=)");
  private static final Pattern DISPLAY =
      Pattern.compile("\\A\\s*+(?:1\\.0e[-+]\\d++ \\*\\s*\\R|Columns? \\d++ through)");

  private static final Pattern INTERVALS = Pattern.compile(",domain=(\\[[^\\]]*+]),window=\\1");
  private static final int LONGEST_TAIL = 400;

  /**
   * Unwraps a text. One that is no such list comes back as it is.
   *
   * @throws SyntaxException if an option of the call would change the polynomial
   */
  public static PrintedList of(String given) {
    Matcher head = HEAD.matcher(given);
    var unused = head.lookingAt(); // all its parts are optional
    int start = head.end();
    Matcher tail =
        TAIL.matcher(given)
            .region(Math.max(start, given.length() - LONGEST_TAIL), given.length())
            .useTransparentBounds(true);
    int end = tail.find() ? tail.start() : given.length();
    if (given.startsWith("'", end)
        && given.substring(start, end).matches("(?s).*(?<!p)[ij]\\b.*")) {
      throw new SyntaxException(
          "in MATLAB this sign conjugates too; leave it out, or write .'", given, end);
    }
    if (DISPLAY.matcher(given).region(start, end).lookingAt()) {
      throw new SyntaxException(
          "MATLAB has scaled or wrapped this list for display; print it with mat2str",
          given,
          start);
    }
    Matcher call = CALL.matcher(given).region(start, end);
    Matcher type = TYPE.matcher(given).region(start, end);
    if (call.lookingAt() && given.charAt(end - 1) == ')') {
      return unwrap(given, head.start(1), call, end);
    }
    if (R_INDEX.matcher(given).region(start, end).lookingAt() && given.startsWith("[1]", start)) {
      int first = start;
      return new PrintedList(
          R_INDEX
                  .matcher(given)
                  .replaceAll(
                      index ->
                          (index.start() <= first ? "[" : " ")
                              + " ".repeat(index.group().length() - 1))
                  .stripTrailing()
              + "]",
          Optional.empty());
    }
    start = type.lookingAt() ? type.end() : start;
    return new PrintedList(keep(given, head.start(1), start, end), Optional.empty());
  }

  private static PrintedList unwrap(String given, int from, Matcher call, int end) {
    String name = call.group(1);
    if (name.equals("c")) {
      return new PrintedList(keep(given, from, call.end(1), end), Optional.empty());
    }
    Matcher type = TYPE.matcher(given).region(call.end(), end);
    int open = type.lookingAt() ? type.end() : call.end();
    int close = open;
    for (int depth = 0; close < end && (close == open || depth > 0); close++) {
      depth += given.charAt(close) == '[' ? 1 : given.charAt(close) == ']' ? -1 : 0;
    }
    if (given.charAt(open) != '[' || close >= end) {
      return new PrintedList(given, Optional.empty());
    }
    String options = given.substring(close, end - 1).replaceAll("\\s++", "");
    String rest = name.startsWith("P") ? VARIABLE.matcher(options).replaceAll("") : options;
    boolean rounds =
        options.matches(".*dtype=.*(int|bool).*")
            && !given.substring(open, close).matches("[-+\\[\\]\\d,\\s]*+");
    if (rounds
        || !HARMLESS.matcher(INTERVALS.matcher(rest).replaceAll("")).replaceAll("").isEmpty()) {
      throw new SyntaxException(
          "only a list by itself is read; what follows it here, such as a domain that is not the window, changes the polynomial",
          given,
          close);
    }
    Boolean ascending =
        switch (name) {
          case "Polynomial", "Polrev" -> true;
          case "poly1d", "Pol", "PurePoly" -> false;
          // SymPy's needs a variable. Julia once had one without, which ascends.
          case "Poly" -> options.matches(",\\p{L}.*") ? Boolean.FALSE : null;
          default -> null;
        };
    return new PrintedList(keep(given, from, open, close), Optional.ofNullable(ascending));
  }

  /** Blanks the text from one index up to a start, and drops all after an end. */
  private static String keep(String text, int from, int start, int end) {
    String before = text.substring(from, start);
    return before.isBlank() && text.substring(end).isBlank()
        ? text
        : text.substring(0, from)
            + before.replaceAll("[^\\r\\n]", " ")
            + text.substring(start, end);
  }
}
