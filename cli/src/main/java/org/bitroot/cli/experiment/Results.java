package org.bitroot.cli.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bitroot.cli.picture.Chart;

/**
 * A table of measurements, and how to plot it. A cell is a number or a word; a row that ends early
 * was not finished in time.
 */
public record Results(String title, List<String> columns, List<List<Object>> rows, Plot plot) {
  /**
   * Which columns make the picture.
   *
   * @param panel the column whose values each get a panel
   * @param series the column whose values each get a line, or empty for a line for each y
   */
  record Plot(String panel, String series, String x, List<String> y, String unit) {}

  /** Returns the headings and the rows as text, with {@code missing} for what was not finished. */
  public List<List<String>> cells(String missing) {
    List<List<String>> cells = new ArrayList<>(List.of(columns));
    for (List<Object> row : rows) {
      List<String> line = new ArrayList<>();
      for (int i = 0; i < columns.size(); i++) {
        line.add(i < row.size() ? text(row.get(i)) : missing);
      }
      cells.add(line);
    }
    return cells;
  }

  /** Returns the table as CSV. No cell holds a comma or a quote. */
  public String csv() {
    return cells("").stream()
        .map(row -> String.join(",", row) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the plot as SVG. */
  public String svg() {
    Map<String, Map<String, List<double[]>>> panels = new LinkedHashMap<>();
    for (List<Object> row : rows) {
      for (String y : plot.y()) {
        if (columns.indexOf(y) < row.size()) {
          String series = plot.series().isEmpty() ? y : cell(row, plot.series()).toString();
          panels
              .computeIfAbsent(cell(row, plot.panel()).toString(), name -> new LinkedHashMap<>())
              .computeIfAbsent(series, name -> new ArrayList<>())
              .add(new double[] {number(row, plot.x()), number(row, y)});
        }
      }
    }
    return Chart.draw(title, plot.x(), plot.unit(), panels);
  }

  private Object cell(List<Object> row, String column) {
    return row.get(columns.indexOf(column));
  }

  private double number(List<Object> row, String column) {
    return ((Number) cell(row, column)).doubleValue();
  }

  private static String text(Object cell) {
    return cell instanceof Double value
        ? BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString()
        : cell.toString();
  }
}
