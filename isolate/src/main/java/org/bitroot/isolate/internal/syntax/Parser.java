package org.bitroot.isolate.internal.syntax;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Parses this grammar, with a stack of open brackets in place of recursion.
 *
 * <pre>
 * text    = [ name "=" ] sum [ "=" sum ]
 * sum     = product { ("+" | "-") product }
 * product = signed { ["*" | "/"] signed }
 * signed  = { "+" | "-" | prefix } atom [ "^" signed ]
 * atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")" | "|" sum "|"
 *         | form | atom "!" | atom "°"
 * </pre>
 *
 * <p>{@link Sides} settles what a name on the left means, and {@link Pitfalls} what is misleading.
 */
final class Parser {
  /** The deepest nesting of parentheses. Expanding a Horner form is quadratic in its depth. */
  static final int MAX_NESTING = 20_000;

  private static final Pattern MATHEMATICA = Pattern.compile("\\p{Lu}\\w*+\\[|\\bPi\\b");
  private static final int STRETCH_DEPTH = 3;
  private static final int TOKENS_PER_CHECKPOINT = 1024;

  private final String text;
  private final Supplier<Token> tokens;
  private final int capacity;
  private final Dialect dialect;
  private final Deque<OpenBracket> enclosing = new ArrayDeque<>();
  private final Sides sides;
  private final Meanings meanings;
  private final Pitfalls pitfalls;

  private OpenBracket group = new OpenBracket(Token.START, null);
  private Token token;
  private int tokensRead;
  private @Nullable Boolean mathematica;
  private Token last = Token.START;
  private Slashes slashes = new Slashes();

  /** Whether this parser reads a stretch, which has been checked before. */
  private boolean rereading;

  private Parser(String text, Body body, int capacity, Dialect dialect) {
    this(text, new Lexer(text, body, dialect.slots())::next, capacity, dialect);
  }

  private Parser(String text, Supplier<Token> tokens, int capacity, Dialect dialect) {
    this.text = text;
    this.tokens = tokens;
    this.capacity = capacity;
    this.dialect = dialect;
    this.sides = new Sides(capacity);
    this.meanings = new Meanings(text, dialect, sides);
    this.pitfalls = new Pitfalls(text);
    this.token = tokens.get();
  }

  /**
   * Parses a whole text. E and I are constants, unless no other variable is there. The {@link
   * Dialect#isSpare spare} names are variables, unless the text cannot be read so.
   *
   * @param capacity how many variables the text may have
   * @throws InputFault if the text is not an expression
   */
  static Statement parse(String text, int capacity) {
    Layout.check(text);
    Body body = Body.of(text);
    try {
      Statement plain = parse(text, body, capacity, false);
      if (plain.variables().size() <= capacity
          || plain.variables().stream().map(Syntax.Name::text).noneMatch(Dialect::isSpare)) {
        return plain;
      }
    } catch (InputFault fault) {
      if (!Dialect.mayBeForeign(text)) {
        throw fault;
      }
    }
    return parse(text, body, capacity, true);
  }

  private static Statement parse(String text, Body body, int capacity, boolean foreign) {
    Definition head = body.head();
    boolean declared = head != null && (head.hasParameter("E") || head.hasParameter("I"));
    Parser parser = new Parser(text, body, capacity, Dialect.of(!declared, foreign));
    parser.readSides();
    if (capacity > 0 && parser.sides.names().isEmpty() && parser.meanings.sawCapitalConstant) {
      parser = new Parser(text, body, capacity, Dialect.of(false, foreign));
      parser.readSides();
    }
    parser.pitfalls.see(parser.token);
    if (parser.sides.names().isEmpty()) {
      parser.pitfalls.checkConstant(capacity == 0);
    }
    return parser.sides.finish(text, head, parser.pitfalls.notes());
  }

  /** Parses one side of a comparison in the plane, from its tokens. */
  static Statement side(String text, List<Token> tokens, Slashes slashes) {
    Iterator<Token> rest = tokens.iterator();
    Token end = new Token(Kind.END, tokens.get(tokens.size() - 1).end(), "", "", Gap.NONE);
    Parser parser =
        new Parser(text, () -> rest.hasNext() ? rest.next() : end, 2, Dialect.of(true, false));
    parser.slashes = slashes;
    parser.readSides();
    parser.pitfalls.seeEndOfSide(end);
    return parser.sides.finish(text, null, parser.pitfalls.notes());
  }

  private void readSides() {
    if (token.kind() == Kind.END) {
      throw dialect.depth() == 0
          ? new InputFault(0, "the input is empty")
          : new InputFault(token.position(), "an argument is missing here");
    }
    while (true) {
      Optional<Syntax> atom = Optional.of(readUpToLeaf());
      while (atom.isPresent() && (token.is(Kind.CLOSE) || token.is(Kind.POSTFIX))) {
        atom = token.is(Kind.CLOSE) ? close(atom.get()) : Optional.of(postfix(atom.get()));
      }
      if (atom.isPresent() && token.kind() == Kind.END) {
        endSide(atom.get());
        return;
      }
      atom.ifPresent(this::readOperator);
    }
  }

  private void endSide(Syntax lastAtom) {
    if (!enclosing.isEmpty()) {
      throw new InputFault(
          group.opening.position(), "this " + group.opening.describe() + " is never closed");
    }
    sides.add(endSum(group, lastAtom));
    slashes.doubt().ifPresent(pitfalls::noteFactorAfterDivisor);
  }

  private Syntax endSum(OpenBracket bracket, Syntax lastAtom) {
    Syntax sum = bracket.endSum(lastAtom, meanings.variables);
    if (bracket.dividesByVariable) {
      slashes.seeVariableDivisor();
    }
    return sum;
  }

  /** Reads signs and opening brackets, and returns the number or name that follows them. */
  private Syntax readUpToLeaf() {
    while (true) {
      Token first = advance();
      int position = first.position();
      switch (first.kind()) {
        case PLUS -> {}
        case MINUS -> group.prefix(position, operand -> new Syntax.Negation(position, operand));
        case OPEN -> open(new OpenBracket(first, null));
        case NUMBER -> {
          Syntax number = new Syntax.Literal(position, position + first.text().length());
          return meanings.isImaginaryMark(token)
              ? new Syntax.Product(
                  position, List.of(number, new Syntax.Name(position, "i", advance().written())))
              : number;
        }
        case PREFIX -> readPrefix(first);
        case FORM -> {
          return form(first);
        }
        case NAME -> {
          Optional<Callee> callee = meanings.function(first, token);
          if (callee.isEmpty()) {
            return meanings.leaf(first, token);
          }
          Callee raised = withPower(callee.get());
          if (!token.is(Kind.OPEN)) {
            throw new InputFault(
                position, first.describe() + " is a function; write " + raised.usage());
          }
          open(new OpenBracket(advance(), raised));
        }
        default ->
            throw new InputFault(
                position, "expected a number, a name or a bracket but found " + first.describe());
      }
    }
  }

  private Syntax postfix(Syntax atom) {
    boolean twice = last.is(Kind.POSTFIX);
    Token sign = advance();
    if (twice || (sign.text().equals("°") && group.variablesAtSlash >= 0)) {
      throw new InputFault(
          sign.position(), "ambiguous: put what " + sign.describe() + " applies to in parentheses");
    }
    return sign.text().equals("!")
        ? new Syntax.Counted(sign.position(), Discrete.FACTORIAL, List.of(atom))
        : Syntax.degrees(sign.position(), atom);
  }

  private Syntax form(Token whole) {
    CallForm form = CallForm.of(whole, text);
    int at = whole.position();
    boolean root = form.purpose() == CallForm.Purpose.ROOT;
    Syntax first = part(form.parts().get(0), dialect.within(at, form.bound(), root), root);
    List<Syntax> rest = new ArrayList<>();
    form.parts().stream()
        .skip(1)
        .forEach(body -> rest.add(part(body, dialect.within(at, "", false), false)));
    if (!root && rest.size() == 1) {
      rest.add(0, new Syntax.Value(at, Rational.ONE));
    }
    return switch (form.purpose()) {
      case POLYNOMIAL -> first;
      case ROOT -> Syntax.countedRoot(at, first, rest.get(0));
      case SUM, PRODUCT ->
          new Syntax.Loop(
              at, form.purpose() == CallForm.Purpose.PRODUCT, form.bound(), first, rest);
    };
  }

  /** Parses a part of a form. Its variables are this text's, unless it has a scope of its own. */
  private Syntax part(Body body, Dialect inner, boolean scoped) {
    Parser parser = new Parser(text, body, 0, inner);
    parser.meanings.known = Sets.union(meanings.known, sides.names());
    parser.rereading = rereading;
    parser.slashes = slashes;
    parser.meanings.scopes = meanings.scopes + (scoped ? 1 : 0);
    parser.readSides();
    parser.pitfalls.seeEndOfSide(parser.token);
    pitfalls.adopt(parser.pitfalls);
    sides.adopt(parser.sides);
    meanings.variables += parser.meanings.variables;
    meanings.sawCapitalConstant |= parser.meanings.sawCapitalConstant;
    return parser.sides.tree();
  }

  /** Reads the exponent in {@code sin^2(x)}. Of -1 it is not known whether it means the inverse. */
  private Callee withPower(Callee callee) {
    if (!token.is(Kind.CARET)) {
      return callee;
    }
    Token caret = advance();
    boolean bracketed = token.text().equals("{");
    Token exponent = bracketed ? skipOne() : advance();
    if (!(exponent.isWhole()
            || (exponent.is(Kind.NUMBER) && Lexer.isRaisedDigit(exponent.text().charAt(0))))
        || (bracketed && !advance().text().equals("}"))) {
      throw new InputFault(
          caret.position(),
          "ambiguous: a function's own exponent must be a positive whole number; for an inverse, write asin and the like");
    }
    return callee.raised(new Syntax.Literal(exponent.position(), exponent.end()));
  }

  private Token skipOne() {
    var unused = advance();
    return advance();
  }

  private void readPrefix(Token prefix) {
    Callee callee = withPower(Callee.named(prefix).orElseThrow());
    if (token.kind() == Kind.OPEN) {
      boolean indexed = prefix.text().equals("sqrt") && token.text().equals("[");
      open(new OpenBracket(advance(), indexed ? Callee.radical(prefix.position()) : callee));
    } else {
      group.prefix(prefix.position(), operand -> callee.call(List.of(operand)));
      group.openEnded = true;
      group.bareArgument |= !prefix.text().equals("sqrt") && !prefix.text().equals("cbrt");
    }
  }

  private void readOperator(Syntax atom) {
    if (token.startsOperand() && !token.is(Kind.NUMBER)) {
      juxtapose(atom);
      return;
    }
    Token operator = advance();
    int position = operator.position();
    switch (operator.kind()) {
      case CARET -> group.prefix(position, exponent -> new Syntax.Power(position, atom, exponent));
      case TIMES, SLASH -> {
        if (group.bareArgument && operator.kind() == Kind.SLASH) {
          throw unclearArgument(operator);
        }
        group.endFactor(atom, meanings.variables);
        group.lastTimesOrSlash = position;
        if (operator.kind() == Kind.SLASH) {
          group.prefix(position, divisor -> new Syntax.Reciprocal(position, divisor));
          group.openEnded = true;
          group.variablesAtSlash = meanings.variables;
        }
      }
      case PLUS, MINUS -> {
        group.endTerm(atom, meanings.variables);
        group.lastPlusOrMinus = position;
        if (!rereading && meanings.scopes == 0 && enclosing.size() <= STRETCH_DEPTH) {
          group.compact(position, this::stretch);
        }
        if (operator.kind() == Kind.MINUS) {
          group.prefix(position, factor -> new Syntax.Negation(position, factor));
        }
      }
      case OVER -> {
        if (group.numerator != null || enclosing.isEmpty()) {
          throw new InputFault(
              position, "put each fraction with " + operator.describe() + " in braces");
        }
        group.numerator = group.endSum(atom, meanings.variables);
        group.choosing = operator.text().equals("choose");
      }
      case EQUALS -> {
        endSide(atom);
        sides.equalsAt(position);
      }
      case COMMA -> {
        if (group.callee == null) {
          throw new InputFault(position, "unexpected ','; the decimal mark is a point");
        }
        group.arguments.add(group.endSum(atom, meanings.variables));
      }
      case RELATION ->
          throw new InputFault(
              position,
              "unexpected "
                  + operator.describe()
                  + "; for an inequality, use solve, or Region.parse in Java");
      case LOGIC ->
          throw new InputFault(
              position,
              operator.written().startsWith("\\\\")
                  ? "expected one formula, but this starts the row of another"
                  : "unexpected character " + operator.describe());
      default -> throw missingOperator(operator, "");
    }
  }

  private Syntax stretch(Body terms) {
    return new Syntax.Stretch(
        terms.start(),
        () -> {
          Parser parser = new Parser(text, terms, capacity, dialect);
          parser.rereading = true;
          parser.meanings.known = sides.names();
          parser.readSides();
          return parser.sides.tree();
        });
  }

  /** Two lines side by side are more likely two polynomials than their product. */
  private void juxtapose(Syntax atom) {
    if (token.gap().isAtLeast(Gap.LINE) && enclosing.isEmpty() && !rereading) {
      throw missingOperator(token, ", which starts a line");
    }
    if (token.gap() == Gap.BREAK) {
      throw missingOperator(token, ", which is set apart like a second formula or its number");
    }
    if (group.bareArgument) {
      throw unclearArgument(token);
    }
    boolean doubtful = group.openEnded && !isCoefficient(atom);
    if (group.variablesAtSlash >= 0 && meanings.variables > group.variablesAtSlash) {
      throw new InputFault(
          token.position(),
          "ambiguous: is this factor under the division before it? Write * or parentheses");
    }
    if (group.variablesAtSlash > group.variablesBeforeTerm) {
      pitfalls.noteFactorAfterDivisor(token);
    } else if (group.variablesAtSlash >= 0 && doubtful) {
      slashes.seeFactor(token);
    }
    group.endFactor(atom, meanings.variables);
    group.lastTimesOrSlash = token.position();
    group.doubtAt = doubtful ? token.position() : -1;
    group.variablesBeforeDoubt = meanings.variables;
  }

  /**
   * Mathematica prints a coefficient as {@code 1/2 (1 + Sqrt[5])}. Anyone else may mean a longer
   * divisor.
   */
  private boolean isCoefficient(Syntax divisor) {
    if (!(divisor instanceof Syntax.Literal) || !group.isAfterNumerator() || token.isAttached()) {
      return false;
    }
    mathematica = mathematica != null ? mathematica : MATHEMATICA.matcher(text).find();
    return mathematica;
  }

  /** In print, {@code \ln 2x} and {@code \cos \pi/3} have the longer argument. */
  private static InputFault unclearArgument(Token next) {
    return new InputFault(
        next.position(),
        "ambiguous: is "
            + next.describe()
            + " part of the argument of the function? Put the argument in parentheses");
  }

  private static InputFault missingOperator(Token next, String remark) {
    return new InputFault(
        next.position(),
        "missing operator before " + next.describe() + remark + "; to multiply, write *");
  }

  private void open(OpenBracket inner) {
    if (enclosing.size() == MAX_NESTING) {
      throw new InputFault(
          inner.opening.position(),
          "parentheses are nested too deeply; the limit is " + MAX_NESTING);
    }
    meanings.scopes += inner.callee != null && inner.callee.scoped() ? 1 : 0;
    inner.variablesBeforeTerm = meanings.variables;
    enclosing.push(group);
    group = inner;
  }

  /** Reads a closing bracket, and returns the atom that it completes, unless more is to come. */
  private Optional<Syntax> close(Syntax lastAtom) {
    Token closing = advance();
    if (enclosing.isEmpty()) {
      throw new InputFault(closing.position(), "this " + closing.describe() + " closes nothing");
    }
    if ("([{".indexOf(group.opening.text()) != ")]}".indexOf(closing.text())) {
      throw new InputFault(
          closing.position(), closing.describe() + " does not match " + group.opening.describe());
    }
    OpenBracket inner = group;
    group = enclosing.pop();
    Syntax sum = endSum(inner, lastAtom);
    Callee callee = inner.callee;
    if (callee == null) {
      return Optional.of(sum);
    }
    meanings.scopes -= callee.scoped() ? 1 : 0;
    inner.arguments.add(sum);
    if (callee.braced() && inner.arguments.size() < callee.arity() && token.kind() == Kind.OPEN) {
      open(new OpenBracket(advance(), callee));
      group.arguments.addAll(inner.arguments);
      return Optional.empty();
    }
    return Optional.of(callee.call(inner.arguments));
  }

  private Token advance() {
    if (++tokensRead % TOKENS_PER_CHECKPOINT == 0) {
      Limits.checkpoint();
    }
    Token read = token;
    if (!rereading) {
      pitfalls.see(read);
    }

    last = read;
    token = tokens.get();
    return read;
  }
}
