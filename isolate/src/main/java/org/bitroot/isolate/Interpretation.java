package org.bitroot.isolate;

import java.util.List;
import org.bitroot.isolate.internal.syntax.Reading;

/**
 * How the parsers read a text: its variables, and where its writer may have meant something else.
 *
 * <p>The factories look at the syntax alone. They compute no value, so they take linear time and
 * need no precision, and a text that they accept may still prove undefined or no polynomial.
 *
 * @param variables the names of the variables, the horizontal one first
 * @param notes a sentence for each doubt, such as {@code x2} where a square may be meant; none for
 *     ordinary input. The wording may change
 */
public record Interpretation(List<String> variables, List<String> notes) {
  /** Copies the lists. */
  public Interpretation {
    variables = List.copyOf(variables);
    notes = List.copyOf(notes);
  }

  /**
   * Returns how {@link Expressions#constant} reads a text.
   *
   * @throws SyntaxException if it is malformed or ambiguous, or has a variable
   */
  public static Interpretation ofConstant(String text) {
    return of(List.of(text), 0);
  }

  /**
   * Returns how {@link RealPolynomial#parse} and {@link ComplexPolynomial#parse} read a text.
   *
   * @throws SyntaxException if it is malformed or ambiguous, or has several variables
   */
  public static Interpretation ofPolynomial(String text) {
    return of(List.of(text), 1);
  }

  /**
   * Returns how texts are read together as curves in one plane. If they name only the vertical
   * variable, the horizontal one is given as x.
   *
   * @throws SyntaxException if one is malformed or ambiguous, or they have more than two variables
   */
  public static Interpretation ofCurves(List<String> texts) {
    return of(texts, 2);
  }

  /**
   * Returns how a formula of comparisons is read. A variable named y is vertical, even if it is the
   * only one.
   *
   * @throws SyntaxException if it is malformed or ambiguous, or has more than two variables
   */
  public static Interpretation ofFormula(String text) {
    Reading.Outline outline = Expressions.READING.interpretFormula(text);
    return new Interpretation(outline.variables(), outline.notes());
  }

  private static Interpretation of(List<String> texts, int variables) {
    Reading.Outline outline = Expressions.READING.interpret(texts, variables);
    return new Interpretation(outline.variables(), outline.notes());
  }
}
