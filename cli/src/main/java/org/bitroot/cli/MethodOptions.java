package org.bitroot.cli;

import java.util.List;
import java.util.Optional;
import org.bitroot.cli.experiment.Method;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.solver.IsoStarForm;
import org.bitroot.isolate.solver.RootBound;
import org.bitroot.isolate.solver.TaylorShift;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that choose an algorithm for real roots. */
final class MethodOptions {
  private MethodOptions() {}

  static List<OptionSpec> options() {
    return List.of(
        Settings.valued(
            "--bound",
            "B",
            "The root bound of a continued-fraction method: "
                + Choices.list(RootBound.values())
                + "."),
        Settings.valued("--shift", "S", "The Taylor shift: classical (default) or fast."),
        Settings.valued("--iso-star", "FORM", "ISO* on streams: practical (default) or literal."),
        Settings.flag("--force-iso-star", "Run the method under ISO* on exact input too."));
  }

  static RootOptions apply(String name, ParseResult options, RootOptions search) {
    Method method = Choices.parse(Method.values(), "method", name);
    for (OptionSpec option : options.matchedOptions()) {
      String given = option.longestName();
      boolean useless =
          switch (given) {
            case "--bound" -> method.usualBound().isEmpty();
            case "--shift" -> method == Method.AUTO || method == Method.STURM;
            case "--iso-star", "--force-iso-star" -> method == Method.AUTO;
            default -> false;
          };
      if (useless) {
        throw new Failure(given + " does not apply to --method " + method);
      }
    }
    Optional<RootBound> bound =
        Settings.value(options, "--bound")
            .map(word -> Choices.parse(RootBound.values(), "bound", word));
    String shift = Settings.value(options, "--shift").orElse("classical");
    String form = Settings.value(options, "--iso-star").orElse("practical");
    return method
        .applyTo(search, bound, Choices.parse(TaylorShift.values(), "shift", shift))
        .withIsoStarForm(Choices.parse(IsoStarForm.values(), "form of ISO*", form))
        .withIsoStarForced(options.hasMatchedOption("--force-iso-star"));
  }
}
