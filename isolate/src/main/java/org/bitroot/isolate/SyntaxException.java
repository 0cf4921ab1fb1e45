package org.bitroot.isolate;

/**
 * An expression is malformed, undefined, not of the kind expected, or too large. The message names
 * the cause and its position.
 */
public final class SyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int line;
  private final int column;

  private SyntaxException(String reason, int line, int column) {
    super(reason + " (line " + line + ", column " + column + ")");
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  /** Locates an index of the text. A line ends with LF, CR LF or CR. */
  static SyntaxException at(String text, int index, String reason) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < index; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        lineStart = i + 1;
      }
    }
    return new SyntaxException(reason, line, text.codePointCount(lineStart, index) + 1);
  }

  /** Returns the cause without its position, such as {@code "division by zero"}. */
  public String reason() {
    return reason;
  }

  /** Returns the line of the fault, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault, counted in code points from 1. */
  public int column() {
    return column;
  }
}
