package org.bitroot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.Window;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code bitroot real}: the real roots of a polynomial. */
final class RealCommand implements Command {
  @Override
  public String name() {
    return "real";
  }

  @Override
  public String summary() {
    return "Find the real roots of a polynomial.";
  }

  @Override
  public List<String> examples() {
    return List.of("'x^5 - pi*x + sqrt(2)'", "--in=0,inf --digits 50 --json '-x^3 + 2'");
  }

  @Override
  public List<OptionSpec> options() {
    List<OptionSpec> options = new ArrayList<>();
    options.add(
        Settings.valued("--in", "A,B", "Search this closed window: constants, -inf or inf."));
    options.addAll(MethodOptions.options());
    return options;
  }

  @Override
  public Solver configure(Settings settings, ParseResult options) {
    Optional<WindowOption> window = Settings.value(options, "--in").map(WindowOption::of);
    if (settings.batch()) {
      window.ifPresent(option -> settings.startLimits().run(option::check));
    }
    RootOptions search = MethodOptions.apply(settings.method(), options, settings.search());
    return input -> solve(input, window, search, settings.digits());
  }

  private static Report solve(
      String input, Optional<WindowOption> window, RootOptions search, int digits) {
    RealPolynomial polynomial;
    Window where;
    try {
      polynomial = RealPolynomial.parse(input);
      where = window.map(WindowOption::evaluate).orElse(Window.all());
    } catch (UndecidedException e) {
      return RealReport.beforeSearch(Report.Summary.undecidedAtOnce(e));
    }
    return RealReport.of(
        Roots.searchReal(polynomial, search.withWindow(where)), digits, Limits.current());
  }
}
