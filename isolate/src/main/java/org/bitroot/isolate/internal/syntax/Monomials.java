package org.bitroot.isolate.internal.syntax;

/**
 * Monomials packed in a {@code long}, 21 bits for the exponent of each variable. The degree limit
 * keeps every exponent inside its field, so monomials multiply by addition. A power of the first
 * variable is its exponent.
 */
final class Monomials {
  static final long ONE = 0;
  static final int MAX_VARIABLES = 3;

  private static final int FIELD_BITS = 21;

  private Monomials() {}

  static long variable(int index) {
    return 1L << (FIELD_BITS * index);
  }

  static int exponent(long monomial, int variable) {
    return (int) (monomial >>> (FIELD_BITS * variable)) & ((1 << FIELD_BITS) - 1);
  }

  static int totalDegree(long monomial) {
    int degree = 0;
    for (int variable = 0; variable < MAX_VARIABLES; variable++) {
      degree += exponent(monomial, variable);
    }
    return degree;
  }
}
