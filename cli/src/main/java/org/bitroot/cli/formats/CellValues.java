package org.bitroot.cli.formats;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.Interpretation;
import org.bitroot.isolate.SyntaxException;

/** Reads cells as numbers, and collects them as coefficients. */
final class CellValues {
  static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?+\\d*+,\\d++([eE][-+]?+\\d++)?+");

  private static final String NO_NUMBER = "expected a number";
  private static final int LONGEST_PLAIN = 10_000;
  private static final Pattern FRACTION = Pattern.compile("[-+]?+\\d++/[1-9]\\d*+");
  private static final Pattern COMPLEX =
      Pattern.compile("(\\()?+([-+]?+" + Field.NUMBER + ")([-+]" + Field.NUMBER + ")[ij](\\))?+");
  private static final Pattern R_INTEGER = Pattern.compile("-?+\\d++L");
  private static final Pattern ACCOUNTING = Pattern.compile("\\([\\d.,]++\\)");
  private static final Pattern PYTHON_UNIT = Pattern.compile("(?<=[\\d.])(?:j|im)\\b");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}+([-/])\\d{1,2}+\\1\\d{1,4}+");
  private static final Pattern SUM = Pattern.compile("[-+−]?+[\\d.]++( *+[-+−] *+[\\d.]++)++");

  private final Consumer<String> notes;
  private final ListedCoefficients re = new ListedCoefficients();
  private final ListedCoefficients im = new ListedCoefficients();
  private int count;

  /** Only the first doubtful cell gets a note, since a million may be alike. */
  private boolean noted;

  CellValues(Consumer<String> notes) {
    this.notes = notes;
  }

  static boolean isNumber(Field cell) {
    try {
      new CellValues(note -> {}).add(cell);
      return true;
    } catch (SyntaxException e) {
      return false;
    }
  }

  /** Adds the coefficient that comes next in the text. */
  void add(Field cell) {
    if (!addPlain(cell)) {
      ComplexPolynomial value = evaluate(cell);
      re.set(count, value.realPart().coefficient(0));
      im.set(count, value.imaginaryPart().coefficient(0));
    }
    count++;
  }

  /** Sets the coefficient of a power above all that were set. */
  void set(int power, Field cell) {
    count = power;
    add(cell);
  }

  /** Ends the list. */
  ComplexPolynomial polynomial(boolean ascending) {
    return ComplexPolynomial.of(re.polynomial(count, ascending), im.polynomial(count, ascending));
  }

  /** Reads the numbers that programs print, which need no parser and no limits. */
  private boolean addPlain(Field cell) {
    Optional<Rational> real = cell.decimal();
    if (real.isEmpty() && cell.length() < LONGEST_PLAIN) {
      String text = plain(cell).replace('−', '-');
      Matcher parts = COMPLEX.matcher(text);
      if (parts.matches() && (parts.group(1) == null) == (parts.group(4) == null)) {
        real = Optional.of(Rational.parse(parts.group(2)));
        im.set(count, Real.of(Rational.parse(parts.group(3))));
      } else if (FRACTION.matcher(text).matches()) {
        real = Optional.of(Rational.parse(text));
      } else {
        real = new Field(text, 0, text.length()).decimal();
      }
    }
    real.ifPresent(value -> re.set(count, Real.of(value)));
    return real.isPresent();
  }

  /** Returns the text without a decimal comma, and without the padding of NumPy. */
  private static String plain(Field cell) {
    if (cell.matches(DECIMAL_COMMA)) {
      return cell.text().replace(',', '.');
    }
    if (cell.matches(R_INTEGER)) {
      return cell.text().replace("L", "");
    }
    return cell.matches(Cells.PADDED_COMPLEX) ? cell.text().replace(" ", "") : cell.text();
  }

  private ComplexPolynomial evaluate(Field cell) {
    checkForm(cell);
    String text = plain(cell);
    String expression = PYTHON_UNIT.matcher(text).replaceAll("i");
    // With a variable at hand, E and I are constants; in brackets, no label is taken off.
    String wrapped = "0*cell+1*(" + expression + ")";
    ComplexPolynomial value;
    try {
      value = ComplexPolynomial.parse(wrapped);
    } catch (SyntaxException e) {
      throw cell.fault(cause(expression, e));
    }
    if (text.contains("cell")) {
      throw cell.fault(NO_NUMBER);
    }
    if (cell.matches(SUM)) {
      note(cell, "'" + text + "' is read as one number, the sum");
    }
    if (!noted) {
      Interpretation.ofPolynomial(wrapped).notes().forEach(note -> note(cell, note));
    }
    return value;
  }

  private static void checkForm(Field cell) {
    if (cell.startsWith(Cells.ERROR_VALUE) || cell.text().contains("#")) {
      throw cell.fault(NO_NUMBER + ", not an error value or a cell too narrow for its number");
    }
    if (cell.text().contains("...") || cell.text().contains("…")) {
      throw cell.fault("the list was shortened when it was printed; print all of it");
    }
    if (cell.charAt(0) == '[' && !cell.contains(']')) {
      throw cell.fault("expected one row or one column, not a list of lists");
    }
    if (cell.matcher(Cells.GAP).find() && !cell.matches(Cells.PADDED_COMPLEX)) {
      throw cell.fault("expected one number; a separator is missing, or a space groups digits");
    }
    if (cell.matches(ACCOUNTING)) {
      throw cell.fault("ambiguous: in accounts, parentheses mean a negative number; use a sign");
    }
    if (cell.matches(DATE)) {
      throw cell.fault(NO_NUMBER + ", but this looks like a date");
    }
    int depth = 0;
    for (int i = 0; i < cell.length() && depth >= 0; i++) {
      depth += cell.charAt(i) == '(' ? 1 : cell.charAt(i) == ')' ? -1 : 0;
    }
    if (depth < 0) {
      throw cell.fault("a parenthesis in this cell closes nothing");
    }
  }

  /** Words a fault by the cell alone, since the user did not type what was put around it. */
  private static String cause(String expression, SyntaxException wrapped) {
    if (wrapped.reason().startsWith("too many variables")) {
      return NO_NUMBER;
    }
    try {
      var unused = ComplexPolynomial.parse(expression);
      return wrapped.reason().contains("'") ? NO_NUMBER : wrapped.reason();
    } catch (SyntaxException e) {
      return e.reason().startsWith("too many variables") ? NO_NUMBER : e.reason();
    }
  }

  private void note(Field cell, String note) {
    if (!noted) {
      notes.accept("in line " + cell.line() + ", " + note);
    }
    noted = true;
  }
}
