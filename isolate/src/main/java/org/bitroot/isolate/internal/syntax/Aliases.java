package org.bitroot.isolate.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Rational;

/** The functions that are written in terms of others, as they are parsed. */
final class Aliases {
  private static final Pattern LOGARITHM = Pattern.compile("(?i)log_?(\\d{1,9})");

  /** What programs print round a number to show its type. */
  private static final Pattern CAST =
      Pattern.compile(
          "(?i)(float|complex)(16|32|64|128)|float|double|longdouble|big|bigfloat|mpf|sym");

  private static final Pattern WHOLE_CAST =
      Pattern.compile("(?i)u?int(8|16|32|64)|integer|bigint|mpz");

  private Aliases() {}

  /** Returns the function of a name, if it is one of these. */
  static Optional<Callee> named(String name, int at) {
    Matcher logarithm = LOGARITHM.matcher(name);
    if (logarithm.matches()) {
      Syntax base =
          call(
              at,
              Builtin.LOG,
              new Syntax.Value(at, Rational.of(Long.parseLong(logarithm.group(1)))));
      return single(name, at, x -> Syntax.quotient(at, call(at, Builtin.LOG, x), base));
    }
    if (CAST.matcher(name).matches()) {
      return single(name, at, x -> x);
    }
    if (WHOLE_CAST.matcher(name).matches()) {
      return single(name, at, x -> new Syntax.Whole(at, x));
    }
    Syntax quarterTurn =
        Syntax.quotient(at, new Syntax.Name(at, "pi", "pi"), new Syntax.Value(at, Rational.of(2)));
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "sec" -> reciprocal(name, at, Builtin.COS);
      case "csc", "cosec" -> reciprocal(name, at, Builtin.SIN);
      case "sech" -> reciprocal(name, at, Builtin.COSH);
      case "csch" -> reciprocal(name, at, Builtin.SINH);
      case "coth" -> reciprocal(name, at, Builtin.TANH);
      case "cot" ->
          single(
              name,
              at,
              x ->
                  call(
                      at,
                      Builtin.TAN,
                      Syntax.difference(at, quarterTurn, x))); // has x once, unlike cos/sin
      case "complex" ->
          pair(
              name,
              at,
              (re, im) ->
                  new Syntax.Sum(
                      at,
                      List.of(
                          re,
                          new Syntax.Product(at, List.of(im, new Syntax.Name(at, "i", name))))));
      case "rational", "fraction" -> pair(name, at, (a, b) -> Syntax.quotient(at, a, b));
      case "crootof", "complexrootof" ->
          Optional.of(
              new Callee(
                  at,
                  name + "(P, k)",
                  2,
                  false,
                  true,
                  p ->
                      Syntax.countedRoot(
                          at,
                          p.get(0),
                          new Syntax.Sum(
                              at, List.of(p.get(1), new Syntax.Value(at, Rational.ONE))))));
      default ->
          Discrete.called(name)
              .map(
                  f ->
                      new Callee(
                          at,
                          f.usage,
                          f.arity(),
                          name.endsWith("binom"),
                          false,
                          parts -> new Syntax.Counted(at, f, parts)));
    };
  }

  /**
   * Returns the constant that a name stands for in another program: SymPy's after {@code S.}, and
   * the spare ones.
   */
  static Optional<Syntax> constant(Token name, String text, boolean foreign) {
    int at = name.position();
    boolean sympy = text.startsWith("S.", at - 2);
    if (!sympy && !foreign) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch ((sympy ? "S." : "") + name.text()) {
          case "S.Half" -> new Syntax.Value(at, Rational.of(1, 2));
          case "S.One" -> new Syntax.Value(at, Rational.ONE);
          case "S.Zero" -> new Syntax.Value(at, Rational.ZERO);
          case "S.NegativeOne" -> new Syntax.Value(at, Rational.of(-1));
          case "S.Exp1" -> new Syntax.Name(at, "e", name.written());
          case "S.ImaginaryUnit", "im" -> new Syntax.Name(at, "i", name.written());
          case "Degree" -> Syntax.degrees(at, new Syntax.Value(at, Rational.ONE));
          default -> null;
        });
  }

  private static Syntax call(int at, Builtin function, Syntax argument) {
    return new Syntax.Call(at, function, List.of(argument));
  }

  private static Optional<Callee> reciprocal(String name, int at, Builtin function) {
    return single(name, at, x -> new Syntax.Reciprocal(at, call(at, function, x)));
  }

  private static Optional<Callee> single(String name, int at, UnaryOperator<Syntax> build) {
    return Optional.of(
        new Callee(at, name + "(x)", 1, false, false, parts -> build.apply(parts.get(0))));
  }

  private static Optional<Callee> pair(String name, int at, BinaryOperator<Syntax> build) {
    return Optional.of(
        new Callee(
            at,
            name + "(a, b)",
            2,
            false,
            false,
            parts -> build.apply(parts.get(0), parts.get(1))));
  }
}
