package org.bitroot.isolate.internal.syntax;

/** Bad input, at a known place in the text. */
public final class InputFault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 24;

  private final int position;

  InputFault(int position, String reason) {
    super(reason);
    this.position = position;
  }

  /** Returns the index in the text of the first character at fault. */
  public int position() {
    return position;
  }

  /** Quotes a piece of input for a message, shortened if it is long. */
  static String quote(String piece) {
    if (piece.codePointCount(0, piece.length()) <= LONGEST_QUOTE) {
      return "'" + piece + "'";
    }
    return "'" + piece.substring(0, piece.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
  }
}
