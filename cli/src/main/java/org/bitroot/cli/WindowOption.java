package org.bitroot.cli;

import java.util.Optional;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.Expressions;
import org.bitroot.isolate.SyntaxException;
import org.bitroot.isolate.Window;

/**
 * The value of {@code --in=A,B}, kept as text so that each problem evaluates it afresh.
 *
 * @param comma the index of the comma between the ends
 */
record WindowOption(String text, int comma) {
  /** Finds the one comma outside parentheses; others belong to calls such as root(P, k). */
  static WindowOption of(String text) {
    int comma = -1;
    int commas = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
      } else if (c == ',' && depth == 0) {
        comma = i;
        commas++;
      }
    }
    if (commas != 1) {
      throw new Failure("--in needs two ends, as in --in=0,pi or --in=-inf,1, not '" + text + "'");
    }
    return new WindowOption(text.replace('\n', ' ').replace('\r', ' '), comma);
  }

  /** Throws a {@link Failure} if the window is proven invalid. */
  void check() {
    try {
      var unused = evaluate();
    } catch (UndecidedException e) {
      // Each problem will meet the same limit, and report it.
    }
  }

  Window evaluate() {
    Optional<Real> lo = end(0, comma, "-inf");
    Optional<Real> hi = end(comma + 1, text.length(), "inf");
    if (lo.isEmpty()) {
      return hi.map(Window::atMost).orElse(Window.all());
    }
    return hi.isEmpty() ? Window.atLeast(lo.get()) : Window.closed(lo.get(), hi.get());
  }

  private Optional<Real> end(int from, int to, String unbounded) {
    String end = text.substring(from, to);
    String word = end.strip().equals("+inf") ? "inf" : end.strip();
    if (word.equals(unbounded)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Expressions.constant(end));
    } catch (SyntaxException e) {
      int column = text.codePointCount(0, from) + e.column();
      throw Failure.at(new Excerpt(text, 1, column), "in --in: " + e.reason());
    }
  }
}
