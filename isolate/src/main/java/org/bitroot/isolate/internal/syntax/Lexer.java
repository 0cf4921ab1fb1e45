package org.bitroot.isolate.internal.syntax;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/** Cuts text into tokens, on demand. Unicode and LaTeX spellings give the plain tokens. */
final class Lexer {
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

  /** What Python and Julia put before the names of their functions and constants. */
  private static final Pattern MODULE =
      Pattern.compile(
          "(?:np|numpy|math|cmath|sp|sym|sympy|scipy|special|mp|mpmath|S|Math|Base|MathConstants)\\.(?=\\p{L})");

  private static final Pattern QUOTED = Pattern.compile("'[-+\\d.eE]++'(?=\\))");
  private static final Pattern DEGREES = Pattern.compile("\\^ *+(?:\\\\circ|\\{ *+\\\\circ *+})");

  private final Tape tape;
  private final Commands commands;
  private final Numerals numerals;
  private final boolean slots;
  private boolean formula;

  Lexer(String text, Body body, boolean slots) {
    this.tape = new Tape(text, body);
    this.commands = new Commands(tape);
    this.numerals = new Numerals(tape);
    this.slots = slots;
  }

  /** Returns a lexer for comparisons, between which an ampersand is "and". */
  static Lexer ofFormula(String text) {
    Lexer lexer = new Lexer(text, Body.unwrapped(text), false);
    lexer.formula = true;
    return lexer;
  }

  /** Returns a lexer for what follows so many of LaTeX's sums or products. */
  static Lexer ofTerm(String text, Body body, int nesting) {
    Lexer lexer = new Lexer(text, body, false);
    lexer.tape.nesting = nesting;
    return lexer;
  }

  /** Returns the next token. {@code END} stands just after the last one, before any white space. */
  Token next() {
    int previousEnd = tape.index;
    while (tape.queued.isEmpty()) {
      if (tape.index >= tape.end) {
        return new Token(Kind.END, previousEnd, "", "", tape.gap);
      }
      read();
    }
    return tape.queued.remove();
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || "\u200B\u200E\u2060\u2061\u2062\uFEFF".indexOf(c) >= 0;
  }

  static boolean isRaisedDigit(char c) {
    return SUPERSCRIPT_DIGITS.indexOf(c) >= 0;
  }

  private void read() {
    char c = tape.charAt(tape.index);
    if (tape.index == tape.ignored || ((c == '{' || c == '\'') && passesOver(c))) {
      tape.index++;
      return;
    }
    switch (c) {
      case '+', '＋' -> tape.symbol(Kind.PLUS, "+", 1);
      case '-', '−', '‐', '‑', '‒', '–', '—', '－' -> tape.symbol(Kind.MINUS, "-", 1);
      case '*' -> {
        boolean power = tape.charAt(tape.index + 1) == '*';
        tape.symbol(power ? Kind.CARET : Kind.TIMES, power ? "**" : "*", power ? 2 : 1);
      }
      case '·', '⋅', '∙', '×', '∗' -> tape.symbol(Kind.TIMES, "*", 1);
      case '/', '÷', '⁄', '∕' ->
          tape.symbol(Kind.SLASH, "/", tape.text.startsWith("//", tape.index) ? 2 : 1);
      case '°' -> tape.symbol(Kind.POSTFIX, "°", 1);
      case '^', 'ˆ' -> caret();
      case '(', '[', '{' -> tape.symbol(Kind.OPEN, String.valueOf(c), 1);
      case ')', ']', '}' -> tape.symbol(Kind.CLOSE, String.valueOf(c), 1);
      case ',' -> tape.symbol(Kind.COMMA, ",", 1);
      case '=' -> tape.symbol(Kind.EQUALS, "=", tape.charAt(tape.index + 1) == '=' ? 2 : 1);
      case '<', '>', '!', '~' -> comparison(c);
      case '≤', '⩽', '≦' -> tape.symbol(Kind.RELATION, "<=", 1);
      case '≥', '⩾', '≧' -> tape.symbol(Kind.RELATION, ">=", 1);
      case '≠' -> tape.symbol(Kind.RELATION, "!=", 1);
      case '∧' -> tape.symbol(Kind.LOGIC, "and", 1);
      case '∨' -> tape.symbol(Kind.LOGIC, "or", 1);
      case '¬' -> tape.symbol(Kind.LOGIC, "not", 1);
      case ';' -> tape.symbol(Kind.LOGIC, ";", 1);
      case '&' -> ampersand();
      case '|' -> tape.bar(1);
      case '√' -> tape.symbol(Kind.PREFIX, "sqrt", 1);
      case '∛' -> tape.symbol(Kind.PREFIX, "cbrt", 1);
      case '\\' -> commands.read();
      case '#' -> {
        if (slots) {
          tape.symbol(Kind.NAME, "#", tape.charAt(tape.index + 1) == '1' ? 2 : 1);
        } else {
          comment();
        }
      }
      default -> other(c);
    }
  }

  /**
   * Wikipedia's empty braces and those round a sized bracket mean nothing, nor do the quotes in
   * {@code mpf('1.5')}.
   */
  private boolean passesOver(char c) {
    int after =
        c == '{'
            ? (tape.charAt(tape.index + 1) == '}' ? tape.index + 2 : tape.after(Latex.SIZED))
            : tape.previous.text().equals("(") ? tape.after(QUOTED) : -1;
    tape.ignored = after >= 0 ? after - 1 : tape.ignored;
    return after >= 0;
  }

  private void caret() {
    Matcher degrees =
        tape.charAt(tape.index + 1) >= '0' && tape.charAt(tape.index + 1) <= '9'
            ? null
            : DEGREES.matcher(tape.text).region(tape.index, tape.end);
    if (degrees != null && degrees.lookingAt()) {
      tape.symbol(Kind.POSTFIX, "°", degrees.end() - tape.index);
    } else {
      tape.symbol(Kind.CARET, "^", 1);
    }
  }

  private void comparison(char c) {
    boolean negation = c == '!' || c == '~';
    if (c == '!'
        && tape.previous.endsOperand()
        && tape.gap == Gap.NONE
        && (tape.charAt(tape.index + 1) != '=' || tape.charAt(tape.index + 2) == '=')) {
      tape.symbol(Kind.POSTFIX, "!", 1);
    } else if (tape.charAt(tape.index + 1) == '=') {
      tape.symbol(Kind.RELATION, negation ? "!=" : c + "=", 2);
    } else if (tape.text.startsWith("<>", tape.index)) {
      tape.symbol(Kind.RELATION, "!=", 2);
    } else {
      tape.symbol(negation ? Kind.LOGIC : Kind.RELATION, negation ? "not" : String.valueOf(c), 1);
    }
  }

  private void ampersand() {
    char next = tape.charAt(tape.afterSpace(tape.index + 1));
    if (tape.has("\\begin") || tape.has("\\\\") || (formula ? "=<>" : "=+-").indexOf(next) >= 0) {

      tape.index++; // LaTeX's alignment mark
    } else {
      tape.symbol(Kind.LOGIC, "and", tape.charAt(tape.index + 1) == '&' ? 2 : 1);
    }
  }

  /**
   * Skips to the line's end. A comment starts its line or with a word, unlike Mathematica's {@code
   * #1^2}.
   */
  private void comment() {
    tape.blankSoFar = false;
    if (!tape.gap.isAtLeast(Gap.LINE)
        && !Character.isLetter(tape.charAt(tape.afterSpace(tape.index + 1)))) {
      throw new InputFault(tape.index, "unexpected character '#'");
    }
    while (tape.index < tape.end
        && tape.charAt(tape.index) != '\n'
        && tape.charAt(tape.index) != '\r') {
      tape.index++;
    }
  }

  private void other(char c) {
    if (tape.isDigitAt(tape.index) || (c == '.' && tape.isDigitAt(tape.index + 1))) {
      numerals.number();
    } else if (isLetter(tape.text.codePointAt(tape.index))
        || (c == '_' && tape.charAt(tape.index + 1) == 'Z')) {
      name();
    } else if (isSpace(c)) {
      tape.space(c);
    } else if (c == '⁻' || isRaisedDigit(c)) {
      numerals.superscript();
    } else if (FRACTIONS.indexOf(c) >= 0) {
      tape.symbol(Kind.NUMBER, String.valueOf(c), 1);

    } else if (numerals.isElementwise(tape.index)
        || (c == '.' && tape.side != 0)
        || (c == '%' && isMaximaConstant())) {
      tape.index++;
    } else if (Character.isLetter(c)
        && !Names.isSubscript(c)
        && Names.plain("" + c).charAt(0) != c) {
      throw new InputFault(
          tape.index, "not a polynomial: the raised letter '" + c + "' puts a name in an exponent");
    } else if (c == '\uFFFD') {
      throw new InputFault(tape.index, "a character is not valid UTF-8; save the input as UTF-8");
    } else {
      throw new InputFault(
          tape.index, "unexpected character " + describe(tape.text.codePointAt(tape.index)));
    }
  }

  /** Tells %pi, %e and %i from a percentage, and from a comment. */
  private boolean isMaximaConstant() {
    int length =
        tape.text.startsWith("pi", tape.index + 1)
            ? 2
            : "ei".indexOf(tape.charAt(tape.index + 1)) < 0 ? 0 : 1;
    return length > 0
        && !Character.isLetterOrDigit(tape.charAt(tape.index + 1 + length))
        && !(tape.index > 0 && tape.isDigitAt(tape.index - 1));
  }

  private void name() {
    int start = tape.index;
    if (isConstantSign(tape.text.codePointAt(start))) {
      tape.index = tape.text.offsetByCodePoints(start, 1);
    } else {
      skipName();
    }
    if (tape.charAt(tape.index) == '.'
        && MODULE.matcher(tape.text).region(start, tape.end).lookingAt()) {
      tape.index++;
      return;
    }
    String written = tape.text.substring(start, tape.index);
    Optional<CallForm> form =
        written.length() < 3
            ? Optional.empty()
            : CallForm.at(tape.text, written, tape.index, tape.end);
    if (form.isPresent()) {
      tape.index = form.get().end();
      tape.emit(Kind.FORM, written, start, tape.index);
      return;
    }
    String name = written.length() == 1 && written.charAt(0) < 128 ? written : Names.plain(written);
    if (!Names.isProduct(name)) {
      tape.emit(Kind.NAME, name, start, tape.index);
      return;
    }
    for (int from = start, to; from < tape.index; from = to) {
      to = tape.text.offsetByCodePoints(from, 1);
      tape.emit(Kind.NAME, Names.plain(tape.text.substring(from, to)), from, to);
    }
  }

  private void skipName() {
    while (tape.index < tape.end) {
      int c = tape.text.codePointAt(tape.index);
      if (isConstantSign(c)
          || !(isLetter(c) || tape.isDigitAt(tape.index) || c == '_' || Names.isSubscript(c))) {
        return;
      }
      tape.index += Character.charCount(c);
      if (c == '_' && "{([".indexOf(tape.charAt(tape.index)) >= 0) {
        skipSubscript();
        return;
      }
    }
  }

  private void skipSubscript() {
    int close = tape.index + 1;
    while (Character.isLetterOrDigit(tape.charAt(close))) {
      close++;
    }
    if (tape.charAt(tape.index) != '{' || tape.charAt(close) != '}' || close == tape.index + 1) {
      throw new InputFault(tape.index, "a subscript may have only letters and digits");
    }
    tape.index = close + 1;
  }

  /** Raised letters, and accents such as the caret of some PDFs, are no part of a name. */
  static boolean isLetter(int c) {
    boolean modifier = c < 0x3000 && Character.getType(c) == Character.MODIFIER_LETTER;
    return Character.isLetter(c) && !modifier && c != 'ª' && c != 'º';
  }

  /** Whether this is π in any style, or a sign made for e or i. Each is a name by itself. */
  private static boolean isConstantSign(int c) {
    return c >= 128 && ("ℯⅇⅈ".indexOf(c) >= 0 || Names.plain(Character.toString(c)).equals("pi"));
  }

  private static String describe(int c) {
    String code = String.format(Locale.ROOT, "U+%04X", c);
    String quoted = "'" + Character.toString(c) + "'";
    if (' ' < c && c <= '~') {
      return quoted;
    }
    return Character.toString(c).matches("[\\p{L}\\p{N}\\p{P}\\p{S}]")
        ? quoted + ", " + code
        : code;
  }
}
