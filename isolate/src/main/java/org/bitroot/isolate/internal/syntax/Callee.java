package org.bitroot.isolate.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a pair of brackets hands its contents to.
 *
 * @param braced whether each argument has its own brackets, as in LaTeX
 * @param scoped whether the arguments have a variable of their own
 */
record Callee(
    int position,
    String usage,
    int arity,
    boolean braced,
    boolean scoped,
    Function<List<Syntax>, Syntax> build) {

  /** Returns the function of this name: ours, or LaTeX's and SymPy's for a quotient or equation. */
  static Optional<Callee> named(Token name) {
    int at = name.position();
    return switch (name.text()) {
      case "frac" ->
          Optional.of(pair(at, "\\frac{a}{b}", true, p -> Syntax.quotient(at, p.get(0), p.get(1))))
              .filter(callee -> name.kind() == Token.Kind.PREFIX);
      case "Eq" ->
          Optional.of(pair(at, "Eq(a, b)", false, p -> Syntax.difference(at, p.get(0), p.get(1))));
      default ->
          Builtin.called(name.text())
              .map(
                  f ->
                      new Callee(
                          at,
                          f.usage(),
                          f.arity(),
                          false,
                          f == Builtin.ROOT,
                          parts -> new Syntax.Call(at, f, parts)))
              .or(() -> Aliases.named(name.text(), at));
    };
  }

  /** Returns LaTeX's root of any index. */
  static Callee radical(int at) {
    return pair(
        at,
        "\\sqrt[n]{x}",
        true,
        p -> new Syntax.Power(at, p.get(1), new Syntax.Reciprocal(at, p.get(0))));
  }

  private static Callee pair(
      int at, String usage, boolean braced, Function<List<Syntax>, Syntax> build) {
    return new Callee(at, usage, 2, braced, false, build);
  }

  /** Returns the function whose value is this one's to a power. */
  Callee raised(Syntax exponent) {
    return new Callee(
        position,
        usage,
        arity,
        braced,
        scoped,
        parts -> new Syntax.Power(position, build.apply(parts), exponent));
  }

  Syntax call(List<Syntax> arguments) {
    if (arguments.size() != arity) {
      throw new InputFault(position, "wrong number of arguments; write " + usage);
    }
    return build.apply(List.copyOf(arguments));
  }
}
