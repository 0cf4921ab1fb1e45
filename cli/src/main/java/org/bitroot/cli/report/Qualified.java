package org.bitroot.cli.report;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.bitroot.cli.output.Json;

/** A report with another summary, since a limit was reached after its answer was found. */
record Qualified(Report report, Summary summary) implements Report {
  @Override
  public void addTo(Json json) {
    report.addTo(json);
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    return report.lines(progress);
  }

  @Override
  public boolean isBulky() {
    return report.isBulky();
  }
}
