package org.bitroot.isolate.internal.syntax;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/**
 * Watches the tokens for runs that the grammar takes, but that people write with another meaning. A
 * rule refuses where that meaning is the likelier one, and otherwise leaves a note.
 *
 * <p>Each rule is a method that looks back from the newest token, {@code back(0)}. To give such a
 * run a meaning of its own, teach it to the lexer or the parser and delete its rule.
 */
final class Pitfalls {
  static final String PYTHON_UNIT = "is read as a variable; the imaginary unit is i";

  private static final int WINDOW = 16;

  private final String text;
  private final Supplier<Boolean> isPython;
  private final Token[] window = new Token[WINDOW];
  private int count;

  /** One note of each kind, by its wording. */
  private final Map<String, String> notes = new LinkedHashMap<>();

  /** How many variables came before each open bracket. */
  private final Deque<Integer> opened = new ArrayDeque<>();

  private int variables;

  /** Whether each token in the window ends an operand without variables. */
  private final boolean[] constant = new boolean[WINDOW];

  /** The signs that stand as in a row of numbers: apart from the last, and close to the next. */
  private int rowSigns;

  /** How many variables came before the equals sign, or -1 unless it follows more than a name. */
  private int variablesOnTheLeft = -1;

  private int firstRowSign;
  private boolean onlyNumbers = true;

  Pitfalls(String text) {
    this.text = text;
    this.isPython =
        Suppliers.memoize(
            () -> text.contains("**") || text.contains("np.") || text.contains("math."));
    Arrays.fill(window, Token.START);
  }

  Collection<String> notes() {
    return notes.values();
  }

  void adopt(Pitfalls part) {
    part.notes.forEach(notes::putIfAbsent);
  }

  /** {@code (x + 1)/2x}, which a quotient might be meant by. */
  void noteFactorAfterDivisor(Token factor) {
    notes.putIfAbsent(
        "divisor",
        factor.describe() + " is read as a factor, not as a part of the divisor before it");
  }

  /** Takes the end of one side of a comparison, which may well be a word alone. */
  void seeEndOfSide(Token end) {
    variables = 0;
    see(end);
  }

  /** Takes the next token; the last is {@code END}. */
  void see(Token token) {
    count++;
    window[count % WINDOW] = token;
    constant[count % WINDOW] = endsConstant(token);
    switch (token.kind()) {
      case NUMBER -> {
        signInARow();
        lostExponent();
        fractionalExponent();
        raisedTwice();
      }
      case NAME, PREFIX, OPEN -> {
        onlyNumbers &= token.is(Kind.OPEN) || token.text().equals("i");
        sideBySide();
        radicalIndex();
        pythonUnit();
      }
      case CLOSE -> {
        mixedNumber();
        indexedVariable();
      }
      case PLUS, MINUS -> {
        secondParagraph();
        lineAfterEquation();
      }
      case EQUALS -> leftSide();
      case FORM -> {
        variables++;
        onlyNumbers = false;
      }

      case END -> {
        equationNumber();
        loneWord();
      }
      default -> onlyNumbers &= token.is(Kind.SLASH);
    }
    repeatingDecimal();
    factorAfterExponent();
    doubleSlash();
    elementwiseTower();
  }

  /**
   * Judges a text without variables, in which {@code 1 -3 -4} is likelier a list than a sum.
   *
   * @param expected whether a constant was asked for
   */
  void checkConstant(boolean expected) {
    if (onlyNumbers && rowSigns > 0 && !expected) {
      throw new InputFault(firstRowSign, "this looks like a list of numbers, not a polynomial");
    }
    if (onlyNumbers && rowSigns > 1) {
      notes.put("list", "the numbers are added up, though they look like a list");
    }
  }

  private boolean endsConstant(Token token) {
    if (token.is(Kind.OPEN)) {
      opened.push(variables);
    } else if (token.is(Kind.CLOSE)) {
      return !opened.isEmpty() && opened.pop() == variables;
    } else if (token.is(Kind.NAME)) {
      if (Names.isConstant(token.text()) || token.text().equals("E")) {
        return true;
      }
      variables += token.text().length() > 1 && Callee.named(token).isPresent() ? 0 : 1;
    }
    return token.is(Kind.NUMBER);
  }

  private void signInARow() {
    if (back(1).isSign() && back(0).isAttached() && !back(1).isAttached() && endsOperand(2)) {
      firstRowSign = rowSigns++ == 0 ? back(1).position() : firstRowSign;
    }
  }

  /** {@code 1.5 e-7}, Fortran's {@code 1.5D-7}, and {@code 1.5×10-7} from a PDF. */
  private void lostExponent() {
    if (!back(1).isSign() || !back(0).isAttached() || !back(1).isAttached()) {
      return;
    }
    String mark = back(2).text();
    boolean letter =
        back(2).is(Kind.NAME)
            && back(3).is(Kind.NUMBER)
            && !back(4).is(Kind.CARET)
            && (mark.equalsIgnoreCase("e") || (mark.equalsIgnoreCase("d") && !back(3).isWhole()));
    boolean ten =
        mark.equals("10")
            && back(1).is(Kind.MINUS)
            && back(3).is(Kind.TIMES)
            && !back(3).written().equals("*")
            && back(4).is(Kind.NUMBER);
    if (letter || ten) {
      note(ten ? 4 : 3, 0, "is read as two terms, not as one number with an exponent");
    }
  }

  /** {@code 2^1/3} and {@code 2^-1/2}: nobody writes the exponent 1 on purpose. */
  private void fractionalExponent() {
    int caret = back(3).isSign() ? 4 : 3;
    if (back(1).is(Kind.SLASH) && back(2).text().equals("1") && back(caret).is(Kind.CARET)) {
      note(
          caret + 1,
          0,
          "is read as a power and then a division; put a fractional exponent in brackets");
    }
  }

  /** {@code x² ³} is no tower of powers. */
  private void raisedTwice() {
    if (isRaised(0) && back(2).is(Kind.NUMBER) && back(3).is(Kind.CARET)) {
      throw fault(0, "ambiguous: " + quote(0, 0) + " follows an exponent; use parentheses");
    }
  }

  /** {@code e^2x} and {@code e^iπ}, but not {@code x^2y}, nor the coefficient in 10^6x^2. */
  private void factorAfterExponent() {
    Token factor = back(1);
    int caret = back(3).isSign() ? 4 : 3;
    if (!back(caret).is(Kind.CARET)
        || !factor.isAttached()
        || isRaised(2)
        || isRaisedFunction(caret)) {
      return;
    }
    Token base = back(caret + 1);
    boolean follows =
        factor.is(Kind.OPEN)
            ? back(2).is(Kind.NUMBER)
            : (factor.is(Kind.NAME) || factor.is(Kind.PREFIX))
                && (back(2).is(Kind.NUMBER) || back(2).is(Kind.NAME));
    boolean coefficient = back(0).is(Kind.CARET) && !base.text().equalsIgnoreCase("e");
    if (follows && !coefficient && constant[(count + WINDOW - caret - 1) % WINDOW]) {
      notes.putIfAbsent(
          "exponent",
          "in "
              + quote(base.is(Kind.CLOSE) ? caret : caret + 1, 1)
              + " the exponent ends at "
              + back(2).describe()
              + "; put a longer one in brackets, or write * after it");
    }
  }

  /** Two cells of a table, and an equation number in front. */
  private void sideBySide() {
    if (count == 4 && !back(0).isAttached() && isNumberInBrackets(1)) {
      note(3, 1, "is read as a factor, not as an equation number");
    } else if (back(0).gap() == Gap.WIDE && endsOperand(1) && !back(0).is(Kind.OPEN)) {
      note(1, 0, "is read as a product, in spite of the wide gap");
    }
  }

  /** {@code 2³√5} may be twice a cube root. */
  private void radicalIndex() {
    if (back(0).written().equals("√")
        && back(0).isAttached()
        && isRaised(1)
        && !back(1).text().equals("²")) {
      if (back(2).is(Kind.CARET) && !back(2).isAttached()) {
        throw fault(1, "ambiguous: " + quote(1, 0) + " may be a higher root; write it as a power");
      }
      note(1, 0, "is read as an exponent and a square root, not as a higher root");
    }
  }

  /**
   * Julia's {@code 1//2} binds more tightly than a slash. Before a name it is likelier a comment or
   * a pipe, and in Python it rounds.
   */
  private void doubleSlash() {
    if (back(1).written().equals("//")
        && (!back(0).is(Kind.NUMBER) || back(3).written().equals("/") || isPython.get())) {
      throw fault(1, "ambiguous: '//' is read only in a fraction such as Julia's 1//2; write /");
    }
  }

  /** MATLAB takes {@code x.^2.^3} from the left, and everyone else from the right. */
  private void elementwiseTower() {
    if (back(0).is(Kind.CARET)
        && back(2).is(Kind.CARET)
        && text.startsWith(".", back(2).position() - 1)) {
      throw fault(0, "ambiguous: a power of a power; use parentheses");
    }
  }

  private void pythonUnit() {
    if (back(0).text().equals("j") && back(0).isAttached() && back(1).is(Kind.NUMBER)) {
      note(0, 0, PYTHON_UNIT);
    }
  }

  /** {@code 1\frac{1}{2}}, also with the fraction in braces. */
  private void mixedNumber() {
    if (back(6).text().equals("frac") && back(1).isWhole() && back(4).isWhole()) {
      int whole = back(7).text().equals("{") ? 8 : 7;
      if (back(whole).isWhole() && !back(whole + 1).is(Kind.CARET)) {
        throw fault(
            whole, "ambiguous: a mixed number or a product? Write + or * before the fraction");
      }
    }
  }

  /** {@code x[1]} and {@code x(1)} are entries of a vector. */
  private void indexedVariable() {
    if (isNumberInBrackets(0)
        && back(1).isWhole()
        && back(2).isAttached()
        && back(3).is(Kind.NAME)
        && back(3).text().length() == 1
        && !Names.isConstant(back(3).text())) {
      if (back(2).text().equals("[")) {
        throw fault(3, quote(3, 0) + " looks like an indexed variable; leave out the brackets");
      }
      note(3, 0, "is read as a product, not as an index or a function");
    }
  }

  private void secondParagraph() {
    if (back(0).gap() == Gap.BLANK_LINE && endsOperand(1)) {
      notes.putIfAbsent("blank", "the lines before and after a blank line are read as one sum");
    }
  }

  /** An equation with a constant on the right looks complete, so a further line may be another. */
  private void lineAfterEquation() {
    if (back(0).gap().isAtLeast(Gap.BREAK)
        && back(0).gap() != Gap.BLANK_LINE
        && endsOperand(1)
        && opened.isEmpty()
        && variables == variablesOnTheLeft) {
      notes.putIfAbsent("line", "the line after the equation is read as more of its right side");
    }
  }

  private void leftSide() {
    variablesOnTheLeft = count > 2 && variables > 0 ? variables : -1;
    if (count == 2 && back(1).text().matches("[EIei]")) {
      note(1, 0, "starts an equation; it is not read as a name for the rest");
    } else if (count == 5 && (back(4).text() + back(3).text() + back(2).text()).equals("x(y")) {
      note(4, 1, "is read as a product, not as a function");
    } else if (count == 5
        && Names.isConstant(back(4).text())
        && back(3).is(Kind.OPEN)
        && back(2).is(Kind.NAME)
        && variables == 1) {
      note(4, 1, "is read as a constant times a variable; to name a function, write :=");
    }
  }

  private void equationNumber() {
    boolean hyphenated = // as in (2-1), for the first equation of a second chapter
        variables > 0 && back(3).is(Kind.MINUS) && back(3).isAttached() && back(4).isWhole();
    int open = hyphenated ? 5 : 3;
    if (back(1).is(Kind.CLOSE)
        && back(2).is(Kind.NUMBER)
        && back(open).is(Kind.OPEN)
        && !back(open).isAttached()
        && endsOperand(open + 1)
        && !isFunction(open + 1)) {
      note(open, 1, "is read as a factor, not as an equation number");
    }
  }

  /** A word alone is likelier a file's name, or a command. */
  private void loneWord() {
    if (count == 2 && variables == 1 && back(1).is(Kind.NAME) && back(1).text().length() > 2) {
      note(1, 1, "is the whole input, and is read as a variable");
    }
  }

  /** {@code 0.1(6)} repeats a digit, or gives an uncertainty. {@code 1.5(2)^3} is a product. */
  private void repeatingDecimal() {
    if (isNumberInBrackets(1)
        && back(2).isWhole()
        && back(3).isAttached()
        && back(4).is(Kind.NUMBER)
        && back(4).text().contains(".")
        && !back(0).is(Kind.CARET)) {
      throw fault(
          4,
          "ambiguous: "
              + quote(4, 1)
              + " may be a repeating decimal or give an uncertainty; write a fraction, or * for a"
              + " product");
    }
  }

  private boolean isNumberInBrackets(int closing) {
    return back(closing).is(Kind.CLOSE)
        && back(closing + 1).is(Kind.NUMBER)
        && back(closing + 2).is(Kind.OPEN);
  }

  private boolean isRaised(int steps) {
    return back(steps).is(Kind.NUMBER) && Lexer.isRaisedDigit(back(steps).text().charAt(0));
  }

  private boolean endsOperand(int steps) {
    return back(steps).endsOperand();
  }

  /** Whether brackets after this token may hold an argument, as in {@code \frac{1} {2}}. */
  private boolean isFunction(int steps) {
    return back(steps - 1).text().equals("{")
        || Callee.named(back(steps)).isPresent()
        || isRaisedFunction(steps + 1);
  }

  private boolean isRaisedFunction(int caret) {
    return back(caret).is(Kind.CARET)
        && !Names.isGreek(back(caret + 1).text())
        && Callee.named(back(caret + 1)).isPresent();
  }

  private Token back(int steps) {
    return window[(count + WINDOW - steps) % WINDOW];
  }

  private String quote(int from, int to) {
    return InputFault.quote(text.substring(back(from).position(), back(to).end()));
  }

  private void note(int from, int to, String wording) {
    notes.computeIfAbsent(wording, unused -> quote(from, to) + " " + wording);
  }

  private InputFault fault(int steps, String reason) {
    return new InputFault(back(steps).position(), reason);
  }
}
