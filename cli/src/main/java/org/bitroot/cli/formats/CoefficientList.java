package org.bitroot.cli.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.SyntaxException;

/** Coefficients as a JSON array, a bracketed list, or a spreadsheet's row or column. */
public final class CoefficientList {
  private static final String EMPTY_CELL = "an empty cell; write 0 for a missing term";
  private static final Pattern LOOK =
      Pattern.compile(
          "[\\[({\"\\s]*+[-+−]?+[\\d.][-+\\d.eE/]*+\"?+(\\s*+[,;]\\s*+|\\s++)[-+−\"]*+[\\d.]");
  private static final Pattern TITLE =
      Pattern.compile("(?i)(?!(nan|inf|infinity|n/?a|null|none)\\b|.*\\d\\.\\d++$)[(\\[]?\\p{L}");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+−]?+\\d*+,\\d++([eE][-+]?+\\d++)?+");
  private static final Pattern THOUSANDS = Pattern.compile("[-+−]?+[1-9]\\d{0,2}+,\\d{3}+");
  private static final Pattern ACCOUNTING = Pattern.compile("\\([\\d.,]++\\)");
  private static final Pattern PYTHON_UNIT = Pattern.compile("(?<=[\\d.])j");

  private CoefficientList() {}

  /** Returns whether a text that is no expression has a line that starts like a list of numbers. */
  public static boolean resembles(String text) {
    return text.lines().limit(3).anyMatch(line -> LOOK.matcher(line).lookingAt())
        || text.lines().skip(1).limit(2).filter(line -> line.matches("[-+\\d.,eE/ ]++")).count()
            > 1;
  }

  /**
   * Reads a list.
   *
   * @throws SyntaxException if it is malformed or ambiguous
   */
  public static ComplexPolynomial read(String text, boolean ascending, Consumer<String> notes) {
    List<Field> lines = Cells.lines(text);
    while (lines.size() > 1 && isHeading(lines.get(0))) {
      Field heading = lines.remove(0);
      notes.accept("skipped line " + heading.line() + " as a heading");
      if (lines.size() == 1) {
        checkUnderHeader(heading, lines.get(0));
      }
    }
    Deque<Field> cells = new ArrayDeque<>(lines.isEmpty() ? List.of() : cells(lines));
    lines.clear(); // a million places in the text take as much room as the numbers
    if (cells.isEmpty()) {
      throw new SyntaxException("the list is empty", text, 0);
    }
    if (cells.size() > RealPolynomial.MAX_DEGREE + 1) {
      throw cells
          .element()
          .fault("the degree is too large; the limit is " + RealPolynomial.MAX_DEGREE);
    }
    checkDecimalMarks(cells);
    List<Real> re = new ArrayList<>();
    List<Real> im = new ArrayList<>();
    for (Field cell = cells.poll(); cell != null; cell = cells.poll()) {
      Limits.checkpoint();
      Optional<Rational> plain = cell.decimal();
      if (plain.isPresent()) {
        re.add(Real.of(plain.get()));
        im.add(Real.ZERO);
        continue;
      }
      ComplexPolynomial value = value(cell);
      re.add(value.realPart().coefficient(0));
      im.add(value.imaginaryPart().coefficient(0));
    }
    if (!ascending) {
      Collections.reverse(re);
      Collections.reverse(im);
    }
    return ComplexPolynomial.of(RealPolynomial.of(re), RealPolynomial.of(im));
  }

  private static boolean isHeading(Field line) {
    Field first =
        Cells.split(line, Cells.separator(List.of(line))).stream()
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse(line);
    try {
      var unused = value(first);
      return false;
    } catch (SyntaxException e) {
      return TITLE.matcher(first.text()).lookingAt();
    }
  }

  /** A header with a name for each cell shows that an empty cell at an end is a missing number. */
  private static void checkUnderHeader(Field header, Field row) {
    char separator = Cells.separator(List.of(row));
    List<Field> names = Cells.split(header, separator);
    List<Field> cells = Cells.split(row, separator);
    for (int i = 0; separator != ' ' && names.size() == cells.size() && i < names.size(); i++) {
      if (cells.get(i).isEmpty() && !names.get(i).isEmpty()) {
        throw cells.get(i).fault(EMPTY_CELL);
      }
    }
  }

  private static List<Field> cells(List<Field> lines) {
    boolean bracketed = unwrap(lines);
    char separator = Cells.separator(lines);
    List<Field> all = new ArrayList<>();
    int rows = 0;
    boolean wide = false;
    boolean continued = true;
    for (Field line : lines) {
      List<Field> row = filled(Cells.split(line, separator));
      if (!row.isEmpty()) {
        wide |= row.size() > 1;
        rows += continued ? 0 : 1;
        if (wide && rows > 0 && (!bracketed || separator != ' ')) {
          throw line.fault(
              "expected one row or one column"
                  + (separator == ',' ? "; with decimal commas, end each number with ';'" : ""));
        }
        continued = separator == ',' && line.text().endsWith(",") && !line.text().endsWith(",,");
        all.addAll(row);
      }
    }
    if (separator == ',' && lines.size() == 1) {
      checkCommas(lines.get(0));
    }
    return all;
  }

  /** Removes brackets around the whole, and returns whether there were any. */
  private static boolean unwrap(List<Field> lines) {
    int last = lines.size() - 1;
    String first = lines.get(0).text();
    int kind = "[{(".indexOf(first.charAt(0));
    if (kind < 0 || (kind == 2 && first.indexOf(')') >= 0 && first.indexOf(',') < 0)) {
      return false;
    }
    String end = lines.get(last).text();
    int close = end.length() - (end.endsWith(";") ? 2 : 1);
    if (close < (last == 0 ? 1 : 0) || end.charAt(close) != "]})".charAt(kind)) {
      if (kind == 2) {
        return false;
      }
      throw lines.get(0).fault("this bracket is not closed at the end of the list");
    }
    lines.set(last, lines.get(last).part(0, close));
    lines.set(0, lines.get(0).part(1, lines.get(0).text().length()));
    return true;
  }

  /** Drops the empty cells around a row. One inside might or might not mean zero. */
  private static List<Field> filled(List<Field> row) {
    int from = 0;
    int to = row.size();
    while (from < to && row.get(from).isEmpty()) {
      from++;
    }
    while (from < to && row.get(to - 1).isEmpty()) {
      to--;
    }
    for (Field cell : row.subList(from, to)) {
      if (cell.isEmpty()) {
        throw cell.fault(EMPTY_CELL);
      }
    }
    return row.subList(from, to);
  }

  private static void checkCommas(Field line) {
    String text = line.text();
    if (text.contains(", ") && Pattern.compile("(?<![\"\\d])-?\\d++,\\d").matcher(text).find()) {
      throw line.fault("ambiguous: some commas look like decimal marks; separate with ';'");
    }
  }

  private static void checkDecimalMarks(Collection<Field> cells) {
    List<Field> commas =
        cells.stream().filter(cell -> DECIMAL_COMMA.matcher(cell.text()).matches()).toList();
    if (!commas.isEmpty()
        && (commas.stream().allMatch(cell -> THOUSANDS.matcher(cell.text()).matches())
            || cells.stream().anyMatch(cell -> cell.text().contains(".")))) {
      throw commas
          .get(0)
          .fault("ambiguous: this comma may be a decimal mark or group thousands; use '.' or none");
    }
  }

  private static ComplexPolynomial value(Field cell) {
    String text = cell.text();
    if (Cells.GAP.matcher(text).find()) {
      throw cell.fault("expected one number; a separator is missing, or a space groups digits");
    }
    if (ACCOUNTING.matcher(text).matches()) {
      throw cell.fault("ambiguous: in accounts, parentheses mean a negative number; use a sign");
    }
    text = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    ComplexPolynomial value;
    try {
      // With a variable at hand, E and I are constants.
      value = ComplexPolynomial.parse("(" + PYTHON_UNIT.matcher(text).replaceAll("i") + ")+0*x");
    } catch (SyntaxException e) {
      boolean named = e.reason().startsWith("too many variables");
      throw cell.fault(named || text.startsWith("#") ? "expected a number" : e.reason());
    }
    if (value.degree() > 0) {
      throw cell.fault("expected a number");
    }
    return value;
  }
}
