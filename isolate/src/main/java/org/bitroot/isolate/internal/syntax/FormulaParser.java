package org.bitroot.isolate.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bitroot.bitstream.Sign;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/**
 * Parses this grammar. A bracket holds a formula if a comparison is in it, and {@link Parser} reads
 * the sides.
 *
 * <pre>
 * system  = either { (";" | "," | line break) either }
 * either  = both { "or" both }
 * both    = negated { "and" negated }
 * negated = { "not" } ( side relation side { relation side } | ["And" | "Or"] "(" system ")" )
 * </pre>
 */
final class FormulaParser {
  static final int MAX_COMPARISONS = 10_000;
  private static final int MAX_NESTING = 200;
  private static final int MAX_TOKENS = 2_000_000;

  private final String text;
  private final List<Token> tokens = new ArrayList<>();

  /** The opening brackets with a comparison in them. */
  private final BitSet logical = new BitSet();

  private final List<Step<Statement>> steps = new ArrayList<>();
  private final Slashes slashes = new Slashes();
  private int next;
  private int comparisons;

  private FormulaParser(String text) {
    this.text = text;
    Lexer lexer = Lexer.ofFormula(text);
    Deque<Integer> open = new ArrayDeque<>();
    do {
      Token token = withWords(lexer.next());
      if (token.is(Kind.OPEN)) {
        open.push(tokens.size());
      } else if (token.is(Kind.CLOSE) && !open.isEmpty()) {
        if (logical.get(open.pop()) && !open.isEmpty()) {
          logical.set(open.element());
        }
      } else if (isRelation(token) && !open.isEmpty()) {
        logical.set(open.element());
      }
      tokens.add(token);
      if (tokens.size() > MAX_TOKENS) {
        throw new InputFault(
            token.position(), "the formula is too long; the limit is 2 million symbols");
      }
    } while (!tokens.get(tokens.size() - 1).is(Kind.END));
    if (!open.isEmpty()) {
      Token bracket = tokens.get(open.element());
      throw new InputFault(bracket.position(), "this " + bracket.describe() + " is never closed");
    }
  }

  /** Returns the steps of a formula. Each test is of a left side less a right side. */
  static List<Step<Statement>> parse(String text) {
    Layout.check(text);
    FormulaParser parser = new FormulaParser(text);
    if (parser.peek().is(Kind.END)) {
      throw new InputFault(0, "the input is empty");
    }
    parser.system(true, 0);
    if (!parser.peek().is(Kind.END)) {
      throw parser.expected("'and', 'or' or the end");
    }
    return parser.steps;
  }

  private static Token withWords(Token token) {
    String word = token.text().toLowerCase(Locale.ROOT);
    return token.is(Kind.NAME) && List.of("and", "or", "not").contains(word)
        ? new Token(Kind.LOGIC, token.position(), word, token.written(), token.gap())
        : token;
  }

  private void system(boolean both, int depth) {
    either(depth);
    while (takeSeparator()) {
      either(depth);
      steps.add(new Step.Join<>(both));
    }
  }

  private boolean takeSeparator() {
    if (peek().is(Kind.COMMA) && isLoneName(next - 1) && isLoneName(next + 1)) {
      throw new InputFault(
          peek().position(),
          "ambiguous: do the bounds hold for both names at this ','? Write 'and' between whole comparisons");
    }
    if (peek().is(Kind.COMMA) || peek().text().equals(";")) {
      next++;
      return true;
    }
    return startsLine(peek()) && !peek().is(Kind.END) && !peek().is(Kind.CLOSE);
  }

  /**
   * Whether a variable is a whole side, as both are in {@code 0 < x, y < 1}, with no equals sign by
   * it.
   */
  private boolean isLoneName(int at) {
    int outer = at < next ? at - 1 : at + 1;
    return tokens.get(at).is(Kind.NAME)
        && !Names.isConstant(tokens.get(at).text())
        && tokens.get(outer).is(Kind.RELATION);
  }

  private void either(int depth) {
    both(depth);
    while (take("or")) {
      both(depth);
      steps.add(new Step.Join<>(false));
    }
  }

  private void both(int depth) {
    negated(depth);
    while (take("and")) {
      negated(depth);
      steps.add(new Step.Join<>(true));
    }
  }

  private void negated(int depth) {
    boolean negate = false;
    while (take("not")) {
      negate = !negate;
    }
    boolean named = isCall();

    if (named || logical.get(next)) {
      group(!named || !tokens.get(next++).text().equals("or"), depth + 1);
    } else {
      chain();
    }
    if (negate) {
      steps.add(new Step.Not<>());
    }
  }

  /**
   * Returns whether {@code And(} or {@code Or(} comes next, as computer algebra systems write them.
   */
  private boolean isCall() {
    return peek().is(Kind.LOGIC)
        && peek().written().matches("And|Or")
        && logical.get(next + 1)
        && tokens.get(next + 1).isAttached();
  }

  private void group(boolean both, int depth) {
    Token opening = tokens.get(next++);
    if (depth > MAX_NESTING) {
      throw new InputFault(
          opening.position(), "the formula is nested too deeply; the limit is " + MAX_NESTING);
    }
    system(both, depth);
    if (!peek().is(Kind.CLOSE) || "([{".indexOf(opening.text()) != ")]}".indexOf(peek().text())) {
      throw expected("'and', 'or' or the end of the " + opening.describe());
    }
    next++;
  }

  private void chain() {
    Statement left = side(false);
    if (!isRelation(peek())) {
      throw expected("a comparison, such as < or =,");
    }
    for (boolean first = true; isRelation(peek()); first = false) {
      Token relation = tokens.get(next++);
      if (++comparisons > MAX_COMPARISONS) {
        throw new InputFault(
            relation.position(), "too many comparisons; the limit is " + MAX_COMPARISONS);
      }
      Statement right = side(true);
      steps.add(new Step.Test<>(left.less(right, relation.position()), signs(relation.text())));
      if (!first) {
        steps.add(new Step.Join<>(true));
      }
      left = right;
    }
  }

  private static Set<Sign> signs(String relation) {
    return switch (relation) {
      case "<" -> Set.of(Sign.NEGATIVE);
      case "<=" -> Set.of(Sign.NEGATIVE, Sign.ZERO);
      case ">" -> Set.of(Sign.POSITIVE);
      case ">=" -> Set.of(Sign.POSITIVE, Sign.ZERO);
      case "!=" -> Set.of(Sign.NEGATIVE, Sign.POSITIVE);
      default -> Set.of(Sign.ZERO);
    };
  }

  /** Reads up to what ends a side. After a comparison, so does a line that starts anew. */
  private Statement side(boolean mayEndLine) {
    int first = next;
    int signedLine = -1;
    for (int depth = 0; !peek().is(Kind.END); next++) {
      Token token = peek();
      boolean fresh =
          mayEndLine
              && depth == 0
              && next > first
              && startsLine(token)
              && tokens.get(next - 1).endsOperand();
      boolean stop =
          isRelation(token) || token.is(Kind.LOGIC) || token.is(Kind.COMMA) || token.is(Kind.CLOSE);
      if (depth == 0 && (stop || (fresh && token.startsOperand()))) {
        break;
      }
      if (logical.get(next)) {
        throw new InputFault(
            token.position(),
            "this " + token.describe() + " holds a comparison, which is no number");
      }
      signedLine = fresh && token.isSign() ? token.position() : signedLine;
      depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
    }
    if (next == first) {
      throw expected("a number, a name or a bracket");
    }
    if (signedLine >= 0 && isRelation(peek())) {
      throw new InputFault(
          signedLine,
          "ambiguous: does this line go on with the last comparison? Write 'and' before a new one");
    }
    for (int i = first; mayEndLine && isRelation(peek()) && i < next; i++) {
      refuseConnective(i);
    }
    return Parser.side(text, tokens.subList(first, next), slashes);
  }

  /**
   * Between two comparisons, a word such as "xor" or "where" would pass for a factor in a chain.
   */
  private void refuseConnective(int at) {
    Token name = tokens.get(at);
    if (!name.is(Kind.NAME) || !tokens.get(at - 1).endsOperand()) {
      return;
    }
    boolean word =
        Names.stem(name.text()).length() > 1
            && !Names.isGreek(name.text().toLowerCase(Locale.ROOT))
            && Builtin.called(name.text()).isEmpty();
    boolean letter =
        name.text().matches("[uUvVoe]")
            && !name.isAttached()
            && !tokens.get(at + 1).isAttached()
            && tokens.get(at + 1).startsOperand();
    if (word || letter) {
      throw new InputFault(
          name.position(),
          "ambiguous: "
              + name.describe()
              + " is not 'and' or 'or'; if it is a factor, write * before it");
    }
  }

  private static boolean startsLine(Token token) {
    return token.gap().isAtLeast(Gap.BREAK);
  }

  private static boolean isRelation(Token token) {
    return token.is(Kind.RELATION) || token.is(Kind.EQUALS);
  }

  private Token peek() {
    return tokens.get(next);
  }

  private boolean take(String word) {
    boolean found =
        peek().is(Kind.LOGIC) && peek().text().equals(word) && (word.equals("not") || !isCall());
    next += found ? 1 : 0;
    return found;
  }

  private InputFault expected(String what) {
    return new InputFault(
        peek().position(), "expected " + what + " but found " + peek().describe());
  }
}
