package org.bitroot.isolate.internal.syntax;

import org.bitroot.bitstream.Rational;

/** The exact values of decimal numbers. */
final class Literals {
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Literals() {}

  /** Returns the value of a number token, such as {@code 12}, {@code .5} or {@code 2.5e-7}. */
  static Rational value(String text, Budget budget) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    double exponent = mark < 0 ? 0 : Math.abs(Double.parseDouble(text.substring(mark + 1)));
    Budget.checkNumber((text.length() + exponent) * BITS_PER_DIGIT);
    budget.spendBits(exponent * BITS_PER_DIGIT);
    return Rational.parse(text);
  }
}
