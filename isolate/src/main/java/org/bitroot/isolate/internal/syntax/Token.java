package org.bitroot.isolate.internal.syntax;

/**
 * A piece of the input.
 *
 * @param text the plain spelling; a number's is as written
 */
record Token(Kind kind, int position, String text) {
  enum Kind {
    NUMBER,
    NAME,
    /** A function whose argument needs no brackets: a radical sign, or a LaTeX command. */
    PREFIX,
    PLUS,
    MINUS,
    TIMES,
    SLASH,
    CARET,
    OPEN,
    CLOSE,
    COMMA,
    EQUALS,
    END
  }

  /** Returns how a message refers to this token. */
  String describe() {
    return kind == Kind.END ? "the end of the input" : InputFault.quote(text);
  }
}
