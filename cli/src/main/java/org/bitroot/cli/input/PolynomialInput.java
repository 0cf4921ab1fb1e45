package org.bitroot.cli.input;

import java.util.Optional;
import java.util.function.Function;
import org.bitroot.cli.formats.CoefficientList;
import org.bitroot.cli.formats.PolFile;
import org.bitroot.cli.formats.PrintedList;
import org.bitroot.cli.formats.TermTable;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.options.Option;
import org.bitroot.cli.output.Failure;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.Interpretation;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.SyntaxException;

/** Reads a polynomial in one variable: an expression, a .pol file, a table or a list. */
public record PolynomialInput(Optional<String> order) {
  private static final String ASCENDING = "ascending";

  public static Option option() {
    return Option.valued(
        "--order", "ORDER", "Read a list of coefficients, by ascending or descending powers.");
  }

  public static PolynomialInput from(Arguments options) {
    Optional<String> order = options.value("--order");
    if (order.isPresent() && !order.get().matches("(a|de)scending")) {
      throw new Failure("--order must be ascending or descending, not '" + order.get() + "'");
    }
    return new PolynomialInput(order);
  }

  public RealPolynomial real(Problem problem) {
    Optional<ComplexPolynomial> listed = listed(problem);
    if (listed.isPresent() && listed.get().imaginaryPart().degree() >= 0) {
      throw new Failure("some coefficients are not real; use bitroot complex");
    }
    return listed
        .map(ComplexPolynomial::realPart)
        .orElseGet(() -> expression(problem, RealPolynomial::parse, RealPolynomial::parseZeros));
  }

  public ComplexPolynomial complex(Problem problem) {
    return listed(problem)
        .orElseGet(
            () -> expression(problem, ComplexPolynomial::parse, ComplexPolynomial::parseZeros));
  }

  private Optional<ComplexPolynomial> listed(Problem problem) {
    String text = problem.text();
    if (!PolFile.matches(text)) {
      return TermTable.of(text).map(table -> tabled(table, problem)).or(() -> printed(problem));
    }
    if (!order.orElse(ASCENDING).equals(ASCENDING)) {
      throw new Failure("the coefficients of a .pol file always ascend; leave out --order");
    }
    return Optional.of(PolFile.read(text, problem::note));
  }

  private ComplexPolynomial tabled(TermTable table, Problem problem) {
    if (order.isEmpty() && !table.hasPowers()) {
      throw orderNeeded();
    }
    return table.read(problem.text(), order.equals(Optional.of(ASCENDING)), problem::note);
  }

  private Optional<ComplexPolynomial> printed(Problem problem) {
    PrintedList list = PrintedList.of(problem.text());
    Optional<Boolean> asked = order.map(ASCENDING::equals);
    if (asked.isPresent() && list.ascending().isPresent() && !asked.equals(list.ascending())) {
      throw new Failure(
          "the coefficients of this call "
              + (asked.get() ? "descend" : "ascend")
              + "; leave out --order");
    }
    return asked
        .or(list::ascending)
        .map(ascending -> CoefficientList.read(list.text(), ascending, problem::note));
  }

  /** The parser refuses a row such as {@code 1 -3 -4}, though it is also a sum. */
  private static <P> P expression(
      Problem problem, Function<String, P> polynomial, Function<String, P> quotient) {
    String text = problem.text();
    try {
      problem.record(Interpretation.ofPolynomial(text));
    } catch (SyntaxException e) {
      String bare = PrintedList.of(text).text();
      boolean list =
          CoefficientList.resembles(bare)
              && bare.indexOf('x') < 0
              && !e.reason().contains("several lines");
      throw list ? orderNeeded() : e;
    }
    try {
      return polynomial.apply(text);
    } catch (SyntaxException noPolynomial) {
      P zeros = quotient.apply(text);
      problem.markQuotient();
      return zeros;
    }
  }

  private static Failure orderNeeded() {
    return new Failure(
        "this looks like a list of coefficients; give --order ascending (the constant term"
            + " first) or --order descending");
  }
}
