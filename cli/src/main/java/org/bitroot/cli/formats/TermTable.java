package org.bitroot.cli.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.RealPolynomial;

/**
 * Coefficients in a table whose header names its columns: a power, and a coefficient or its two
 * parts.
 */
public final class TermTable {
  private enum Column {
    POWER("power|exponent|degree"),
    COEFFICIENT("coef+(icient)?s?"),
    RE("re|real( part)?"),
    IM("im|imag(inary)?( part)?");

    private final String names;

    Column(String names) {
      this.names = "(?i)" + names;
    }
  }

  /** The header is among the first lines, after any comments. */
  private static final int LONGEST_START = 10_000;

  private final List<Column> columns;
  private final char separator;

  private TermTable(List<Column> columns, char separator) {
    this.columns = columns;
    this.separator = separator;
  }

  /** Returns the table that a text's first line announces, if it does. */
  public static Optional<TermTable> of(String text) {
    List<Field> lines = Cells.lines(text.substring(0, Math.min(text.length(), LONGEST_START)));
    if (lines.size() < 2) {
      return Optional.empty();
    }
    char separator = Cells.separator(lines.subList(0, 1));
    List<Column> columns = new ArrayList<>();
    for (String name :
        lines
            .get(0)
            .text()
            .replace("\"", "")
            .split(separator == ' ' ? "\\s++" : String.valueOf(separator), -1)) {
      Optional<Column> column =
          Stream.of(Column.values()).filter(c -> name.strip().matches(c.names)).findFirst();
      if (column.isEmpty()) {
        return Optional.empty();
      }
      columns.add(column.get());
    }
    List<Column> sorted = columns.stream().sorted().toList();
    boolean known =
        List.of(
                List.of(Column.POWER, Column.COEFFICIENT),
                List.of(Column.RE, Column.IM),
                List.of(Column.POWER, Column.RE, Column.IM))
            .contains(sorted);
    return Optional.of(new TermTable(columns, separator)).filter(unused -> known);
  }

  /** Returns whether the rows say their powers, and so need no order. */
  public boolean hasPowers() {
    return columns.contains(Column.POWER);
  }

  /**
   * Reads the rows.
   *
   * @throws SyntaxException if one is malformed, or a power occurs twice
   */
  public ComplexPolynomial read(String text, boolean ascending, Consumer<String> notes) {
    List<Field> lines = Cells.lines(text);
    SortedMap<Integer, List<Field>> rows = new TreeMap<>();
    List<Field> all = new Fields(text);
    for (int i = 1; i < lines.size(); i++) {
      Limits.checkpoint();
      List<Field> row = Cells.split(lines.get(i), separator);
      if (row.size() != columns.size() || row.stream().anyMatch(Field::isEmpty)) {
        throw lines
            .get(i)
            .fault("expected " + columns.size() + " numbers, one for each column of the header");
      }
      if (!hasPowers() && i > 1 && Cells.blankBetween(lines.get(i - 1), lines.get(i))) {
        throw lines
            .get(i)
            .fault("a blank line comes before this row; write zeros for a missing term");
      }
      all.addAll(row);
      int power =
          hasPowers()
              ? power(row.get(columns.indexOf(Column.POWER)))
              : ascending ? i - 1 : lines.size() - 1 - i;
      if (rows.put(power, row) != null) {
        throw lines.get(i).fault("the power " + power + " occurs twice");
      }
    }
    CoefficientList.checkDecimalMarks(all);
    if (columns.contains(Column.COEFFICIENT)) {
      return column(rows, Column.COEFFICIENT, notes);
    }
    ComplexPolynomial re = column(rows, Column.RE, notes);
    ComplexPolynomial im = column(rows, Column.IM, notes);
    if (re.imaginaryPart().degree() >= 0 || im.imaginaryPart().degree() >= 0) {
      throw lines.get(0).fault("the parts under this header must be real numbers");
    }
    return ComplexPolynomial.of(re.realPart(), im.realPart());
  }

  private static int power(Field cell) {
    if (!cell.text().matches("\\d{1,7}(\\.0*)?")
        || Double.parseDouble(cell.text()) > RealPolynomial.MAX_DEGREE) {
      throw cell.fault("a power must be a whole number from 0 to " + RealPolynomial.MAX_DEGREE);
    }
    return (int) Double.parseDouble(cell.text());
  }

  private ComplexPolynomial column(
      SortedMap<Integer, List<Field>> rows, Column column, Consumer<String> notes) {
    CellValues values = new CellValues(notes);
    rows.forEach((power, row) -> values.set(power, row.get(columns.indexOf(column))));
    return values.polynomial(true);
  }
}
