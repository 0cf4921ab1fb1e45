package org.bitroot.isolate.internal.syntax;

/**
 * A piece of the input.
 *
 * @param text the plain spelling; a number's is as written
 * @param written the user's own characters, which alone a message may quote
 * @param gap what parts this token from the one before
 */
record Token(Kind kind, int position, String text, String written, Gap gap) {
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
    /** The sign of a factorial, or of degrees. */
    POSTFIX,
    /** LaTeX's fraction bar between all before it and all after it. */
    OVER,
    /** A whole {@link CallForm}. */
    FORM,
    /** One of {@code < <= > >= !=}. */
    RELATION,
    /** A sign for "and", "or" or "not", or a semicolon. */
    LOGIC,
    END
  }

  /** From the narrowest to the widest. */
  enum Gap {
    NONE,
    SPACE,
    /** A tab, or three spaces or more. */
    WIDE,
    /** What LaTeX puts between two formulas, such as {@code \qquad} or {@code \\}. */
    BREAK,
    LINE,
    BLANK_LINE;

    boolean isAtLeast(Gap other) {
      return compareTo(other) >= 0;
    }
  }

  /** Stands before the first token. */
  static final Token START = new Token(Kind.OPEN, 0, "", "", Gap.NONE);

  int end() {
    return position + written.length();
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean isSign() {
    return kind == Kind.PLUS || kind == Kind.MINUS;
  }

  boolean startsOperand() {
    return kind == Kind.NUMBER
        || kind == Kind.NAME
        || kind == Kind.PREFIX
        || kind == Kind.OPEN
        || kind == Kind.FORM;
  }

  boolean endsOperand() {
    return kind == Kind.NUMBER
        || kind == Kind.NAME
        || kind == Kind.CLOSE
        || kind == Kind.POSTFIX
        || kind == Kind.FORM;
  }

  /** Returns whether this is a number of digits alone. */
  boolean isWhole() {
    return kind == Kind.NUMBER && text.chars().allMatch(c -> '0' <= c && c <= '9');
  }

  /** Returns whether nothing parts this from the token before. */
  boolean isAttached() {
    return gap == Gap.NONE;
  }

  /** Returns how a message refers to this token. */
  String describe() {
    return kind == Kind.END ? "the end of the input" : InputFault.quote(written);
  }
}
