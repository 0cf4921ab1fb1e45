package org.bitroot.isolate.internal.syntax;

/** A piece of text that starts at index {@code position}. */
record Token(Kind kind, int position, String text) {
  enum Kind {
    NUMBER,
    NAME,
    PLUS,
    MINUS,
    TIMES,
    SLASH,
    CARET,
    OPEN,
    CLOSE,
    COMMA,
    END
  }

  /** Returns how a message refers to this token. */
  String describe() {
    return kind == Kind.END ? "the end of the input" : InputFault.quote(text);
  }
}
