package org.bitroot.isolate.internal.syntax;

import java.util.Locale;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/** Cuts text into tokens, on demand. */
final class Lexer {
  private final String text;
  private int index;

  Lexer(String text) {
    this.text = text;
  }

  /** Returns the next token. {@code END} stands just after the last one, before any white space. */
  Token next() {
    int previousEnd = index;
    while (Character.isWhitespace(charAt(index))) {
      index++;
    }
    if (index == text.length()) {
      return new Token(Kind.END, previousEnd, "");
    }
    return switch (text.charAt(index)) {
      case '+' -> symbol(Kind.PLUS, "+");
      case '-' -> symbol(Kind.MINUS, "-");
      case '*' -> symbol(Kind.TIMES, "*");
      case '/' -> symbol(Kind.SLASH, "/");
      case '^' -> symbol(Kind.CARET, "^");
      case '(' -> symbol(Kind.OPEN, "(");
      case ')' -> symbol(Kind.CLOSE, ")");
      case ',' -> symbol(Kind.COMMA, ",");
      default -> word();
    };
  }

  private Token symbol(Kind kind, String symbol) {
    return new Token(kind, index++, symbol);
  }

  private Token word() {
    if (isDigitAt(index) || (charAt(index) == '.' && isDigitAt(index + 1))) {
      return number();
    }
    int first = text.codePointAt(index);
    if (Character.isLetter(first)) {
      return name();
    }
    throw new InputFault(index, "unexpected character " + describe(first));
  }

  private Token number() {
    int start = index;
    skipDigits();
    if (charAt(index) == '.') {
      index++;
      skipDigits();
    }
    if (charAt(index) == 'e' || charAt(index) == 'E') {
      boolean signed = charAt(index + 1) == '+' || charAt(index + 1) == '-';
      int exponent = index + (signed ? 2 : 1);
      if (isDigitAt(exponent)) {
        index = exponent;
        skipDigits();
      }
    }
    if (charAt(index) == '.') {
      throw new InputFault(index, "misplaced decimal point");
    }
    return new Token(Kind.NUMBER, start, text.substring(start, index));
  }

  private Token name() {
    int start = index;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      if (!Character.isLetter(c) && !isDigitAt(index) && c != '_') {
        break;
      }
      index += Character.charCount(c);
    }
    return new Token(Kind.NAME, start, text.substring(start, index));
  }

  private void skipDigits() {
    while (isDigitAt(index)) {
      index++;
    }
  }

  private boolean isDigitAt(int at) {
    char c = charAt(at);
    return '0' <= c && c <= '9';
  }

  /** Reads a NUL past the end, which no token contains. */
  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static String describe(int c) {
    boolean visibleAscii = ' ' < c && c <= '~';
    return visibleAscii ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
  }
}
