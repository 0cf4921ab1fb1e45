package org.bitroot.cli.formats;

import org.bitroot.isolate.SyntaxException;

/** A piece of the input, which remembers its place for messages. */
record Field(String source, int start, int end) {
  String text() {
    return source.substring(start, end);
  }

  boolean isEmpty() {
    return start == end;
  }

  Field part(int from, int to) {
    return new Field(source, start + from, start + to);
  }

  /** Drops white space, no-break spaces included, from both ends. */
  Field strip() {
    int from = start;
    int to = end;
    while (from < to && isSpace(source.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(source.charAt(to - 1))) {
      to--;
    }
    return new Field(source, from, to);
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u001A';
  }

  SyntaxException fault(String reason) {
    return new SyntaxException(reason, source, start);
  }
}
