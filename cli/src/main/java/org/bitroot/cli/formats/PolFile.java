package org.bitroot.cli.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.Expressions;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.SyntaxException;

/** MPSolve's .pol format: monomial with either style of header, or secular. */
public final class PolFile {
  private static final Pattern START =
      Pattern.compile(
          "(?i)[dsu][rc][iqf]\\s++[\\d!]|(degree|precision)\\s*+=\\s*+\\d++\\s*+;"
              + "|(monomial|secular|chebyshev|real|complex|dense|sparse|integer|rational"
              + "|floatingpoint)\\s*+;");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+(/[-+]?+\\d++)?+");

  private final String text;
  private final Consumer<String> notes;
  private int index;
  private int degree = -1;
  private int terms = -1;
  private boolean sparse;
  private boolean real;
  private boolean secular;
  private boolean twoTokenFractions;

  private PolFile(String text, Consumer<String> notes) {
    this.text = text;
    this.notes = notes;
  }

  /** Returns whether a text starts like such a file, which no expression does. */
  public static boolean matches(String text) {
    PolFile file = new PolFile(text, note -> {});
    return file.hasMore() && START.matcher(text).region(file.index, text.length()).lookingAt();
  }

  /**
   * Reads a text that {@link #matches}.
   *
   * @throws SyntaxException if it is malformed
   */
  public static ComplexPolynomial read(String text, Consumer<String> notes) {
    PolFile file = new PolFile(text, notes);
    Field first = file.next("a header");
    if (first.text().matches("(?i)[dsu][rc][iqf]")) {
      file.oldHeader(first);
    } else {
      file.index = first.start();
      file.newHeader();
    }
    return file.secular ? file.secularBody() : file.body();
  }

  private void oldHeader(Field word) {
    String kind = word.text().toLowerCase(Locale.ROOT);
    if (kind.charAt(0) == 'u') {
      throw word.fault("user-defined .pol files are not supported, only monomial and secular ones");
    }
    sparse = kind.charAt(0) == 's';
    real = kind.charAt(1) == 'r';
    twoTokenFractions = kind.charAt(2) == 'q';
    notePrecision(count("the precision", Integer.MAX_VALUE));
    degree = count("the degree", RealPolynomial.MAX_DEGREE);
    terms = sparse ? count("the number of terms", degree + 1) : -1;
  }

  private void newHeader() {
    while (hasMore() && Character.isLetter(text.charAt(index))) {
      Field key = next("a keyword");
      switch (key.text().toLowerCase(Locale.ROOT)) {
        case "degree" -> {
          expect("=");
          degree = count("the degree", RealPolynomial.MAX_DEGREE);
        }
        case "precision" -> {
          expect("=");
          notePrecision(count("the precision", Integer.MAX_VALUE));
        }
        case "real" -> real = true;
        case "complex" -> real = false;
        case "sparse" -> sparse = true;
        case "dense" -> sparse = false;
        case "monomial", "integer", "rational", "floatingpoint" -> {}
        case "secular" -> secular = true;
        case "chebyshev" ->
            throw key.fault(
                "Chebyshev .pol files are not supported; write a sum of chebyshevT(k, x)");
        default -> throw key.fault("unknown keyword in a .pol header");
      }
      expect(";");
    }
    if (degree < 0) {
      throw new SyntaxException("the .pol header has no Degree=n;", text, index);
    }
  }

  private void notePrecision(int precision) {
    if (precision > 0) {
      notes.accept(
          "the file declares a precision of " + precision + "; its numbers are taken as exact");
    }
  }

  private ComplexPolynomial body() {
    Real[] re = new Real[degree + 1];
    Real[] im = new Real[degree + 1];
    for (int read = 0; sparse ? (terms < 0 ? hasMore() : read < terms) : read <= degree; read++) {
      Limits.checkpoint();
      int power = sparse ? count("a power", degree) : read;
      if (re[power] != null) {
        throw new SyntaxException("the power " + power + " occurs twice", text, index - 1);
      }
      SecularSum.Pair value = pair("the coefficient of x^" + power);
      re[power] = Real.of(value.re());
      im[power] = Real.of(value.im());
    }
    checkEnd();
    return ComplexPolynomial.of(polynomial(re), polynomial(im));
  }

  private ComplexPolynomial secularBody() {
    if (sparse) {
      throw new SyntaxException("a secular .pol file cannot be sparse", text, index);
    }
    List<SecularSum.Pair> a = new ArrayList<>();
    List<SecularSum.Pair> b = new ArrayList<>();
    for (int k = 1; k <= degree; k++) {
      Limits.checkpoint();
      a.add(pair("the numerator of term " + k));
      b.add(pair("the pole of term " + k));
    }
    checkEnd();
    return SecularSum.polynomial(a, b);
  }

  private void checkEnd() {
    if (hasMore()) {
      Field extra = next("");
      if (sparse) {
        throw extra.fault("there are more than the " + terms + " terms declared");
      }
      notes.accept("ignored what follows the last coefficient, from line " + extra.line() + " on");
    }
  }

  private static RealPolynomial polynomial(Real[] coefficients) {
    List<Real> all = new ArrayList<>(Arrays.asList(coefficients));
    all.replaceAll(c -> c == null ? Real.ZERO : c);
    return RealPolynomial.of(all);
  }

  private SecularSum.Pair pair(String what) {
    String part = "a part of " + what.replace("the coefficient", "the complex coefficient");
    return real
        ? new SecularSum.Pair(number(what), Rational.ZERO)
        : new SecularSum.Pair(number(part), number(part));
  }

  private Rational number(String what) {

    Rational value = literal(next(what), what);
    if (twoTokenFractions) {
      Field below = next(what);
      Rational denominator = literal(below, what);
      if (denominator.signum() == 0) {
        throw below.fault("division by zero");
      }
      value = value.divide(denominator);
    }
    return value;
  }

  private static Rational literal(Field field, String what) {
    Optional<Rational> plain = field.decimal();
    if (plain.isPresent()) {
      return plain.get();
    }
    if (!NUMBER.matcher(field.text()).matches()) {
      throw field.fault("expected a number as " + what);
    }
    try {
      return Expressions.constant(field.text()).exact().orElseThrow();
    } catch (SyntaxException e) {
      throw field.fault(e.reason());
    }
  }

  private int count(String what, int most) {
    Field field = next(what);
    if (!field.text().matches("[0-9]{1,10}") || Long.parseLong(field.text()) > most) {
      throw field.fault(what + " must be a whole number from 0 to " + most);
    }
    return Integer.parseInt(field.text());
  }

  private void expect(String symbol) {
    Field field = next("the sign " + symbol);
    if (!field.text().equals(symbol)) {
      throw field.fault("expected the sign " + symbol);
    }
  }

  /** Skips white space and comments, and returns whether anything follows. */
  private boolean hasMore() {
    for (boolean comment = false; index < text.length(); index++) {
      char c = text.charAt(index);
      comment = c == '!' || (comment && c != '\n' && c != '\r');
      if (!comment && !Field.isSpace(c)) {
        return true;
      }
    }
    return false;
  }

  private Field next(String what) {
    int before = index;
    if (!hasMore()) {
      throw new SyntaxException("the file ends before " + what, text, before);
    }
    int start = index++;
    while (!endsToken(start) && index < text.length() && !endsToken(index)) {
      index++;
    }
    return new Field(text, start, index);
  }

  private boolean endsToken(int at) {
    return Field.isSpace(text.charAt(at)) || "!=;".indexOf(text.charAt(at)) >= 0;
  }
}
