package org.bitroot.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.cli.output.Excerpt;
import org.bitroot.cli.output.Failure;
import org.bitroot.isolate.Expressions;
import org.bitroot.isolate.Interpretation;
import org.bitroot.isolate.SyntaxException;
import org.bitroot.isolate.Window;

/**
 * The value of an option that lists the ends of windows, such as {@code --in=A,B}. It is kept as
 * text so that each problem evaluates it afresh.
 *
 * @param cuts the index before each end, and the text's length
 */
public record WindowOption(String name, String text, List<Integer> cuts) {
  /** Reads an option with this many windows, if it was given. */
  public static Optional<WindowOption> of(
      Arguments options, String name, int windows, Settings settings) {
    Optional<WindowOption> option = options.value(name).map(text -> of(name, text, windows));
    if (settings.batch()) {
      option.ifPresent(given -> settings.startLimits().run(given::check));
    }
    return option;
  }

  /** Finds the commas outside parentheses; others belong to calls such as root(P, k). */
  private static WindowOption of(String name, String text, int windows) {
    List<Integer> cuts = new ArrayList<>(List.of(-1));
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
      } else if (c == ',' && depth == 0) {
        cuts.add(i);
      }
    }
    if (cuts.size() != 2 * windows) {
      String usage =
          windows == 1
              ? "two ends, as in --in=0,pi or --in=-inf,1"
              : "four ends, as in " + name + "=-1,1,0,pi";
      throw new Failure(name + " needs " + usage + ", not '" + text + "'");
    }
    cuts.add(text.length());
    return new WindowOption(name, text.replace('\n', ' ').replace('\r', ' '), cuts);
  }

  /** Throws a {@link Failure} if a window is proven invalid. */
  private void check() {
    try {
      for (int index = 0; 2 * index + 1 < cuts.size(); index++) {
        var unused = evaluate(index);
      }
    } catch (UndecidedException e) {
      // Each problem will meet the same limit, and report it.
    }
  }

  /** Returns the windows as the user wrote them: {@code [0, pi]}, or {@code [0, 1] x [2, inf)}. */
  public String describe() {
    List<String> windows = new ArrayList<>();
    for (int index = 0; index + 1 < cuts.size(); index += 2) {
      String lo = plain(written(index));
      String hi = plain(written(index + 1));
      windows.add(
          (lo.equals("-inf") ? "(" : "[") + lo + ", " + hi + (hi.equals("inf") ? ")" : "]"));
    }
    return String.join(" x ", windows);
  }

  /** Gives infinity one spelling. */
  private static String plain(String end) {
    return end.strip()
        .replaceFirst(
            "(?i)^(?:\\+|(-|−))?(?:(?:np\\.|math\\.)?inf(?:inity)?|oo|∞|\\\\infty)$", "$1inf")
        .replace("−inf", "-inf");
  }

  private String written(int index) {
    return text.substring(cuts.get(index) + 1, cuts.get(index + 1));
  }

  public Window evaluate(int index) {
    return evaluate(index, note -> {});
  }

  public Window evaluate(int index, Consumer<String> notes) {
    Optional<Real> lo = end(2 * index, "-inf", notes);
    Optional<Real> hi = end(2 * index + 1, "inf", notes);
    if (lo.isEmpty()) {
      return hi.map(Window::atMost).orElse(Window.all());
    }
    return hi.isEmpty() ? Window.atLeast(lo.get()) : Window.closed(lo.get(), hi.get());
  }

  private Optional<Real> end(int index, String unbounded, Consumer<String> notes) {
    int from = cuts.get(index) + 1;
    String end = written(index);
    if (plain(end).equals(unbounded)) {
      return Optional.empty();
    }
    try {
      Interpretation.ofConstant(end).notes().forEach(n -> notes.accept("in " + name + ": " + n));
      return Optional.of(Expressions.constant(end));
    } catch (SyntaxException e) {
      int column = text.codePointCount(0, from) + e.column();
      throw Failure.at(new Excerpt(text, 1, column), "in " + name + ": " + e.reason());
    }
  }
}
