package org.bitroot.isolate.internal.syntax;

import org.bitroot.isolate.internal.syntax.Token.Kind;

/** Reads numbers, in plain and in raised digits. */
record Numerals(Tape tape) {

  void superscript() {
    tape.symbol(Kind.CARET, "^", 0);
    if (tape.charAt(tape.index) == '⁻') {
      tape.symbol(Kind.MINUS, "-", 1);
    }
    int stop = tape.index;
    while (Lexer.isRaisedDigit(tape.charAt(stop))) {
      stop++;
    }
    if (stop == tape.index) {
      throw new InputFault(tape.index - 1, "a raised minus sign needs raised digits after it");
    }
    tape.symbol(Kind.NUMBER, tape.text.substring(tape.index, stop), stop - tape.index);
  }

  void number() {
    int start = tape.index;
    skipDigits();
    boolean point = tape.charAt(tape.index) == '.';
    if (point) {
      tape.index++;
      skipDigits();
    }
    if (tape.charAt(tape.index) == '`') { // Mathematica's precision mark
      while (tape.charAt(tape.index) == '`'
          || tape.charAt(tape.index) == '.'
          || tape.isDigitAt(tape.index)) {
        tape.index++;
      }
    }
    // PARI writes 1.5 E-7, and Mathematica 1.5*^-7.
    boolean wide =
        tape.text.startsWith("*^", tape.index) || (point && tape.text.startsWith(" E", tape.index));
    if (wide || tape.charAt(tape.index) == 'e' || tape.charAt(tape.index) == 'E') {
      int sign = tape.index + (wide ? 2 : 1);
      int exponent = "+-−".indexOf(tape.charAt(sign)) >= 0 ? sign + 1 : sign;
      if (tape.isDigitAt(exponent)) {
        tape.index = exponent;
        skipDigits();
      }
    }
    if (tape.charAt(tape.index) == '.' && !isElementwise(tape.index)) {
      throw new InputFault(tape.index, "misplaced decimal point");
    }
    tape.emit(Kind.NUMBER, tape.text.substring(start, tape.index), start, tape.index);
  }

  /** A long number may go on after a backslash and a line break. */
  private void skipDigits() {
    while (true) {
      int next = tape.isDigitAt(tape.index) ? tape.index : tape.afterContinuation(tape.index);
      if (!tape.isDigitAt(next)) {
        return;
      }
      tape.index = next + 1;
    }
  }

  /** Returns whether this is the dot of MATLAB's {@code .^}, {@code .*} or {@code ./}. */
  boolean isElementwise(int at) {
    return tape.charAt(at) == '.' && "^*/".indexOf(tape.charAt(at + 1)) >= 0;
  }
}
