package org.bitroot.cli.formats;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Limits;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.SyntaxException;

/** Coefficients as a JSON array, a bracketed list, or a spreadsheet's row or column. */
public final class CoefficientList {
  static final String EMPTY_CELL = "an empty cell; write 0 for a missing term";

  private static final Pattern LOOK =
      Pattern.compile(
          "[\\[({\"\\s]*+[-+−]?+[\\d.][-+\\d.eEij/]*+\"?+(\\s*+[,;]\\s*+|\\s++)[-+−\"]*+[\\d.]");
  private static final Pattern NUMBER_LINE = Pattern.compile("[-+−., ]*+\\d[-+\\d.,eE/ ]*+");
  private static final Pattern THOUSANDS = Pattern.compile("[-+−]?+[1-9]\\d{0,2}+,\\d{3}+");
  private static final Pattern FIRST_GROUP = Pattern.compile("[-+−]?+[1-9]\\d{0,2}+");
  private static final Pattern LATER_GROUP = Pattern.compile("0\\d\\d(\\.\\d*+)?+");
  private static final Pattern LETTER_CONSTANT = Pattern.compile("[eEiI]");

  private CoefficientList() {}

  /** Returns whether a text that is no expression has a line that starts like a list of numbers. */
  public static boolean resembles(String text) {
    List<String> first = text.lines().filter(line -> !line.isBlank()).limit(3).toList();
    return first.stream().anyMatch(line -> LOOK.matcher(line).lookingAt())
        || first.stream().filter(line -> NUMBER_LINE.matcher(line).matches()).count() > 1;
  }

  /**
   * Reads a list.
   *
   * @throws SyntaxException if it is malformed or ambiguous
   */
  public static ComplexPolynomial read(String text, boolean ascending, Consumer<String> notes) {
    List<Field> cells = Rows.cells(Headings.skip(Cells.lines(text), ascending, notes), notes);
    if (cells.isEmpty()) {
      throw new SyntaxException("the list is empty", text, 0);
    }
    Field first = cells.get(0);
    if (cells.size() > RealPolynomial.MAX_DEGREE + 1) {
      throw first.fault("the degree is too large; the limit is " + RealPolynomial.MAX_DEGREE);
    }
    checkDecimalMarks(cells);
    checkGroups(cells);
    CellValues values = new CellValues(notes);
    for (Field cell : cells) {
      Limits.checkpoint();
      values.add(cell);
    }
    if (cells.size() == 1) {
      notes.accept("the list has only one number, so the polynomial is a constant");
    } else if (first.matches(LETTER_CONSTANT) && first.line() < cells.get(1).line()) {
      notes.accept("'" + first.text() + "' is read as the first coefficient, not as a heading");
    }
    return values.polynomial(ascending);
  }

  static void checkDecimalMarks(List<Field> cells) {
    Field first = null;
    boolean thousands = true;
    boolean point = false;
    for (Field cell : cells) {
      point = point || cell.contains('.');
      if (cell.contains(',') && cell.matches(CellValues.DECIMAL_COMMA)) {
        first = first == null ? cell : first;
        thousands &= cell.matches(THOUSANDS);
      }
    }
    if (first != null && (thousands || point)) {
      throw first.fault(
          "ambiguous: this comma may be a decimal mark or group thousands; use a point or none");
    }
  }

  /** Nobody writes the number 0 as 000, so {@code 1,000} and {@code 1 000} are not two cells. */
  private static void checkGroups(List<Field> cells) {
    for (int i = 1; i < cells.size(); i++) {
      Field before = cells.get(i - 1);
      Field cell = cells.get(i);
      if (cell.start() == before.end() + 1
          && cell.charAt(0) == '0'
          && ", ".indexOf(cell.charAt(-1)) >= 0
          && cell.matches(LATER_GROUP)
          && before.matches(FIRST_GROUP)) {
        throw before.fault("ambiguous: these digits may be one number, grouped in thousands");
      }
    }
  }
}
