package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/**
 * A call whose arguments are not all expressions, since they bind a name or are options. The lexer
 * passes over it as one token, and the parser reads its parts.
 *
 * @param bound the index of a sum or a product
 * @param parts the expressions in it; for an index, the term and then the first and the last value
 * @param end where the call ends in the text
 */
record CallForm(Purpose purpose, String bound, List<Body> parts, int end) {
  enum Purpose {
    SUM,
    PRODUCT,
    /** {@code Poly(f, x, domain='ZZ')}, which is just f. */
    POLYNOMIAL,
    /** Mathematica's {@code Root[f &, k]}. */
    ROOT
  }

  private static final String NAME = "\\s*+(\\\\?+\\p{L}\\w*+)\\s*+";
  private static final Pattern INDEX = Pattern.compile(NAME);
  private static final Pattern ASSIGNED = Pattern.compile(NAME + "=(?!=)");

  /** Anything else, such as a modulus, might change the polynomial's roots. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "\\s*+(?:(?![GF]F\\b)[^=]*+|domain\\s*+=\\s*+['\"]?+(?:ZZ|QQ|RR|CC|EX)(?:_I|RAW|\\d*+)(?:[\\[(<][^=]*+)?+['\"]?+"
              + "|(?:extension|gaussian|field|greedy|expand|order)\\s*+=[^=]*+)\\s*+");

  private static final int MAX_NESTING = 32;

  /** Returns the form that a name starts, if it is followed by a bracket with such arguments. */
  static Optional<CallForm> at(String text, String name, int open, int limit) {
    Purpose purpose =
        switch (name) {
          case "sum", "Sum", "symsum", "summation", "add" -> Purpose.SUM;
          case "prod", "product", "Product", "symprod", "mul" -> Purpose.PRODUCT;
          case "Poly", "PurePoly", "Polynomial" -> Purpose.POLYNOMIAL;
          case "Root" -> Purpose.ROOT;
          default -> null;
        };
    if (purpose == null || open >= limit || "([".indexOf(text.charAt(open)) < 0) {
      return Optional.empty();
    }
    List<Body> all = arguments(text, open, limit);
    int end = all.get(all.size() - 1).end() + 1;
    return switch (purpose) {
      case POLYNOMIAL -> Optional.of(polynomial(text, all, end));
      case ROOT -> root(text, all, end);
      default -> all.size() == 1 ? Optional.empty() : Optional.of(loop(purpose, text, all, end));
    };
  }

  /** Returns the form that the lexer found. */
  static CallForm of(Token token, String text) {
    int after = token.position() + token.text().length();
    return token.text().startsWith("\\")
        ? ofLimits(token.text().substring(1), text, after, token.end(), 0)
        : at(text, token.text(), after, token.end()).orElseThrow();
  }

  /** Cuts what is in a bracket at its outer commas. */
  private static List<Body> arguments(String text, int open, int limit) {
    List<Body> parts = new ArrayList<>();
    for (int i = open + 1, from = i, depth = 0; i < limit; i++) {
      char c = text.charAt(i);
      depth += nesting(c);
      if (depth < 0 || (depth == 0 && c == ',' && text.charAt(i - 1) != '\\')) {
        parts.add(new Body(from, i, null));
        from = i + 1;
      }
      if (depth < 0 && ")]}".indexOf(c) != "([{".indexOf(text.charAt(open))) {
        throw new InputFault(i, "'" + c + "' does not match '" + text.charAt(open) + "'");
      } else if (depth < 0) {
        return parts;
      }
    }
    throw new InputFault(open, "this '" + text.charAt(open) + "' is never closed");
  }

  private static int nesting(char c) {
    return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
  }

  private static CallForm polynomial(String text, List<Body> all, int end) {
    for (Body option : all.subList(1, all.size())) {
      if (!option.matcher(HARMLESS, text).matches()) {
        throw new InputFault(
            option.start(),
            "this option is not read: only polynomials over the numbers are, with no modulus");
      }
    }
    return new CallForm(Purpose.POLYNOMIAL, "", all.subList(0, 1), end);
  }

  /** A third argument only names a method. */
  private static Optional<CallForm> root(String text, List<Body> all, int end) {
    String function = all.get(0).in(text).stripTrailing();
    if (!function.endsWith("&") || all.size() < 2 || all.size() > 3) {
      return Optional.empty();
    }
    Body slots = new Body(all.get(0).start(), all.get(0).start() + function.length() - 1, null);
    return Optional.of(new CallForm(Purpose.ROOT, "", List.of(slots, all.get(1)), end));
  }

  /** Reads (f, k, a, b), (f, (k, a, b)), [f, {k, b}], (f, k = a..b) and PARI's (k = a, b, f). */
  private static CallForm loop(Purpose purpose, String text, List<Body> given, int end) {
    List<Body> all = new ArrayList<>(given);
    Matcher first = all.get(0).matcher(ASSIGNED, text);
    Matcher second = all.get(1).matcher(ASSIGNED, text);
    String range = all.get(1).in(text);
    if (all.size() == 3 && first.lookingAt()) {
      return new CallForm(
          purpose,
          index(first),
          List.of(all.get(2), new Body(first.end(), all.get(0).end(), null), all.get(1)),
          end);
    }
    if (all.size() == 2 && second.lookingAt() && range.contains("..")) {
      int dots = all.get(1).start() + range.indexOf("..");
      return new CallForm(
          purpose,
          index(second),
          List.of(
              all.get(0),
              new Body(second.end(), dots, null),
              new Body(dots + 2, all.get(1).end(), null)),
          end);
    }
    if (all.size() == 2 && range.matches("(?s)\\s*+[({].*[)}]\\s*+")) {
      Body tuple = all.remove(1);
      all.addAll(
          arguments(
              text, tuple.start() + range.length() - range.stripLeading().length(), tuple.end()));
      if (!text.substring(all.get(all.size() - 1).end() + 1, tuple.end()).isBlank()) {
        throw badLoop(tuple.start());
      }
    }
    Matcher name = all.get(1).matcher(INDEX, text);
    if (!name.matches() || all.size() != (range.strip().matches("(?s)\\{[^,]*,[^,]*}") ? 3 : 4)) {
      throw badLoop(given.get(1).start());
    }
    all.remove(1);
    return new CallForm(purpose, index(name), all, end);
  }

  private static String index(Matcher name) {
    return Names.plain(name.group(1).replace("\\", ""));
  }

  static InputFault badLoop(int at) {
    return new InputFault(
        at, "expected one index with its first and last value, as in sum(x^k, k, 0, 5)");
  }

  /**
   * Reads LaTeX's {@code _{k=a}^{b}}, and the term after it, which ends at the next sign or
   * comparison.
   */
  static CallForm ofLimits(String command, String text, int start, int limit, int nesting) {
    if (nesting == MAX_NESTING) {
      throw new InputFault(
          start, "sums and products are nested too deeply; the limit is " + MAX_NESTING);
    }
    Matcher head =
        Pattern.compile("(?:\\\\(?:no)?limits)?\\s*+_\\{" + NAME + "=")
            .matcher(text)
            .region(start, limit);
    if (!head.lookingAt()) {
      throw badLimits(start);
    }
    int lowerEnd = arguments(text, text.indexOf('{', start), limit).get(0).end();
    int upper = lowerEnd + 2;
    if (!text.startsWith("}^", lowerEnd) || upper >= limit) {
      throw badLimits(start);
    }
    boolean braced = text.charAt(upper) == '{';
    Body last = braced ? arguments(text, upper, limit).get(0) : new Body(upper, upper + 1, null);
    int from = last.end() + (braced ? 1 : 0);
    if (!braced && from < limit && Character.isDigit(text.charAt(from))) {
      throw new InputFault(upper, "ambiguous: put the last value of the index in braces");
    }
    int to =
        termEnd(
            Lexer.ofTerm(text, new Body(from, limit, null), nesting + 1),
            from,
            command.equals("prod"));
    return new CallForm(
        command.equals("sum") ? Purpose.SUM : Purpose.PRODUCT,
        index(head),
        List.of(new Body(from, to, null), new Body(head.end(), lowerEnd, null), last),
        to);
  }

  private static int termEnd(Lexer lexer, int from, boolean product) {
    int end = from;
    Token last = Token.START;
    for (int depth = 0; ; ) {
      Token token = lexer.next();
      boolean goesOn =
          token.startsOperand()
              || List.of(Kind.TIMES, Kind.SLASH, Kind.CARET, Kind.POSTFIX).contains(token.kind())
              || (token.isSign() && !last.endsOperand());
      if (token.is(Kind.END) || (depth == 0 && (!goesOn || token.gap() == Token.Gap.BREAK))) {
        return end;
      }
      if (product
          && depth == 0
          && end > from
          && token.is(Kind.FORM)
          && token.text().startsWith("\\")) {
        throw new InputFault(
            token.position(), "ambiguous: is this under the product before it? Use parentheses");
      }
      depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
      end = token.end();
      last = token;
    }
  }

  private static InputFault badLimits(int at) {
    return new InputFault(
        at, "expected an index with its first and last value, as in \\sum_{k=0}^{5}");
  }
}
