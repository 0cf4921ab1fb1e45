package org.bitroot.isolate.internal.syntax;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Rational;

/** The exact values of decimal numbers. */
final class Literals {
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private static final Pattern FILLER = Pattern.compile("[\\\\\\p{javaWhitespace}]|`[`.0-9]*+");

  private Literals() {}

  /** Returns the value of a number token, such as {@code 12}, {@code .5} or {@code 2.5e-7}. */
  static Rational value(String written, Budget budget) {
    String text = isPlain(written) ? written : plain(written);
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    double exponent = mark < 0 ? 0 : Math.abs(Double.parseDouble(text.substring(mark + 1)));
    Budget.checkNumber((text.length() + exponent) * BITS_PER_DIGIT);
    budget.spendBits(exponent * BITS_PER_DIGIT);
    return Rational.parse(text);
  }

  private static boolean isPlain(String number) {
    for (int i = 0; i < number.length(); i++) {
      if (number.charAt(i) < '.' || number.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Undoes raised digits, fraction signs, line breaks, and other systems' exponents. */
  private static String plain(String number) {
    return FILLER
        .matcher(Normalizer.normalize(number, Normalizer.Form.NFKC))
        .replaceAll("")
        .replace("*^", "e")
        .replace('⁄', '/')
        .replace('−', '-');
  }
}
