package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A Markdown table whose last column is a ratio, printed as its rows come. */
final class Table {
  private final PrintStream out;
  private double logSum;
  private int rows;
  private boolean exact = true;

  Table(PrintStream out, String title, String... headings) {
    this.out = out;
    out.println("\n### " + title + "\n");
    print((Object[]) headings);
    out.println("|---" + "|---:".repeat(headings.length - 1) + "|");
  }

  void row(Timing ratio, Object... cells) {
    Object[] all = Arrays.copyOf(cells, cells.length + 1);
    all[cells.length] = ratio;
    print(all);
    logSum += Math.log(ratio.millis());
    rows++;
    exact &= ratio.finished();
  }

  void printMean() {
    out.println("\nGeometric mean of the ratios: " + new Timing(Math.exp(logSum / rows), exact));
  }

  private void print(Object... cells) {
    out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
