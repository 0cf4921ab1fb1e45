package org.bitroot.isolate.internal.syntax;

import java.util.List;
import java.util.function.BinaryOperator;
import org.bitroot.bitstream.Limits;

/** Applies an associative operation to many operands. */
final class Folds {
  private Folds() {}

  /**
   * Combines a non-empty list by halves, which keeps the operands of each step similar in size and
   * a resulting stream shallow.
   */
  static <T> T balanced(List<T> operands, BinaryOperator<T> operation) {
    int count = operands.size();
    if (count == 1) {
      return operands.get(0);
    }
    T left = balanced(operands.subList(0, count / 2), operation);
    T right = balanced(operands.subList(count / 2, count), operation);
    Limits.checkpoint();
    return operation.apply(left, right);
  }
}
