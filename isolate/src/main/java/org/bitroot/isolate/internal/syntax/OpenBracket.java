package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the parser has read so far inside one pair of brackets, or outside them all. */
final class OpenBracket {
  private static final int STRETCH_TERMS = 4096;
  private static final int MAX_FACTORS = 1_000_000;
  final Token opening;
  final @Nullable Callee callee;
  final List<Syntax> arguments = new ArrayList<>();

  /** The signs, divisions and powers that wait for the rest of the factor, outermost first. */
  private final List<UnaryOperator<Syntax>> prefixes = new ArrayList<>();

  int lastTimesOrSlash;
  int lastPlusOrMinus;

  /** Whether this factor is a divisor or under a radical sign, which might cover the next too. */
  boolean openEnded;

  /** Whether this factor is the argument of a function without brackets, as in {@code \ln 2}. */
  boolean bareArgument;

  /** Where this factor follows an open-ended one without an operator, or else -1. */
  int doubtAt = -1;

  int variablesBeforeDoubt;

  /**
   * How often a variable had occurred at the start of this term, and at the slash before this
   * factor or else -1.
   */
  int variablesBeforeTerm;

  int variablesAtSlash = -1;

  /** What came before LaTeX's {@code \over} or {@code \choose}, and whether it is the second. */
  @Nullable Syntax numerator;

  boolean choosing;
  boolean dividesByVariable;

  /** The terms from this index on are not yet part of a stretch, and start at this place. */
  private int looseFrom;

  private int looseAt = -1;
  private final List<Syntax> terms = new ArrayList<>();
  private final List<Syntax> factors = new ArrayList<>();

  OpenBracket(Token opening, @Nullable Callee callee) {
    this.opening = opening;
    this.callee = callee;
  }

  void prefix(int position, UnaryOperator<Syntax> operation) {
    if (prefixes.size() == Parser.MAX_NESTING) {
      throw new InputFault(
          position, "signs and powers are nested too deeply; the limit is " + Parser.MAX_NESTING);
    }
    prefixes.add(operation);
  }

  /**
   * A doubtful factor with a variable has one reading as a polynomial: 1/2x is (1/2)x.
   *
   * @param variables how often a variable has occurred in the text so far
   */
  void endFactor(Syntax lastAtom, int variables) {
    if (doubtAt >= 0 && variables == variablesBeforeDoubt) {
      throw new InputFault(
          doubtAt,
          "ambiguous: is this factor under the division or function before it? Write * or"
              + " parentheses");
    }
    dividesByVariable |= variablesAtSlash >= 0 && variables > variablesAtSlash;
    doubtAt = -1;
    variablesAtSlash = -1;
    openEnded = false;
    bareArgument = false;
    Syntax factor = lastAtom;
    for (int i = prefixes.size() - 1; i >= 0; i--) {
      factor = prefixes.get(i).apply(factor);
    }
    prefixes.clear();
    if (factors.size() == MAX_FACTORS) {
      throw new InputFault(lastTimesOrSlash, "too many factors; the limit is " + MAX_FACTORS);
    }
    factors.add(factor);
  }

  void endTerm(Syntax lastAtom, int variables) {
    endFactor(lastAtom, variables);
    Syntax first = factors.get(0);
    terms.add(
        factors.size() == 1 ? first : new Syntax.Product(lastTimesOrSlash, List.copyOf(factors)));
    factors.clear();
    variablesBeforeTerm = variables;
  }

  /** Returns whether this term so far is one number, perhaps with a sign, and a slash. */
  boolean isAfterNumerator() {
    Syntax only = factors.size() == 1 ? factors.get(0) : null;
    return prefixes.size() == 1
        && variablesAtSlash >= 0
        && (only instanceof Syntax.Negation minus ? minus.operand() : only)
            instanceof Syntax.Literal;
  }

  /** Called at a sign between two terms. Replaces many terms by what {@code stretch} makes. */
  void compact(int sign, Function<Body, Syntax> stretch) {
    if (looseAt >= 0 && terms.size() - looseFrom < STRETCH_TERMS) {
      return;
    }
    if (looseAt >= 0) {
      terms.subList(looseFrom, terms.size()).clear();
      terms.add(stretch.apply(new Body(looseAt, sign, null)));
    }
    looseFrom = terms.size();
    looseAt = sign;
  }

  Syntax endSum(Syntax lastAtom, int variables) {
    endTerm(lastAtom, variables);
    Syntax first = terms.get(0);
    Syntax sum = terms.size() == 1 ? first : new Syntax.Sum(lastPlusOrMinus, List.copyOf(terms));
    terms.clear();
    looseAt = -1;
    Syntax top = numerator;
    numerator = null;
    return top == null
        ? sum
        : choosing
            ? new Syntax.Counted(opening.position(), Discrete.BINOMIAL, List.of(top, sum))
            : Syntax.quotient(opening.position(), top, sum);
  }
}
