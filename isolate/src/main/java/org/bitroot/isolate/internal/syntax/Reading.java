package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.syntax.SparsePolynomial.Term;

/** The way into this package: from a user's text to a polynomial, or to a fault at a place. */
public final class Reading {
  /** A coefficient times powers of the horizontal and the vertical variable. */
  public record Monomial(Real coefficient, int x, int y) {}

  /** A polynomial in the plane, and the factors with variables that it was written with. */
  public record Written(List<Monomial> terms, List<List<Monomial>> factors) {}

  /** A {@link Ratio} in the plane. */
  public record WrittenRatio(Written numerator, List<Factor<Written>> divisors) {}

  /** The variables of some texts, the horizontal one first, and the doubts about their reading. */
  public record Outline(List<String> variables, List<String> notes) {}

  /** Makes the exception for a fault at an index of a text. */
  @FunctionalInterface
  public interface Faults {
    /** Returns the exception. */
    RuntimeException at(String reason, String text, int index);
  }

  private final UnaryOperator<List<Real>> rootFinder;
  private final Faults faults;

  /**
   * Takes what this package needs from the layers above it.
   *
   * @param rootFinder for {@code root(P, k)}: from ascending coefficients to the distinct real
   *     roots
   */
  public Reading(UnaryOperator<List<Real>> rootFinder, Faults faults) {
    this.rootFinder = rootFinder;
    this.faults = faults;
  }

  /** Returns a ring for one text. */
  public RealRing ring() {
    return new RealRing(rootFinder);
  }

  /** Expands a text with at most this many variables, numbered as they first appear. */
  public <C> Expanded<C> expand(String text, CoefficientRing<C> ring, int count) {
    Variables variables = new Variables(count);
    Statement statement = parse(text, variables);
    return located(text, () -> Expander.expand(statement, ring, variables, Budget.MAX_DEGREE));
  }

  /** Expands a quotient of polynomials in one variable. */
  public <C> Ratio<C> expandRatio(String text, CoefficientRing<C> ring) {
    Variables variables = new Variables(1);
    Statement statement = parse(text, variables);
    return located(text, () -> Expander.expandRatio(statement, ring, variables, Budget.MAX_DEGREE));
  }

  /** Returns the terms of texts that share two variables, and have at most this total degree. */
  public List<Written> plane(List<String> texts, int maxDegree) {
    Variables variables = new Variables(2);
    List<Statement> statements = parseAll(texts, variables);
    List<Written> polynomials = new ArrayList<>();
    for (Statement statement : statements) {
      RealRing ring = ring();
      polynomials.add(
          written(
              located(
                  statement.text(), () -> Expander.expand(statement, ring, variables, maxDegree)),
              ring,
              variables));
    }
    return polynomials;
  }

  /**
   * Returns the steps of a formula in at most two variables.
   *
   * @param maxDegree for each number of variables
   */
  public List<Step<WrittenRatio>> formula(String text, IntUnaryOperator maxDegree) {
    Variables variables = new Variables(2);
    List<Step<Statement>> steps = parseFormula(text, variables);
    int limit = maxDegree.applyAsInt(variables.names().size());
    return steps.stream()
        .map(step -> step.map(difference -> ratio(difference, variables, limit)))
        .toList();
  }

  private WrittenRatio ratio(Statement statement, Variables variables, int maxDegree) {
    RealRing ring = ring();
    Ratio<Scaled> ratio =
        located(
            statement.text(), () -> Expander.expandRatio(statement, ring, variables, maxDegree));
    return new WrittenRatio(
        written(ratio.numerator(), ring, variables),
        ratio.divisors().stream()
            .map(d -> new Factor<>(written(d.polynomial(), ring, variables), d.multiplicity()))
            .toList());
  }

  private static Written written(Expanded<Scaled> expanded, RealRing ring, Variables variables) {
    List<Syntax.Name> axes = axes(variables);
    int x = axes.isEmpty() ? 0 : variables.indexOf(axes.get(0));
    List<SparsePolynomial<Scaled>> factors =
        expanded.factors().stream().map(Factor::polynomial).filter(f -> !f.isConstant()).toList();
    boolean whole = factors.equals(List.of(expanded.polynomial()));
    return new Written(
        monomials(expanded.polynomial(), ring, x),
        whole ? List.of() : factors.stream().map(f -> monomials(f, ring, x)).toList());
  }

  private static List<Monomial> monomials(SparsePolynomial<Scaled> p, RealRing ring, int x) {
    List<Monomial> monomials = new ArrayList<>();
    for (Term<Scaled> term : p.terms()) {
      monomials.add(
          new Monomial(
              ring.toReal(term.coefficient()),
              Monomials.exponent(term.monomial(), x),
              Monomials.exponent(term.monomial(), 1 - x)));
    }
    return monomials;
  }

  /** Returns how a formula is read. Only the variables that it has are listed. */
  public Outline interpretFormula(String text) {
    Variables variables = new Variables(2);
    Set<String> notes = new LinkedHashSet<>();
    tests(parseFormula(text, variables)).forEach(statement -> notes.addAll(statement.notes()));
    variables.names().forEach(name -> Names.doubt(name, variables.names()).ifPresent(notes::add));
    List<Syntax.Name> names = variables.names().size() == 2 ? axes(variables) : variables.names();
    return new Outline(names.stream().map(Names::shown).toList(), List.copyOf(notes));
  }

  private List<Step<Statement>> parseFormula(String text, Variables variables) {
    return located(
        text,
        () -> {
          List<Step<Statement>> steps = FormulaParser.parse(text);
          tests(steps).forEach(statement -> statement.variables().forEach(variables::indexOf));
          return steps;
        });
  }

  private static Stream<Statement> tests(List<Step<Statement>> steps) {
    return steps.stream()
        .flatMap(
            step ->
                step instanceof Step.Test<Statement> test
                    ? Stream.of(test.value())
                    : Stream.empty());
  }

  /** Returns how texts that share at most this many variables are read. */
  public Outline interpret(List<String> texts, int count) {
    Variables variables = new Variables(count);
    List<Statement> statements = parseAll(texts, variables);
    List<Syntax.Name> names = count == 2 ? axes(variables) : variables.names();
    return new Outline(names.stream().map(Names::shown).toList(), notes(statements, variables));
  }

  /** Orders the variables of the plane: x is horizontal, y vertical, and others go by alphabet. */
  private static List<Syntax.Name> axes(Variables variables) {
    List<Syntax.Name> axes = new ArrayList<>(variables.names());
    axes.sort(Comparator.comparing(Reading::rank).thenComparing(Syntax.Name::text));
    if (axes.size() == 1 && rank(axes.get(0)) > 0) {
      axes.add(0, new Syntax.Name(0, "x", "x"));
    }
    return axes;
  }

  private static int rank(Syntax.Name name) {
    return switch (name.text().toLowerCase(Locale.ROOT)) {
      case "x" -> -1;
      case "y" -> 1;
      default -> 0;
    };
  }

  /**
   * Parses texts together. Beside {@code f = x^2 + y^2 - 1}, the g of {@code g = x} names a curve
   * too, though alone it would be a variable.
   */
  private List<Statement> parseAll(List<String> texts, Variables variables) {
    List<Statement> statements =
        texts.stream()
            .map(text -> located(text, () -> Parser.parse(text, variables.capacity())))
            .toList();
    boolean named =
        statements.stream()
            .anyMatch(
                s ->
                    s.labelled()
                        && s.variables().size() == 2
                        && s.variables().stream().allMatch(v -> Names.isCoordinate(v.text())));
    return statements.stream().map(s -> counted(named ? s.withoutName() : s, variables)).toList();
  }

  private Statement counted(Statement statement, Variables variables) {
    return located(
        statement.text(),
        () -> {
          statement.variables().forEach(variables::indexOf);
          return statement;
        });
  }

  /** Parses a text, and adds its variables to those of the texts before it. */
  private Statement parse(String text, Variables variables) {
    return parseAll(List.of(text), variables).get(0);
  }

  private static List<String> notes(List<Statement> statements, Variables variables) {
    Set<String> notes = new LinkedHashSet<>();
    for (Syntax.Name name : variables.names()) {
      Names.doubt(name, variables.names()).ifPresent(notes::add);
    }
    for (Statement statement : statements) {
      notes.addAll(statement.notes());
      if (statement.variables().isEmpty() && variables.capacity() > 0) {
        notes.add("the polynomial has no variable; e, i and pi are constants");
      } else if (statement.labelled() && variables.names().size() < variables.capacity()) {
        notes.add("the name on the left is left out, so only one variable remains");
      }
    }
    return List.copyOf(notes);
  }

  private <T> T located(String text, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputFault fault) {
      throw faults.at(String.valueOf(fault.getMessage()), text, fault.position());
    }
  }
}
