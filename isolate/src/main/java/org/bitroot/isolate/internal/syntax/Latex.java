package org.bitroot.isolate.internal.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What LaTeX's commands mean to the lexer. */
final class Latex {
  /** These change only the look of what follows. */
  private static final Pattern LOOK =
      Pattern.compile(
          "left|right|middle|[bB]igg?[lrm]?|(display|text|script)style|(no)?limits|nonumber|notag");

  private static final String ROWS =
      "(?:equation|align|aligned|gather|gathered|eqnarray|cases|displaymath|math|multline|split)\\*?";
  private static final String COLUMNS = "(?:alignat|alignedat)\\*?";

  /** The start and the end of an environment that only lays formulas out, unlike a matrix. */
  static final String BEGIN = "\\\\begin\\{(?:" + ROWS + "}|" + COLUMNS + "}\\{\\d++})";

  static final String END = "\\\\end\\{(?:" + ROWS + "|" + COLUMNS + ")}";

  /** What has no part in a formula: those, a label, and the space that a row's end asks for. */
  static final Pattern FRAME =
      Pattern.compile(
          BEGIN
              + "|"
              + END
              + "|\\\\(?:label|tag)\\{[^{}]*+}|\\\\\\\\\\[-?[\\d.]++(?:pt|ex|em|mm)]");

  /** Wikipedia puts a sized bracket in braces of its own. */
  static final Pattern SIZED = Pattern.compile("\\{\\\\[bB]igg?[lrm]? ?(?:[()\\[\\]|]|\\\\[{}])}");

  private Latex() {}

  static boolean isLook(String command) {
    return LOOK.matcher(command).matches();
  }

  /** Returns the kind and the plain spelling of a command that is an operator. */
  static Optional<Map.Entry<Token.Kind, String>> operator(String command) {
    return Optional.ofNullable(
        switch (command) {
          case "cdot", "times", "ast" -> Map.entry(Token.Kind.TIMES, "*");
          case "div" -> Map.entry(Token.Kind.SLASH, "/");
          case "over", "choose" -> Map.entry(Token.Kind.OVER, command);
          case "degree" -> Map.entry(Token.Kind.POSTFIX, "°");
          case "lt" -> Map.entry(Token.Kind.RELATION, "<");
          case "gt" -> Map.entry(Token.Kind.RELATION, ">");
          case "le", "leq", "leqslant" -> Map.entry(Token.Kind.RELATION, "<=");
          case "ge", "geq", "geqslant" -> Map.entry(Token.Kind.RELATION, ">=");
          case "ne", "neq" -> Map.entry(Token.Kind.RELATION, "!=");
          case "land", "wedge" -> Map.entry(Token.Kind.LOGIC, "and");
          case "lor", "vee" -> Map.entry(Token.Kind.LOGIC, "or");
          case "lnot", "neg" -> Map.entry(Token.Kind.LOGIC, "not");
          default -> null;
        });
  }
}
