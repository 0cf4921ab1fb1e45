package org.bitroot.isolate.internal.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/** Cuts text into tokens, on demand. Unicode and LaTeX spellings give the plain tokens. */
final class Lexer {
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
  private static final int WIDE_GAP = 3;

  /** What Python and Julia put before the names of their functions and constants. */
  private static final Pattern MODULE =
      Pattern.compile(
          "(?:np|numpy|math|cmath|sp|sym|sympy|scipy|special|mp|mpmath|S|Math|Base|MathConstants)\\.(?=\\p{L})");

  private static final Pattern DEGREES = Pattern.compile("\\^ *+(?:\\\\circ|\\{ *+\\\\circ *+})");
  private static final Pattern BASE = Pattern.compile("_(?:(\\d)|\\{(\\d++)})");

  private final String text;
  private final boolean slots;

  /** For each open bracket, whether it is the bar of an absolute value. */
  private final BitSet bars = new BitSet();

  private int depth;
  private Token previous = Token.START;

  /** 1 after {@code \left}, -1 after {@code \right}, and otherwise 0. */
  private int side;

  private final int end;
  private final Deque<Token> queued = new ArrayDeque<>();
  private int index;
  private Gap gap = Gap.NONE;
  private int spaces;
  private boolean blankSoFar;

  Lexer(String text, Body body, boolean slots) {
    this.text = text;
    this.slots = slots;
    this.index = body.start();
    this.end = body.end();
  }

  /** Returns the next token. {@code END} stands just after the last one, before any white space. */
  Token next() {
    int previousEnd = index;
    while (queued.isEmpty()) {
      if (index >= end) {
        return new Token(Kind.END, previousEnd, "", "", gap);
      }
      read();
    }
    return queued.remove();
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
    char c = charAt(index);
    switch (c) {
      case '+', '＋' -> symbol(Kind.PLUS, "+", 1);
      case '-', '−', '‐', '‑', '‒', '–', '—', '－' -> symbol(Kind.MINUS, "-", 1);
      case '*' -> {
        boolean power = charAt(index + 1) == '*';
        symbol(power ? Kind.CARET : Kind.TIMES, power ? "**" : "*", power ? 2 : 1);
      }
      case '·', '⋅', '∙', '×', '∗' -> symbol(Kind.TIMES, "*", 1);
      case '/', '÷', '⁄', '∕' -> symbol(Kind.SLASH, "/", text.startsWith("//", index) ? 2 : 1);
      case '°' -> symbol(Kind.POSTFIX, "°", 1);
      case '^', 'ˆ' -> caret();
      case '(', '[', '{' -> symbol(Kind.OPEN, String.valueOf(c), 1);
      case ')', ']', '}' -> symbol(Kind.CLOSE, String.valueOf(c), 1);
      case ',' -> symbol(Kind.COMMA, ",", 1);
      case '=' -> symbol(Kind.EQUALS, "=", charAt(index + 1) == '=' ? 2 : 1);
      case '<', '>', '!', '~' -> comparison(c);
      case '≤', '⩽', '≦' -> symbol(Kind.RELATION, "<=", 1);
      case '≥', '⩾', '≧' -> symbol(Kind.RELATION, ">=", 1);
      case '≠' -> symbol(Kind.RELATION, "!=", 1);
      case '∧' -> symbol(Kind.LOGIC, "and", 1);
      case '∨' -> symbol(Kind.LOGIC, "or", 1);
      case '¬' -> symbol(Kind.LOGIC, "not", 1);
      case ';' -> symbol(Kind.LOGIC, ";", 1);
      case '&' -> ampersand();
      case '|' -> bar(1);
      case '√' -> symbol(Kind.PREFIX, "sqrt", 1);
      case '∛' -> symbol(Kind.PREFIX, "cbrt", 1);
      case '\\' -> command();
      case '#' -> {
        if (slots) {
          symbol(Kind.NAME, "#", charAt(index + 1) == '1' ? 2 : 1);
        } else {
          comment();
        }
      }
      default -> other(c);
    }
  }

  private void caret() {
    Matcher degrees =
        charAt(index + 1) >= '0' && charAt(index + 1) <= '9'
            ? null
            : DEGREES.matcher(text).region(index, end);
    if (degrees != null && degrees.lookingAt()) {
      symbol(Kind.POSTFIX, "°", degrees.end() - index);
    } else {
      symbol(Kind.CARET, "^", 1);
    }
  }

  /**
   * A bar opens where an operand is due, and else closes the last bar. Failing that, spaces make it
   * an "or".
   */
  private void bar(int length) {
    boolean after = previous.endsOperand();
    char next = charAt(index + length);
    if (side < 0 || (side == 0 && after && depth > 0 && bars.get(depth - 1))) {
      symbol(Kind.CLOSE, "|", length);
    } else if (side == 0
        && after
        && length == 1
        && (next == '|' || isSpace(next) || (next == '(' && previous.is(Kind.CLOSE)))) {
      symbol(Kind.LOGIC, "or", next == '|' ? 2 : 1);
    } else {
      emit(Kind.PREFIX, "abs", index, index + length);
      symbol(Kind.OPEN, "|", length);
    }
  }

  private void comparison(char c) {
    boolean negation = c == '!' || c == '~';
    if (c == '!'
        && previous.endsOperand()
        && gap == Gap.NONE
        && (charAt(index + 1) != '=' || charAt(index + 2) == '=')) {
      symbol(Kind.POSTFIX, "!", 1);
    } else if (charAt(index + 1) == '=') {
      symbol(Kind.RELATION, negation ? "!=" : c + "=", 2);
    } else if (text.startsWith("<>", index)) {
      symbol(Kind.RELATION, "!=", 2);
    } else {
      symbol(negation ? Kind.LOGIC : Kind.RELATION, negation ? "not" : String.valueOf(c), 1);
    }
  }

  private void ampersand() {
    int after = afterSpace(index + 1);
    if ("=+-<>\\".indexOf(charAt(after)) >= 0 || !previous.endsOperand() || gap == Gap.BREAK) {
      index++; // LaTeX's alignment mark
    } else {
      symbol(Kind.LOGIC, "and", charAt(index + 1) == '&' ? 2 : 1);
    }
  }

  private void symbol(Kind kind, String plain, int length) {
    emit(kind, plain, index, index + length);
    index += length;
  }

  /** Queues a token. One that was only implied quotes the character at its place. */
  private void emit(Kind kind, String plain, int from, int to) {
    boolean asWritten = to - from == plain.length() && text.startsWith(plain, from);
    String written = asWritten ? plain : text.substring(from, Math.max(to, from + 1));
    previous = new Token(kind, from, plain, written, gap);
    queued.add(previous);
    if (kind == Kind.OPEN) {
      bars.set(depth++, plain.equals("|"));
    } else if (kind == Kind.CLOSE && depth > 0) {
      depth--;
    }
    side = 0;
    gap = Gap.NONE;
    spaces = 0;
    blankSoFar = false;
  }

  private void skip(int length, Gap width) {
    index += length;
    gap = gap.isAtLeast(width) ? gap : width;
  }

  private void space(char c) {
    if (c == '\n' || c == '\r') {
      skip(c == '\r' && charAt(index + 1) == '\n' ? 2 : 1, blankSoFar ? Gap.BLANK_LINE : Gap.LINE);
      blankSoFar = true;
    } else {
      skip(1, c == '\t' || ++spaces >= WIDE_GAP ? Gap.WIDE : Gap.SPACE);
    }
  }

  /**
   * Skips to the line's end. A comment starts its line or with a word, unlike Mathematica's {@code
   * #1^2}.
   */
  private void comment() {
    blankSoFar = false;
    if (!gap.isAtLeast(Gap.LINE) && !Character.isLetter(charAt(afterSpace(index + 1)))) {
      throw new InputFault(index, "unexpected character '#'");
    }
    while (index < end && charAt(index) != '\n' && charAt(index) != '\r') {
      index++;
    }
  }

  private void other(char c) {
    if (isDigitAt(index) || (c == '.' && isDigitAt(index + 1))) {
      number();
    } else if (isLetter(text.codePointAt(index)) || (c == '_' && charAt(index + 1) == 'Z')) {
      name();
    } else if (isSpace(c)) {
      space(c);
    } else if (c == '⁻' || isRaisedDigit(c)) {
      superscript();
    } else if (FRACTIONS.indexOf(c) >= 0) {
      symbol(Kind.NUMBER, String.valueOf(c), 1);

    } else if (isElementwise(index)
        || (c == '.' && side != 0)
        || (c == '%' && isMaximaConstant())) {
      index++;
    } else if (Character.isLetter(c)
        && !Names.isSubscript(c)
        && Names.plain("" + c).charAt(0) != c) {
      throw new InputFault(
          index, "not a polynomial: the raised letter '" + c + "' puts a name in an exponent");
    } else if (c == '\uFFFD') {
      throw new InputFault(index, "a character is not valid UTF-8; save the input as UTF-8");
    } else {
      throw new InputFault(index, "unexpected character " + describe(text.codePointAt(index)));
    }
  }

  /** Returns whether this is the dot of MATLAB's {@code .^}, {@code .*} or {@code ./}. */
  private boolean isElementwise(int at) {
    return charAt(at) == '.' && "^*/".indexOf(charAt(at + 1)) >= 0;
  }

  /** Tells %pi, %e and %i from a percentage, and from a comment. */
  private boolean isMaximaConstant() {
    int length = text.startsWith("pi", index + 1) ? 2 : "ei".indexOf(charAt(index + 1)) < 0 ? 0 : 1;
    return length > 0
        && !Character.isLetterOrDigit(charAt(index + 1 + length))
        && !(index > 0 && isDigitAt(index - 1));
  }

  private void superscript() {
    symbol(Kind.CARET, "^", 0);
    if (charAt(index) == '⁻') {
      symbol(Kind.MINUS, "-", 1);
    }
    int stop = index;
    while (isRaisedDigit(charAt(stop))) {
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
    if (charAt(index) == '.' && !isElementwise(index)) {
      throw new InputFault(index, "misplaced decimal point");
    }
    emit(Kind.NUMBER, text.substring(start, index), start, index);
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
    if (isConstantSign(text.codePointAt(start))) {
      index = text.offsetByCodePoints(start, 1);
    } else {
      skipName();
    }
    if (charAt(index) == '.' && MODULE.matcher(text).region(start, end).lookingAt()) {
      index++;
      return;
    }
    String written = text.substring(start, index);
    Optional<CallForm> form =
        written.length() < 3 ? Optional.empty() : CallForm.at(text, written, index, end);
    if (form.isPresent()) {
      index = form.get().end();
      emit(Kind.FORM, written, start, index);
      return;
    }
    String name = written.length() == 1 && written.charAt(0) < 128 ? written : Names.plain(written);
    if (!Names.isProduct(name)) {
      emit(Kind.NAME, name, start, index);
      return;
    }
    for (int from = start, to; from < index; from = to) {
      to = text.offsetByCodePoints(from, 1);
      emit(Kind.NAME, Names.plain(text.substring(from, to)), from, to);
    }
  }

  private void skipName() {
    while (index < end) {
      int c = text.codePointAt(index);
      if (isConstantSign(c)
          || !(isLetter(c) || isDigitAt(index) || c == '_' || Names.isSubscript(c))) {
        return;
      }
      index += Character.charCount(c);
      if (c == '_' && "{([".indexOf(charAt(index)) >= 0) {
        skipSubscript();
        return;
      }
    }
  }

  private void skipSubscript() {
    int close = index + 1;
    while (Character.isLetterOrDigit(charAt(close))) {
      close++;
    }
    if (charAt(index) != '{' || charAt(close) != '}' || close == index + 1) {
      throw new InputFault(index, "a subscript may have only letters and digits");
    }
    index = close + 1;
  }

  /** Raised letters, and accents such as the caret of some PDFs, are no part of a name. */
  private static boolean isLetter(int c) {
    boolean modifier = c < 0x3000 && Character.getType(c) == Character.MODIFIER_LETTER;
    return Character.isLetter(c) && !modifier && c != 'ª' && c != 'º';
  }

  /** Whether this is π in any style, or a sign made for e or i. Each is a name by itself. */
  private static boolean isConstantSign(int c) {
    return c >= 128 && ("ℯⅇⅈ".indexOf(c) >= 0 || Names.plain(Character.toString(c)).equals("pi"));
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
      symbol(Kind.NAME, mathematica(text.substring(first, stop)), stop + 1 - start);
    } else if (first == start + 1 && stop > first) {
      word(text.substring(first, stop));
    } else if (afterContinuation(start) > start) {
      index = afterContinuation(start);
    } else if (",;:! ".indexOf(charAt(start + 1)) >= 0) {
      skip(2, Gap.SPACE);
    } else if ("\\()[]".indexOf(charAt(start + 1)) >= 0) {
      skip(2, Gap.BREAK);
    } else if (charAt(start + 1) == '{' || charAt(start + 1) == '}') {
      index++;
    } else {
      throw new InputFault(start, "unexpected character '\\'");
    }
  }

  /** Besides letters, Mathematica writes its operators in this way. */
  private String mathematica(String name) {
    return switch (name) {
      case "ExponentialE" -> "e";
      case "ImaginaryI" -> "i";
      default -> {
        if (!Names.isGreek(name.replaceFirst("^(Capital|Curly)", "").toLowerCase(Locale.ROOT))
            && !name.matches("Iota|Omicron|Upsilon|Infinity|(Formal|Script).*")) {
          throw new InputFault(index, "unknown Mathematica sign " + InputFault.quote(name));
        }
        yield name;
      }
    };
  }

  private void word(String word) {
    int length = word.length() + 1;
    Optional<Map.Entry<Kind, String>> operator = Latex.operator(word);
    if (operator.isPresent()) {
      symbol(operator.get().getKey(), operator.get().getValue(), length);
      return;
    }
    if (Latex.isLook(word)) {
      side = word.matches("left|.*g+l") ? 1 : word.matches("right|.*g+r") ? -1 : 0;
      index += length;
      return;
    }
    switch (word) {
      case "quad", "qquad" -> skip(length, Gap.BREAK);
      case "vert", "lvert", "rvert" -> {
        side = word.equals("vert") ? side : word.equals("lvert") ? 1 : -1;
        bar(length);
      }
      case "sum", "prod" ->
          symbol(
              Kind.FORM,
              "\\" + word,
              CallForm.ofLimits(word, text, index + length, end).end() - index);
      case "log" -> {
        Matcher base = BASE.matcher(text).region(index + length, end);
        boolean given = base.lookingAt();
        named(
            given ? "log_" + base.group(base.group(1) == null ? 2 : 1) : word,
            given ? base.end() - index : length);
      }

      case "mathrm", "mathit", "text", "operatorname", "begin", "end", "label", "tag" -> {
        int close = text.indexOf('}', index);
        if (charAt(index + length) != '{' || close < 0 || close >= end) {
          throw new InputFault(index, "expected a name in braces after \\" + word);
        }
        String name = text.substring(index + length + 1, close).strip();
        if (Latex.isEnvironment(name) || word.equals("label") || word.equals("tag")) {
          skip(close + 1 - index, Gap.BREAK);
        } else if (name.matches("and|or|not")) {
          symbol(Kind.LOGIC, name, close + 1 - index);
        } else if (name.isEmpty()) {
          skip(close + 1 - index, Gap.SPACE);
        } else if (!isLetter(name.codePointAt(0))) {
          throw new InputFault(index, "expected a name in braces after \\" + word);
        } else {
          named(name, close + 1 - index);
        }
      }
      case "frac", "dfrac", "tfrac", "cfrac" -> {
        symbol(Kind.PREFIX, "frac", length);
        for (int part = 0; part < 2 && isDigitAt(index); part++) { // as in \frac12
          symbol(Kind.OPEN, "{", 0);
          symbol(Kind.NUMBER, text.substring(index, index + 1), 1);
          emit(Kind.CLOSE, "}", index - 1, index);
        }
      }
      default -> named(word, length);
    }
  }

  private void named(String name, int length) {
    boolean function =
        Builtin.called(name).filter(f -> !f.isGreekLetter()).isPresent()
            || Aliases.named(name, index).isPresent();
    if (!function && name.length() > 1 && !Names.isGreek(name) && Builtin.called(name).isEmpty()) {
      throw new InputFault(index, "unknown LaTeX command " + InputFault.quote(name));
    }
    symbol(function ? Kind.PREFIX : Kind.NAME, Names.plain(name), length);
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
