package org.bitroot.cli;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bitroot.cli.formats.CoefficientList;
import org.bitroot.cli.formats.PolFile;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.SyntaxException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Reads a polynomial in one variable: an expression, a .pol file, or with an order, a list. */
record PolynomialInput(Optional<String> order, Consumer<String> notes) {
  private static final String ASCENDING = "ascending";

  static OptionSpec option() {
    return Settings.valued(
        "--order", "ORDER", "Read a list of coefficients, by ascending or descending powers.");
  }

  static PolynomialInput from(ParseResult options, Settings settings) {
    Optional<String> order = Settings.value(options, "--order");
    if (order.isPresent() && !order.get().matches("(a|de)scending")) {
      throw new Failure("--order must be ascending or descending, not '" + order.get() + "'");
    }
    return new PolynomialInput(order, settings.notes());
  }

  RealPolynomial real(String text) {
    Optional<ComplexPolynomial> listed = listed(text);
    if (listed.isPresent() && listed.get().imaginaryPart().degree() >= 0) {
      throw new Failure("some coefficients are not real; use 'bitroot complex'");
    }
    return listed
        .map(ComplexPolynomial::realPart)
        .orElseGet(() -> expression(text, RealPolynomial::parse));
  }

  ComplexPolynomial complex(String text) {
    return listed(text).orElseGet(() -> expression(text, ComplexPolynomial::parse));
  }

  private Optional<ComplexPolynomial> listed(String text) {
    if (!PolFile.matches(text)) {
      return order.map(word -> CoefficientList.read(text, word.equals(ASCENDING), notes));
    }
    if (!order.orElse(ASCENDING).equals(ASCENDING)) {
      throw new Failure("the coefficients of a .pol file always ascend; leave out --order");
    }
    return Optional.of(PolFile.read(text, notes));
  }

  /** A row such as {@code 1 -3 -4} is also a sum, so a text of numbers alone needs an order too. */
  private static <P> P expression(String text, Function<String, P> parser) {
    if (text.chars().noneMatch(Character::isLetter) && CoefficientList.resembles(text)) {
      throw orderNeeded();
    }
    try {
      return parser.apply(text);
    } catch (SyntaxException e) {
      throw CoefficientList.resembles(text) && text.indexOf('x') < 0 ? orderNeeded() : e;
    }
  }

  private static Failure orderNeeded() {
    return new Failure(
        "this looks like a list of coefficients; give --order ascending (the constant term"
            + " first) or --order descending");
  }
}
