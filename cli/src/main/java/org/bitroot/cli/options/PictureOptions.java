package org.bitroot.cli.options;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.cli.output.Failure;
import org.bitroot.cli.output.OutputFile;
import org.bitroot.curves.Rectangle;
import org.bitroot.isolate.Window;

/** {@code --svg} and {@code --view}. */
public record PictureOptions(Optional<Consumer<String>> file, Optional<Rectangle> view) {
  /** Returns whether the picture goes to standard output, which it then has to itself. */
  public static boolean takesStandardOutput(Arguments options) {
    return options
        .value("--svg")
        .filter(List.of("-", "/dev/stdout", "/dev/fd/1")::contains)
        .isPresent();
  }

  public static List<Option> options() {
    return List.of(
        Option.valued(
            "--svg",
            "FILE",
            "Draw a picture. With -, it goes to standard output, and the answer to standard error."),
        Option.valued("--view", "X0,X1,Y0,Y1", "The picture's window; by default it shows all."));
  }

  public static PictureOptions from(Arguments options, Settings settings) {
    Optional<Consumer<String>> file =
        options
            .value("--svg")
            .map(
                name ->
                    takesStandardOutput(options)
                        ? settings.standardOutput()
                        : OutputFile.named(name)::write);
    Optional<WindowOption> view = WindowOption.of(options, "--view", 2, settings);
    if (file.isPresent() && settings.batch()) {
      throw new Failure("--svg draws one picture, so it cannot go with --batch");
    }
    if (view.isPresent() && file.isEmpty()) {
      throw new Failure("--view needs --svg FILE");
    }
    return new PictureOptions(
        file, view.map(given -> settings.startLimits().call(() -> view(given))));
  }

  private static Rectangle view(WindowOption option) {
    Rational[] x = ends(option.evaluate(0));
    Rational[] y = ends(option.evaluate(1));
    return new Rectangle(x[0], x[1], y[0], y[1]);
  }

  private static Rational[] ends(Window window) {
    Real lo = window.lo().orElseThrow(() -> new Failure("--view must be bounded"));
    Real hi = window.hi().orElseThrow(() -> new Failure("--view must be bounded"));
    if (hi.subtract(lo).signum() <= 0) {
      throw new Failure("--view must have X0 below X1, and Y0 below Y1");
    }
    BigDecimal width = hi.subtract(lo).toBigDecimal(1);
    int bits = 32 + Math.max(0, 4 * width.scale());
    return new Rational[] {near(lo, bits), near(hi, bits)};
  }

  private static Rational near(Real x, int bits) {
    return x.exact().orElseGet(() -> x.enclose(bits).midpoint().toRational());
  }

  /** Writes the picture if one was asked for, and returns why not if a limit stops it. */
  public Optional<String> write(Function<Optional<Rectangle>, String> drawing) {
    try {
      file.ifPresent(target -> target.accept(drawing.apply(view)));
      return Optional.empty();
    } catch (UndecidedException e) {
      return Optional.of("the picture was not drawn: " + e.getMessage());
    }
  }
}
