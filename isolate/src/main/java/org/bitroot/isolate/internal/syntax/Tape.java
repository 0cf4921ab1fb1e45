package org.bitroot.isolate.internal.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/** A place in a text, and the tokens that have been cut before it but not yet taken. */
final class Tape {
  private static final int WIDE_GAP = 3;

  final String text;

  final int end;

  final Deque<Token> queued = new ArrayDeque<>();

  int index;

  Gap gap = Gap.NONE;

  Token previous = Token.START;

  /** 1 after {@code \left}, -1 after {@code \right}, and otherwise 0. */
  int side;

  /** For each open bracket, whether it is the bar of an absolute value. */
  private final BitSet bars = new BitSet();

  private int depth;
  private final Map<String, Boolean> found = new HashMap<>();

  private int spaces;

  boolean blankSoFar;

  /** The place of a closing mark whose opening one was passed over. */
  int ignored = -1;

  /** How many terms of LaTeX's sums and products this part is in. */
  int nesting;

  /** Returns whether a piece of LaTeX stands anywhere in the text. It is looked for once. */
  boolean has(String piece) {
    return found.computeIfAbsent(piece, text::contains);
  }

  /** Returns where a pattern ends if it stands here, and otherwise -1. */
  int after(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(index, end);
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  Tape(String text, Body body) {
    this.text = text;
    this.index = body.start();
    this.end = body.end();
  }

  void symbol(Kind kind, String plain, int length) {
    emit(kind, plain, index, index + length);
    index += length;
  }

  /** Queues a token. One that was only implied quotes the character at its place. */
  void emit(Kind kind, String plain, int from, int to) {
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

  void skip(int length, Gap width) {
    index += length;
    gap = gap.isAtLeast(width) ? gap : width;
  }

  void space(char c) {
    if (c == '\n' || c == '\r') {
      skip(c == '\r' && charAt(index + 1) == '\n' ? 2 : 1, blankSoFar ? Gap.BLANK_LINE : Gap.LINE);
      blankSoFar = true;
    } else {
      skip(1, c == '\t' || ++spaces >= WIDE_GAP ? Gap.WIDE : Gap.SPACE);
    }
  }

  int afterContinuation(int at) {
    int next = at;
    if (charAt(at) == '\\' && (charAt(at + 1) == '\n' || charAt(at + 1) == '\r')) {
      do {
        next++;
      } while (Character.isWhitespace(charAt(next)));
    }
    return next;
  }

  int afterSpace(int at) {
    int next = at;
    while (charAt(next) == ' ') {
      next++;
    }
    return next;
  }

  boolean isDigitAt(int at) {
    char c = charAt(at);
    return '0' <= c && c <= '9';
  }

  /** Reads a NUL past the end, which no token contains. */
  char charAt(int at) {
    return at < end ? text.charAt(at) : '\0';
  }

  /**
   * A bar opens where an operand is due, and else closes the last bar. Failing that, spaces make it
   * an "or".
   */
  void bar(int length) {
    boolean after = previous.endsOperand();
    char next = charAt(index + length);
    if (side < 0 || (side == 0 && after && depth > 0 && bars.get(depth - 1))) {
      symbol(Kind.CLOSE, "|", length);
    } else if (side == 0
        && after
        && length == 1
        && (next == '|' || Lexer.isSpace(next) || (next == '(' && previous.is(Kind.CLOSE)))) {
      symbol(Kind.LOGIC, "or", next == '|' ? 2 : 1);
    } else {
      emit(Kind.PREFIX, "abs", index, index + length);
      symbol(Kind.OPEN, "|", length);
    }
  }
}
