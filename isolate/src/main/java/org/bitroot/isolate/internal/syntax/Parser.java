package org.bitroot.isolate.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bitroot.bitstream.Limits;
import org.bitroot.isolate.internal.syntax.Token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Parses this grammar, with a stack of open parentheses in place of recursion.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = { "+" | "-" } atom [ "^" signed ]
 * atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
  /** The deepest nesting of parentheses. Expanding a Horner form is quadratic in its depth. */
  static final int MAX_NESTING = 20_000;

  private static final int TOKENS_PER_CHECKPOINT = 1024;

  private final Lexer lexer;
  private final Deque<Group> enclosing = new ArrayDeque<>();

  /** One copy of each name, which a long polynomial repeats in every term. */
  private final Map<String, String> names = new HashMap<>();

  private Group group = new Group(0, null);
  private Token token;
  private int tokensRead;

  private Parser(String text) {
    lexer = new Lexer(text);
    token = lexer.next();
  }

  /**
   * Returns the tree of the whole text.
   *
   * @throws InputFault if the text is not an expression
   */
  static Node parse(String text) {
    return new Parser(text).expression();
  }

  private Node expression() {
    if (token.kind() == Kind.END) {
      throw new InputFault(0, "the input is empty");
    }
    while (true) {
      Node atom = readUpToLeaf();
      while (token.kind() == Kind.CLOSE) {
        atom = close(atom);
      }
      if (token.kind() == Kind.END) {
        if (!enclosing.isEmpty()) {
          throw new InputFault(group.position, "this '(' is never closed");
        }
        return group.endSum(atom);
      }
      readOperator(atom);
    }
  }

  /** Reads signs and opening parentheses, and returns the number or name that follows them. */
  private Node readUpToLeaf() {
    while (true) {
      Token first = advance();
      int position = first.position();
      switch (first.kind()) {
        case PLUS -> {}
        case MINUS -> group.prefixes.add(operand -> new Node.Negation(position, operand));
        case OPEN -> open(new Group(position, null));
        case NUMBER -> {
          return new Node.Literal(position, position + first.text().length());
        }
        case NAME -> {
          Optional<Builtin> function = calledFunction(first);
          if (function.isEmpty()) {
            return new Node.Name(position, names.computeIfAbsent(first.text(), name -> name));
          }
          open(new Group(advance().position(), new Callee(position, function.get())));
        }
        default ->
            throw new InputFault(
                position, "expected a number, a name or '(' but found " + first.describe());
      }
    }
  }

  private Optional<Builtin> calledFunction(Token name) {
    Optional<Builtin> function = Builtin.named(name.text());
    boolean called = token.kind() == Kind.OPEN;
    if (called && function.isEmpty()) {
      throw new InputFault(
          name.position(), "unknown function " + name.describe() + "; to multiply, write '*'");
    }
    if (!called && function.isPresent()) {
      throw new InputFault(
          name.position(), name.describe() + " is a function; write " + function.get().usage());
    }
    return function;
  }

  private void readOperator(Node atom) {
    Token operator = advance();
    int position = operator.position();
    switch (operator.kind()) {
      case CARET -> group.prefixes.add(exponent -> new Node.Power(position, atom, exponent));
      case TIMES, SLASH -> {
        group.endFactor(atom);
        group.lastTimesOrSlash = position;
        if (operator.kind() == Kind.SLASH) {
          group.prefixes.add(divisor -> new Node.Reciprocal(position, divisor));
        }
      }
      case PLUS, MINUS -> {
        group.endTerm(atom);
        group.lastPlusOrMinus = position;
        if (operator.kind() == Kind.MINUS) {
          group.prefixes.add(factor -> new Node.Negation(position, factor));
        }
      }
      case COMMA -> {
        if (group.callee == null) {
          throw new InputFault(position, "unexpected ','; the decimal mark is '.'");
        }
        group.arguments.add(group.endSum(atom));
      }
      default ->
          throw new InputFault(
              position,
              "missing operator before " + operator.describe() + "; to multiply, write '*'");
    }
  }

  private void open(Group inner) {
    if (enclosing.size() == MAX_NESTING) {
      throw new InputFault(
          inner.position, "parentheses are nested too deeply; the limit is " + MAX_NESTING);
    }
    enclosing.push(group);
    group = inner;
  }

  /** Reads a closing parenthesis, and returns the atom that it completes. */
  private Node close(Node lastAtom) {
    if (enclosing.isEmpty()) {
      throw new InputFault(token.position(), "this ')' closes nothing");
    }
    Group inner = group;
    group = enclosing.pop();
    advance();
    Node sum = inner.endSum(lastAtom);
    if (inner.callee == null) {
      return sum;
    }
    inner.arguments.add(sum);
    return inner.callee.call(inner.arguments);
  }

  private Token advance() {
    if (++tokensRead % TOKENS_PER_CHECKPOINT == 0) {
      Limits.checkpoint();
    }
    Token read = token;
    token = lexer.next();
    return read;
  }

  private record Callee(int position, Builtin function) {
    Node call(List<Node> arguments) {
      if (arguments.size() != function.arity()) {
        throw new InputFault(position, "wrong number of arguments; write " + function.usage());
      }
      return new Node.Call(position, function, List.copyOf(arguments));
    }
  }

  /** What has been read so far inside one pair of parentheses, or outside them all. */
  private static final class Group {
    final int position;
    final @Nullable Callee callee;
    final List<Node> arguments = new ArrayList<>();
    final List<Node> terms = new ArrayList<>();
    final List<Node> factors = new ArrayList<>();

    /** The signs, divisions and powers that wait for the rest of the factor, outermost first. */
    final List<UnaryOperator<Node>> prefixes = new ArrayList<>();

    int lastTimesOrSlash;
    int lastPlusOrMinus;

    Group(int position, @Nullable Callee callee) {
      this.position = position;
      this.callee = callee;
    }

    void endFactor(Node lastAtom) {
      Node factor = lastAtom;
      for (int i = prefixes.size() - 1; i >= 0; i--) {
        factor = prefixes.get(i).apply(factor);
      }
      prefixes.clear();
      factors.add(factor);
    }

    void endTerm(Node lastAtom) {
      endFactor(lastAtom);
      Node first = factors.get(0);
      terms.add(
          factors.size() == 1 ? first : new Node.Product(lastTimesOrSlash, List.copyOf(factors)));
      factors.clear();
    }

    Node endSum(Node lastAtom) {
      endTerm(lastAtom);
      Node first = terms.get(0);
      Node sum = terms.size() == 1 ? first : new Node.Sum(lastPlusOrMinus, List.copyOf(terms));
      terms.clear();
      return sum;
    }
  }
}
