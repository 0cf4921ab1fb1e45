package org.bitroot.isolate.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.bitroot.bitstream.Limits;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/**
 * Parses this grammar, with a stack of open brackets in place of recursion.
 *
 * <pre>
 * text    = [ name "=" ] sum [ "=" sum ]
 * sum     = product { ("+" | "-") product }
 * product = signed { ["*" | "/"] signed }
 * signed  = { "+" | "-" | prefix } atom [ "^" signed ]
 * atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 *
 * <p>{@link Sides} settles what a name on the left means, and {@link Pitfalls} what is misleading.
 */
final class Parser {
  /** The deepest nesting of parentheses. Expanding a Horner form is quadratic in its depth. */
  static final int MAX_NESTING = 20_000;

  private static final int STRETCH_DEPTH = 3;
  private static final int TOKENS_PER_CHECKPOINT = 1024;

  private final String text;
  private final Supplier<Token> tokens;
  private final int capacity;
  private final boolean capitalConstants;
  private final Deque<OpenBracket> enclosing = new ArrayDeque<>();
  private final Sides sides;
  private final Pitfalls pitfalls;

  /** One copy of each name, which a long polynomial repeats in every term. */
  private final Map<String, String> names = new HashMap<>();

  /** The variables of the whole text, for a parser that reads a stretch of it. */
  private Set<String> known = Set.of();

  private OpenBracket group = new OpenBracket(Token.START, null);
  private Token token;
  private int tokensRead;
  private int variables;
  private int scopes;
  private boolean sawCapitalConstant;

  /** Whether this parser reads a stretch, which has been checked before. */
  private boolean rereading;

  private Parser(String text, Body body, int capacity, boolean capitalConstants) {
    this(text, new Lexer(text, body)::next, capacity, capitalConstants);
  }

  private Parser(String text, Supplier<Token> tokens, int capacity, boolean capitalConstants) {
    this.text = text;
    this.tokens = tokens;
    this.capacity = capacity;
    this.capitalConstants = capitalConstants;
    this.sides = new Sides(capacity);
    this.pitfalls = new Pitfalls(text);
    this.token = tokens.get();
  }

  /**
   * Parses a whole text. E and I are constants, unless no other variable is there.
   *
   * @param capacity how many variables the text may have
   * @throws InputFault if the text is not an expression
   */
  static Statement parse(String text, int capacity) {
    Layout.check(text);
    Body body = Body.of(text);
    Definition head = body.head();
    boolean declared = head != null && (head.hasParameter("E") || head.hasParameter("I"));
    Parser parser = new Parser(text, body, capacity, !declared);
    parser.readSides();
    if (capacity > 0 && parser.sides.names().isEmpty() && parser.sawCapitalConstant) {
      parser = new Parser(text, body, capacity, false);
      parser.readSides();
    }
    parser.pitfalls.see(parser.token);
    if (parser.sides.names().isEmpty()) {
      parser.pitfalls.checkConstant(capacity == 0);
    }
    return parser.sides.finish(text, head, parser.pitfalls.notes());
  }

  /** Parses one side of a comparison in the plane, from its tokens. */
  static Statement side(String text, List<Token> tokens) {
    Iterator<Token> rest = tokens.iterator();
    Token end = new Token(Kind.END, tokens.get(tokens.size() - 1).end(), "", "", Gap.NONE);
    Parser parser = new Parser(text, () -> rest.hasNext() ? rest.next() : end, 2, true);
    parser.readSides();
    parser.pitfalls.seeEndOfSide(end);
    return parser.sides.finish(text, null, parser.pitfalls.notes());
  }

  private void readSides() {
    if (token.kind() == Kind.END) {
      throw new InputFault(0, "the input is empty");
    }
    while (true) {
      Optional<Syntax> atom = Optional.of(readUpToLeaf());
      while (atom.isPresent() && token.kind() == Kind.CLOSE) {
        atom = close(atom.get());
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
    sides.add(group.endSum(lastAtom, variables));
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
          return new Syntax.Literal(position, position + first.text().length());
        }
        case PREFIX -> readPrefix(first);
        case NAME -> {
          Optional<Callee> callee = calledFunction(first);
          if (callee.isEmpty()) {
            return name(first);
          }
          open(new OpenBracket(advance(), callee.get()));
        }
        default ->
            throw new InputFault(
                position, "expected a number, a name or a bracket but found " + first.describe());
      }
    }
  }

  private void readPrefix(Token prefix) {
    Callee callee = Callee.named(prefix).orElseThrow();
    if (token.kind() == Kind.OPEN) {
      boolean indexed = prefix.text().equals("sqrt") && token.text().equals("[");
      open(new OpenBracket(advance(), indexed ? Callee.radical(prefix.position()) : callee));
    } else {
      group.prefix(prefix.position(), operand -> callee.call(List.of(operand)));
      group.openEnded = true;
      group.bareArgument |= !prefix.text().equals("sqrt") && !prefix.text().equals("cbrt");
    }
  }

  private Syntax name(Token written) {
    String name =
        switch (written.text()) {
          case "Pi", "PI" -> "pi";
          case "E" -> capitalConstants ? "e" : "E";
          case "I" -> capitalConstants ? "i" : "I";
          default -> written.text();
        };
    sawCapitalConstant |= written.text().equals("E") || written.text().equals("I");
    if (name.length() > 1 && Names.isNoNumber(name)) {
      throw new InputFault(written.position(), written.describe() + " is not a finite number");
    }
    Syntax.Name node = new Syntax.Name(written.position(), shared(name), shared(written.written()));
    if (!Names.isConstant(name) && scopes == 0) {
      sides.use(node, token.kind() == Kind.OPEN && token.isAttached());
      variables++;
    }
    return node;
  }

  private String shared(String name) {
    return names.computeIfAbsent(name, same -> same);
  }

  /**
   * Before a bracket, a single letter, pi or a known variable is a factor, and any other name a
   * function.
   */
  private Optional<Callee> calledFunction(Token name) {
    String word = name.text();
    if (token.kind() != Kind.OPEN) {
      Optional<Builtin> function = Builtin.named(word).filter(f -> !f.isGreekLetter());
      if (function.isPresent()) {
        throw new InputFault(
            name.position(), name.describe() + " is a function; write " + function.get().usage());
      }
      boolean applied = token.kind() == Kind.NAME || token.kind() == Kind.NUMBER;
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
    Optional<Callee> callee = Callee.named(name);
    boolean factor =
        word.length() == 1
            || word.equalsIgnoreCase("pi")
            || sides.names().contains(word)
            || known.contains(word);
    if (callee.isEmpty() && !factor) {
      throw new InputFault(
          name.position(), "unknown function " + name.describe() + "; to multiply, write *");
    }
    return callee;
  }

  private void readOperator(Syntax atom) {
    if (token.kind() == Kind.NAME || token.kind() == Kind.PREFIX || token.kind() == Kind.OPEN) {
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
        group.endFactor(atom, variables);
        group.lastTimesOrSlash = position;
        if (operator.kind() == Kind.SLASH) {
          group.prefix(position, divisor -> new Syntax.Reciprocal(position, divisor));
          group.openEnded = true;
        }
      }
      case PLUS, MINUS -> {
        group.endTerm(atom, variables);
        group.lastPlusOrMinus = position;
        if (!rereading && scopes == 0 && enclosing.size() <= STRETCH_DEPTH) {
          group.compact(position, this::stretch);
        }
        if (operator.kind() == Kind.MINUS) {
          group.prefix(position, factor -> new Syntax.Negation(position, factor));
        }
      }
      case EQUALS -> {
        endSide(atom);
        sides.equalsAt(position);
      }
      case COMMA -> {
        if (group.callee == null) {
          throw new InputFault(position, "unexpected ','; the decimal mark is a point");
        }
        group.arguments.add(group.endSum(atom, variables));
      }
      case RELATION ->
          throw new InputFault(
              position,
              "unexpected "
                  + operator.describe()
                  + "; for an inequality, use solve, or Region.parse in Java");
      case LOGIC -> throw new InputFault(position, "unexpected character " + operator.describe());
      default -> throw missingOperator(operator, "");
    }
  }

  private Syntax stretch(Body terms) {
    return new Syntax.Stretch(
        terms.start(),
        () -> {
          Parser parser = new Parser(text, terms, capacity, capitalConstants);
          parser.rereading = true;
          parser.known = sides.names();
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
    boolean doubtful = group.openEnded;
    group.endFactor(atom, variables);
    group.lastTimesOrSlash = token.position();
    group.doubtAt = doubtful ? token.position() : -1;
    group.variablesBeforeDoubt = variables;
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
    scopes += inner.callee != null && inner.callee.scoped() ? 1 : 0;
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
    Syntax sum = inner.endSum(lastAtom, variables);
    Callee callee = inner.callee;
    if (callee == null) {
      return Optional.of(sum);
    }
    scopes -= callee.scoped() ? 1 : 0;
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
    token = tokens.get();
    return read;
  }
}
