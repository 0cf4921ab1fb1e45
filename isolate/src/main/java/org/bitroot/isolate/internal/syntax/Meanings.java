package org.bitroot.isolate.internal.syntax;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/**
 * Tells whether a name is a function, a constant, an index or a variable, and keeps count for one
 * parser.
 */
final class Meanings {
  private static final Pattern RAISED = Pattern.compile("(?:\\^\\{?-?\\d++}?|[⁻⁰¹²³⁴-⁹]++) ?\\(");

  /** One copy of each name, which a long polynomial repeats in every term. */
  private final Map<String, String> names = new HashMap<>();

  /** The variables of the whole text, for a parser that reads a stretch of it. */
  Set<String> known = Set.of();

  /** How often a variable has occurred so far. */
  int variables;

  /** How many calls are open whose arguments have a variable of their own. */
  int scopes;

  boolean sawCapitalConstant;

  private final String text;
  private final Dialect dialect;
  private final Sides sides;

  Meanings(String text, Dialect dialect, Sides sides) {
    this.text = text;
    this.dialect = dialect;
    this.sides = sides;
  }

  /** Returns the leaf of a name that is no function, given the token after it. */
  Syntax leaf(Token written, Token next) {
    if (dialect.bound().contains(written.text())) {
      return new Syntax.Index(written.position(), written.text());
    }
    int mark = written.text().indexOf('_');
    if (mark > 0 && dialect.bound().contains(written.text().substring(mark + 1))) {
      throw new InputFault(
          written.position(),
          written.describe()
              + " is another variable for each value of the index; give them values");
    }
    Optional<Syntax> constant = Aliases.constant(written, text, dialect.foreign());
    if (constant.isPresent()) {
      return constant.get();
    }
    String name =
        switch (written.text()) {
          case "Pi", "PI" -> "pi";
          case "E" -> dialect.capitals() ? "e" : "E";
          case "I" -> dialect.capitals() ? "i" : "I";
          default -> written.text();
        };
    sawCapitalConstant |= written.text().equals("E") || written.text().equals("I");
    if (name.length() > 1 && Names.isNoNumber(name)) {
      throw new InputFault(written.position(), written.describe() + " is not a finite number");
    }
    Syntax.Name node = new Syntax.Name(written.position(), shared(name), shared(written.written()));
    if (!Names.isConstant(name) && scopes == 0) {
      sides.use(node, next.kind() == Kind.OPEN && next.isAttached());
      variables++;
    }
    return node;
  }

  /**
   * Returns whether the token after a number is the j that makes it one imaginary literal in
   * Python.
   */
  boolean isImaginaryMark(Token next) {
    return dialect.foreign()
        && next.text().equals("j")
        && next.isAttached()
        && !dialect.bound().contains("j");
  }

  private String shared(String name) {
    return names.computeIfAbsent(name, same -> same);
  }

  /**
   * Before a bracket, a single letter, pi or a known variable is a factor, and any other name a
   * function.
   */
  Optional<Callee> function(Token name, Token next) {
    String word = name.text();
    boolean variable =
        dialect.bound().contains(word) || sides.names().contains(word) || known.contains(word);
    if (word.equals("S") && dialect.foreign() && next.is(Kind.OPEN)) {
      return Aliases.named("sym", name.position());
    }
    if (next.is(Kind.CARET) && word.length() > 2 && isRaisedFunction(name)) {
      return Callee.named(name);
    }
    if (next.kind() != Kind.OPEN) {
      Optional<Builtin> function = Builtin.named(word).filter(f -> !f.isGreekLetter());
      if (function.isPresent()) {
        throw new InputFault(
            name.position(), name.describe() + " is a function; write " + function.get().usage());
      }
      boolean applied = next.kind() == Kind.NAME || next.kind() == Kind.NUMBER;
      if (applied
          && word.length() > 1
          && !Names.isGreek(word.toLowerCase(Locale.ROOT))
          && Names.isFunction(word)) {
        throw new InputFault(
            name.position(),
            name.describe() + " looks like a function; put its argument in parentheses");
      }
      return Optional.empty();
    }
    Optional<Callee> callee =
        word.length() == 1 || (variable && Builtin.called(word).isEmpty())
            ? Optional.empty()
            : Callee.named(name);
    boolean factor = word.length() == 1 || word.equalsIgnoreCase("pi") || variable;

    if (callee.isEmpty() && !factor) {
      if (word.matches("(?i)sum|prod|product")) {
        throw CallForm.badLoop(name.position());
      }
      throw new InputFault(
          name.position(), "unknown function " + name.describe() + "; to multiply, write *");
    }
    return callee;
  }

  /**
   * Returns whether a name is a function with an exponent and then a bracket, as in {@code
   * sec^2(1)}.
   */
  private boolean isRaisedFunction(Token name) {
    return RAISED.matcher(text).region(name.end(), text.length()).lookingAt()
        && !Names.isGreek(name.text())
        && Names.isFunction(name.text())
        && Callee.named(name).isPresent();
  }
}
