package org.bitroot.curves.internal.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.AlgebraicNumber;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.SyntaxException;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.syntax.Reading;
import org.bitroot.isolate.internal.syntax.Reading.Monomial;
import org.bitroot.isolate.internal.syntax.Step;

/** Bivariate polynomials from and to text. */
public final class BivariateText {
  /** The largest total degree. */
  public static final int MAX_DEGREE = 100;

  /** The largest degree in a formula with one variable. */
  private static final int MAX_LINE_DEGREE = 10_000;

  private static final Reading READING =
      new Reading(
          f -> Roots.real(RealPolynomial.of(f)).stream().map(RealRoot::asReal).toList(),
          SyntaxException::new);

  private BivariateText() {}

  /** Refuses a total degree past the limit. */
  public static void checkDegree(int degree) {
    if (degree > MAX_DEGREE) {
      throw new IllegalArgumentException(
          "the degree " + degree + " is too large; the limit for curves is " + MAX_DEGREE);
    }
  }

  /** Reads polynomials that share their variables. */
  public static List<Factored> parse(List<String> texts) {
    return READING.plane(texts, MAX_DEGREE).stream().map(BivariateText::factored).toList();
  }

  /**
   * Reads a formula. Each test is of a numerator, which comes first, and its divisors with their
   * powers.
   */
  public static List<Step<List<Factor<Factored>>>> parseFormula(String text) {
    return READING.formula(text, variables -> variables < 2 ? MAX_LINE_DEGREE : MAX_DEGREE).stream()
        .map(step -> step.map(BivariateText::parts))
        .toList();
  }

  private static List<Factor<Factored>> parts(Reading.WrittenRatio ratio) {
    List<Factor<Factored>> parts =
        new ArrayList<>(List.of(new Factor<>(factored(ratio.numerator()), 1)));
    ratio
        .divisors()
        .forEach(d -> parts.add(new Factor<>(factored(d.polynomial()), d.multiplicity())));
    return parts;
  }

  private static Factored factored(Reading.Written written) {
    return new Factored(
        collect(written.terms()), written.factors().stream().map(BivariateText::collect).toList());
  }

  private static ExactBivariate collect(List<Monomial> terms) {
    Map<List<Integer>, Real> grid = new HashMap<>();
    boolean rational = true;
    for (Monomial term : terms) {
      Real c = term.coefficient();
      Optional<Rational> exact = rational ? rational(c) : c.exact();
      rational &= exact.isPresent();
      grid.put(List.of(term.x(), term.y()), exact.map(Real::of).orElse(c));
    }
    return ExactBivariate.of(
        StreamBivariate.tabulate(
            terms.stream().mapToInt(Monomial::x).max().orElse(0),
            terms.stream().mapToInt(Monomial::y).max().orElse(0),
            (i, j) -> grid.getOrDefault(List.of(i, j), Real.ZERO)));
  }

  /** Sees through algebraic disguises, so that a rational curve gets the faster integer work. */
  private static Optional<Rational> rational(Real c) {
    try {
      return c.exact()
          .or(() -> c.isAlgebraic() ? AlgebraicNumber.of(c).toRational() : Optional.empty());
    } catch (UndecidedException outOfReach) {
      Limits.checkpoint();
      return Optional.empty();
    }
  }

  /** Writes a polynomial by falling total degree. */
  public static String format(ExactBivariate f) {
    StringBuilder text = new StringBuilder();
    for (int total = f.numerator().totalDegree(); total >= 0; total--) {
      for (int j = 0; j <= total; j++) {
        String c = factor(f.get(total - j, j));
        boolean negative = c.startsWith("-");
        String size = c.substring(negative ? 1 : 0);
        if (!size.equals("0")) {
          List<String> factors = new ArrayList<>();
          if (total == 0 || !size.equals("1")) {
            factors.add(size);
          }
          addPower(factors, "x", total - j);
          addPower(factors, "y", j);
          text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ")
              .append(String.join("*", factors));
        }
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  /** Writes a number so that it can stand in a product. Only a sum has spaces outside brackets. */
  private static String factor(Real c) {
    String text =
        c.exact().map(Rational::toString).orElseGet(() -> RealPolynomial.of(c).toString());
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && text.charAt(i) == ' ') {
        return "(" + text + ")";
      }
    }
    return text;
  }

  private static void addPower(List<String> factors, String name, int power) {
    if (power > 0) {
      factors.add(power == 1 ? name : name + "^" + power);
    }
  }
}
