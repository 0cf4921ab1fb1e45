package org.bitroot.isolate.internal.syntax;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/** Cuts text into tokens, on demand. Unicode and LaTeX spellings give the plain tokens. */
final class Lexer {
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
  private static final int LONGEST_PRODUCT_NAME = 8;

  private final String text;
  private final int end;
  private final Deque<Token> queued = new ArrayDeque<>();
  private int index;
  private boolean lineBroken;

  Lexer(String text, Body body) {
    this.text = text;
    this.index = body.start();
    this.end = body.end();
  }

  /** Returns the next token. {@code END} stands just after the last one, before any white space. */
  Token next() {
    int previousEnd = index;
    lineBroken = false;
    while (queued.isEmpty()) {
      if (index >= end) {
        return new Token(Kind.END, previousEnd, "");
      }
      read();
    }
    return queued.remove();
  }

  /** Returns whether a line ended just before the last token. */
  boolean afterLineBreak() {
    return lineBroken;
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || "\u200B\u200E\u2060\u2061\u2062\uFEFF".indexOf(c) >= 0;
  }

  private void read() {
    char c = charAt(index);
    switch (c) {
      case '+', '＋' -> symbol(Kind.PLUS, "+", 1);
      case '-', '−', '‐', '‑', '‒', '–', '—', '－' -> symbol(Kind.MINUS, "-", 1);
      case '*' -> {
        boolean power = charAt(index + 1) == '*';
        symbol(power ? Kind.CARET : Kind.TIMES, power ? "**" : "*", power ? 2 : 1);
      }
      case '·', '⋅', '∙', '×', '∗' -> symbol(Kind.TIMES, "*", 1);
      case '/', '÷', '⁄', '∕' -> symbol(Kind.SLASH, "/", 1);
      case '^', 'ˆ' -> symbol(Kind.CARET, "^", 1);
      case '(', '[', '{' -> symbol(Kind.OPEN, String.valueOf(c), 1);
      case ')', ']', '}' -> symbol(Kind.CLOSE, String.valueOf(c), 1);
      case ',' -> symbol(Kind.COMMA, ",", 1);
      case '=' -> symbol(Kind.EQUALS, "=", charAt(index + 1) == '=' ? 2 : 1);
      case '√' -> symbol(Kind.PREFIX, "sqrt", 1);
      case '∛' -> symbol(Kind.PREFIX, "cbrt", 1);
      case 'π' -> symbol(Kind.NAME, "pi", 1);
      case '\\' -> command();
      case '#' -> comment();
      default -> other(c);
    }
  }

  private void symbol(Kind kind, String plain, int length) {
    queued.add(new Token(kind, index, plain));
    index += length;
  }

  /**
   * Skips to the line's end. A comment starts its line or with a word, unlike Mathematica's {@code
   * #1^2}.
   */
  private void comment() {
    if (!lineBroken && !Character.isLetter(charAt(afterSpace(index + 1)))) {
      throw new InputFault(index, "unexpected character '#'");
    }
    while (index < end && charAt(index) != '\n' && charAt(index) != '\r') {
      index++;
    }
  }

  private void other(char c) {
    if (isDigitAt(index) || (c == '.' && isDigitAt(index + 1))) {
      number();
    } else if (Character.isLetter(text.codePointAt(index))
        || (c == '_' && charAt(index + 1) == 'Z')) {
      name();
    } else if (isSpace(c)) {
      lineBroken |= c == '\n' || c == '\r';
      index++;
    } else if (c == '⁻' || SUPERSCRIPT_DIGITS.indexOf(c) >= 0) {
      superscript();
    } else if (FRACTIONS.indexOf(c) >= 0) {
      symbol(Kind.NUMBER, String.valueOf(c), 1);
    } else if (c == '&' && "=+-".indexOf(charAt(afterSpace(index + 1))) >= 0) {
      index++; // LaTeX's alignment mark
    } else if (c == '%' && Character.isLetter(charAt(index + 1))) {
      index++; // Maxima's %pi, %e and %i
    } else if (c == '\uFFFD') {
      throw new InputFault(index, "a character is not valid UTF-8; save the input as UTF-8");
    } else {
      throw new InputFault(index, "unexpected character " + describe(text.codePointAt(index)));
    }
  }

  private void superscript() {
    symbol(Kind.CARET, "^", 0);
    if (charAt(index) == '⁻') {
      symbol(Kind.MINUS, "-", 1);
    }
    int stop = index;
    while (SUPERSCRIPT_DIGITS.indexOf(charAt(stop)) >= 0) {
      stop++;
    }
    if (stop == index) {
      throw new InputFault(index - 1, "a raised minus sign needs raised digits after it");
    }
    symbol(Kind.NUMBER, text.substring(index, stop), stop - index);
  }

  private void number() {
    int start = index;
    skipDigits();
    boolean point = charAt(index) == '.';
    if (point) {
      index++;
      skipDigits();
    }
    if (charAt(index) == '`') { // Mathematica's precision mark
      while (charAt(index) == '`' || charAt(index) == '.' || isDigitAt(index)) {
        index++;
      }
    }
    // PARI writes 1.5 E-7, and Mathematica 1.5*^-7.
    boolean wide = text.startsWith("*^", index) || (point && text.startsWith(" E", index));
    if (wide || charAt(index) == 'e' || charAt(index) == 'E') {
      int sign = index + (wide ? 2 : 1);
      int exponent = "+-−".indexOf(charAt(sign)) >= 0 ? sign + 1 : sign;
      if (isDigitAt(exponent)) {
        index = exponent;
        skipDigits();
      }
    }
    if (charAt(index) == '.') {
      throw new InputFault(index, "misplaced decimal point");
    }
    queued.add(new Token(Kind.NUMBER, start, text.substring(start, index)));
  }

  /** A long number may go on after a backslash and a line break. */
  private void skipDigits() {
    while (true) {
      int next = isDigitAt(index) ? index : afterContinuation(index);
      if (!isDigitAt(next)) {
        return;
      }
      index = next + 1;
    }
  }

  private int afterContinuation(int at) {
    int next = at;
    if (charAt(at) == '\\' && (charAt(at + 1) == '\n' || charAt(at + 1) == '\r')) {
      do {
        next++;
      } while (Character.isWhitespace(charAt(next)));
    }
    return next;
  }

  private void name() {
    int start = index;
    while (index < end) {
      int c = text.codePointAt(index);
      if (c == 'π' || !(Character.isLetter(c) || isDigitAt(index) || c == '_' || isSubscript(c))) {
        break;
      }
      index += Character.charCount(c);
      if (c == '_' && charAt(index) == '{' && charAt(index + 2) == '}') {
        index += 3;
      }
    }
    String name = Normalizer.normalize(text.substring(start, index), Normalizer.Form.NFKC);
    if (name.length() <= LONGEST_PRODUCT_NAME && (isOf(name, 'x', 'y') || isOf(name, 'X', 'Y'))) {
      name.chars().forEach(c -> queued.add(new Token(Kind.NAME, start, Character.toString(c))));
    } else {
      queued.add(new Token(Kind.NAME, start, name.equals("π") ? "pi" : name));
    }
  }

  private static boolean isSubscript(int c) {
    return '₀' <= c && c <= '₉';
  }

  /** Whether a name such as xy has just these letters, and both. */
  private static boolean isOf(String name, char a, char b) {
    return name.indexOf(a) >= 0
        && name.indexOf(b) >= 0
        && name.chars().allMatch(c -> c == a || c == b);
  }

  /** Reads a LaTeX command, a line continuation, or a Mathematica letter such as \[Pi]. */
  private void command() {
    int start = index;
    int first = charAt(start + 1) == '[' ? start + 2 : start + 1;
    int stop = first;
    while (charAt(stop) < 128 && Character.isLetter(charAt(stop))) {
      stop++;
    }
    if (first > start + 1 && stop > first + 1 && charAt(stop) == ']') {
      symbol(Kind.NAME, text.substring(first, stop), stop + 1 - start);
    } else if (first == start + 1 && stop > first) {
      word(text.substring(first, stop));
    } else if (afterContinuation(start) > start) {
      index = afterContinuation(start);
    } else if (",;:! \\()[]".indexOf(charAt(start + 1)) >= 0) {
      index += 2;
    } else if (charAt(start + 1) == '{' || charAt(start + 1) == '}') {
      index++;
    } else {
      throw new InputFault(start, "unexpected character '\\'");
    }
  }

  private void word(String word) {
    int length = word.length() + 1;
    switch (word) {
      case "left", "right", "big", "Big", "bigl", "bigr", "quad", "qquad", "displaystyle" ->
          index += length;
      case "cdot", "times", "ast" -> symbol(Kind.TIMES, "*", length);
      case "div" -> symbol(Kind.SLASH, "/", length);
      case "mathrm", "mathit", "text", "operatorname", "begin", "end" -> {
        int close = text.indexOf('}', index);
        if (charAt(index + length) != '{' || close < 0 || close >= end) {
          throw new InputFault(index, "expected a name in braces after \\" + word);
        }
        String name = text.substring(index + length + 1, close).strip();
        if (name.matches("(equation|align|displaymath|math|multline|split)\\*?")) {
          index = close + 1;
        } else {
          named(name, close + 1 - index);
        }
      }
      case "frac", "dfrac", "tfrac" -> {
        symbol(Kind.PREFIX, "frac", length);
        for (int part = 0; part < 2 && isDigitAt(index); part++) { // as in \frac12
          symbol(Kind.OPEN, "{", 0);
          symbol(Kind.NUMBER, text.substring(index, index + 1), 1);
          symbol(Kind.CLOSE, "}", 0);
        }
      }
      default -> named(word, length);
    }
  }

  private void named(String name, int length) {
    boolean function = Builtin.called(name).filter(f -> !f.isGreekLetter()).isPresent();
    if (!function && name.length() > 1 && !isGreek(name) && Builtin.called(name).isEmpty()) {
      throw new InputFault(index, "unknown LaTeX command " + InputFault.quote(name));
    }
    symbol(function ? Kind.PREFIX : Kind.NAME, name, length);
  }

  private static boolean isGreek(String name) {
    return (" alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi pi rho"
            + " sigma tau phi varphi chi psi omega ")
        .contains(" " + name + " ");
  }

  private int afterSpace(int at) {
    int next = at;
    while (charAt(next) == ' ') {
      next++;
    }
    return next;
  }

  private boolean isDigitAt(int at) {
    char c = charAt(at);
    return '0' <= c && c <= '9';
  }

  /** Reads a NUL past the end, which no token contains. */
  private char charAt(int at) {
    return at < end ? text.charAt(at) : '\0';
  }

  private static String describe(int c) {
    boolean visibleAscii = ' ' < c && c <= '~';
    return visibleAscii ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
  }
}
