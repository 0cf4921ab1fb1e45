package org.bitroot.isolate.internal.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.bitroot.bitstream.Rational;

/**
 * An expression as it was written. A tree may be very deep: walk it with a stack of your own, and
 * do not use the records' recursive {@code equals}, {@code hashCode} or {@code toString}.
 */
sealed interface Syntax {
  /** Returns the index in the text that a message about this node points at. */
  int position();

  /** Returns the subexpressions, from left to right. */
  default List<Syntax> operands() {
    return List.of();
  }

  /** Returns a - b. */
  static Syntax difference(int position, Syntax a, Syntax b) {
    return new Sum(position, List.of(a, new Negation(position, b)));
  }

  /** Returns a / b. */
  static Syntax quotient(int position, Syntax a, Syntax b) {
    return new Product(position, List.of(a, new Reciprocal(position, b)));
  }

  /** Returns a number of degrees in radians. */
  static Syntax degrees(int position, Syntax angle) {
    return new Product(
        position,
        List.of(angle, new Name(position, "pi", "pi"), new Value(position, Rational.of(1, 180))));
  }

  /**
   * Returns the k-th root as other systems count, from 1: the real ones first, and each as often as
   * it is repeated.
   */
  static Syntax countedRoot(int position, Syntax polynomial, Syntax k) {
    return new Call(position, Builtin.ROOT, List.of(new SquareFreeOnly(position, polynomial), k));
  }

  /** A number that is implied, and not in the text. */
  record Value(int position, Rational value) implements Syntax {}

  /** The index of a {@link Loop} round it. */
  record Index(int position, String name) implements Syntax {}

  /** A sum or a product of one term, for each whole number from the first operand to the second. */
  record Loop(int position, boolean product, String index, Syntax term, List<Syntax> operands)
      implements Syntax {}

  /** A function of a whole number, and perhaps of a polynomial. */
  record Counted(int position, Discrete function, List<Syntax> operands) implements Syntax {}

  /** Its operand, which must be a whole number. */
  record Whole(int position, Syntax operand) implements Syntax {
    @Override
    public List<Syntax> operands() {
      return List.of(operand);
    }
  }

  /** Its operand, which must be a rational polynomial without a repeated root. */
  record SquareFreeOnly(int position, Syntax operand) implements Syntax {
    @Override
    public List<Syntax> operands() {
      return List.of(operand);
    }
  }

  /** An unsigned decimal number, left in the text up to index {@code end} to save memory. */
  record Literal(int position, int end) implements Syntax {}

  /** A constant or a variable, in its plain spelling and in the user's. */
  record Name(int position, String text, String written) implements Syntax {}

  /** Two or more terms; {@code a - b} is the sum of a and the negation of b. */
  record Sum(int position, List<Syntax> operands) implements Syntax {}

  /** Terms of a long sum, which are parsed again when needed so that no whole tree is ever held. */
  record Stretch(int position, Supplier<Syntax> terms) implements Syntax {
    @Override
    public List<Syntax> operands() {
      return List.of(terms.get());
    }
  }

  /** Two or more factors; {@code a / b} is the product of a and the reciprocal of b. */
  record Product(int position, List<Syntax> operands) implements Syntax {}

  record Negation(int position, Syntax operand) implements Syntax {
    @Override
    public List<Syntax> operands() {
      return List.of(operand);
    }
  }

  record Reciprocal(int position, Syntax operand) implements Syntax {
    @Override
    public List<Syntax> operands() {
      return List.of(operand);
    }
  }

  record Power(int position, Syntax base, Syntax exponent) implements Syntax {
    @Override
    public List<Syntax> operands() {
      return List.of(base, exponent);
    }
  }

  /** A function with as many arguments as it takes. */
  record Call(int position, Builtin function, List<Syntax> operands) implements Syntax {}
}
