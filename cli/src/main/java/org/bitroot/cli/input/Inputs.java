package org.bitroot.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitroot.cli.output.Excerpt;
import org.bitroot.cli.output.Failure;
import org.bitroot.isolate.SyntaxException;

/**
 * The texts that a problem is cut into, or joined into. A fault in one is reported at its place in
 * what the user gave.
 *
 * @param starts where each text starts in {@code whole}; empty if each is an argument
 */
public record Inputs(List<String> texts, String whole, List<Integer> starts) {
  private static final Pattern LIST_HEAD =
      Pattern.compile(
          "^\\s*+(?:%\\d++ *+=|Out ?\\[\\d++] *+[=:]|\\(%o\\d++\\)|(?:eq|sys)\\w*+ *+:?=)(?=\\s*+[\\[{])");
  private static final Pattern ENVIRONMENT =
      Pattern.compile(
          "(?s)(?:[\\s${]|\\\\(?:\\[|displaystyle|left\\\\\\{))*+\\\\begin\\{(?:align|eqnarray|gather|cases)\\w*+\\*?}(?:(?<=at}|at\\*})\\{\\d++})?+(.*)\\\\end\\{\\w++\\*?}(?:[\\s$}.,]|\\\\(?:]|right))*+");
  private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*+#.*+|#\\h*+\\p{L}.*+");

  /** Returns the arguments as one text. A line break ends each, and so any comment in it. */
  public static Inputs joined(Problem problem) {
    List<String> parts = problem.texts();
    String text =
        parts.size() == 1
            ? parts.get(0)
            : parts.stream()
                .map(part -> part.replaceFirst("[;\\s]++$", ""))
                .collect(Collectors.joining("\n; "));
    return new Inputs(List.of(text), text, List.of(0));
  }

  /**
   * Takes the arguments, or cuts one text at its semicolons. A blank part counts, unless it is the
   * last.
   */
  static Inputs atSemicolons(Problem problem) {
    if (problem.texts().size() > 1) {
      return new Inputs(problem.texts(), "", List.of());
    }
    List<String> texts = List.of(problem.text().replaceFirst(";\\s*+$", "").split(";", -1));
    List<Integer> starts = new ArrayList<>(List.of(0));
    texts.forEach(part -> starts.add(starts.get(starts.size() - 1) + part.length() + 1));
    return new Inputs(texts, problem.text(), starts);
  }

  /**
   * Takes the arguments, or cuts one text: at semicolons, or else at commas outside brackets, or
   * else at each line break that no sign or bracket bridges.
   */
  public static Inputs curves(Problem problem) {
    if (problem.texts().size() > 1) {
      return new Inputs(problem.texts(), "", List.of());
    }
    String text = problem.text();
    String bare = withoutListBrackets(rowsAsList(blank(LIST_HEAD, blank(COMMENT, text))));
    List<Integer> cuts = outer(bare, ";");
    if (parts(text, bare, cuts).texts.size() < 2) {
      cuts = outer(bare, ",;");
      for (int cut : cuts) {
        if (cut > 0
            && bare.substring(cut - 1, Math.min(bare.length(), cut + 2)).matches("\\d,\\d")) {
          problem.note("the comma between two digits separates the curves; it is no decimal mark");
        }
      }
    }
    if (parts(text, bare, cuts).texts.size() < 2) {
      cuts = outer(bare, "\r\n;").stream().filter(cut -> endsCurve(bare, cut, problem)).toList();
    }
    Inputs inputs = parts(text, bare, cuts);
    return inputs.texts.isEmpty() ? new Inputs(List.of(text), text, List.of(0)) : inputs;
  }

  private static String blank(Pattern pattern, String text) {
    return pattern.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\r\\n]", " "));
  }

  /**
   * Puts semicolons between the rows of a LaTeX environment if each stands alone, and blanks what
   * is round it.
   */
  private static String rowsAsList(String text) {
    Matcher rows = ENVIRONMENT.matcher(text);
    if (!rows.matches()
        || !Stream.of(rows.group(1).split("\\\\\\\\", -1))
            .allMatch(
                row ->
                    row.isBlank()
                        || text.contains("{cases")
                        || text.contains("{gather")
                        || row.matches("(?s).*[^\\s&][\\s&]*=.*"))) {
      return text;
    }
    return text.substring(0, rows.start(1)).replaceAll("[^\\r\\n]", " ")
        + rows.group(1)
            .replaceAll("[,.](?=\\s*+(\\\\\\\\|$))", " ")
            .replace("\\\\", "; ")
            .replace('&', ' ');
  }

  /** Blanks the brackets round a whole list, as in {@code [f, g]}. */
  private static String withoutListBrackets(String text) {
    int open = text.length() - text.stripLeading().length();
    int close = text.replaceFirst("[;\\s]++$", "").length() - 1;
    if (close <= open
        || "([{".indexOf(text.charAt(open)) < 0
        || ")]}".indexOf(text.charAt(close)) != "([{".indexOf(text.charAt(open))) {
      return text;
    }
    String inside = text.substring(open + 1, close);
    boolean list = !outer(inside, ",;").isEmpty() && outer(inside, ")]}").isEmpty();
    return list ? text.substring(0, open) + " " + inside + " " + text.substring(close + 1) : text;
  }

  /** Returns the places of some marks outside brackets. */
  private static List<Integer> outer(String text, String marks) {
    List<Integer> places = new ArrayList<>();
    for (int i = 0, depth = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (depth <= 0 && marks.indexOf(c) >= 0 && !text.startsWith("\\", i - 1)) {
        places.add(i);
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
    return places;
  }

  private static boolean endsCurve(String text, int cut, Problem problem) {
    int last = cut;
    while (last > 0 && Character.isWhitespace(text.charAt(last - 1))) {
      last--;
    }
    if (last > 0 && "+-−*/^=".indexOf(text.charAt(last - 1)) >= 0) {
      return false;
    }
    if (last > 0
        && text.substring(cut, Math.min(text.length(), cut + 80))
            .matches("(?s).\\h*+(\\+|[-−] ).*")) {
      problem.note("a line starts with a sign, but is read as a curve of its own");
    }
    return true;
  }

  private static Inputs parts(String text, String bare, List<Integer> cuts) {
    List<String> texts = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i <= cuts.size(); i++) {
      int from = i == 0 ? 0 : cuts.get(i - 1) + 1;
      String part = bare.substring(from, i < cuts.size() ? cuts.get(i) : bare.length());
      if (!part.isBlank()) {
        texts.add(part);
        starts.add(from);
      }
    }
    return new Inputs(texts, text, starts);
  }

  /** Runs a parser on the texts. */
  public <T> T read(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (SyntaxException e) {
      int which = texts.indexOf(e.text());
      if (starts.isEmpty() || which < 0) {
        throw e;
      }
      SyntaxException start = new SyntaxException("", whole, starts.get(which));
      int column = e.line() == 1 ? start.column() + e.column() - 1 : e.column();
      throw Failure.at(new Excerpt(whole, start.line() + e.line() - 1, column), e.reason());
    }
  }
}
