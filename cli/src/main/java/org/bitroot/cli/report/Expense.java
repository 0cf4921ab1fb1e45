package org.bitroot.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.cli.output.Choices;
import org.bitroot.cli.output.Json;
import org.bitroot.curves.CurveStatistics;
import org.bitroot.isolate.Statistics;

/**
 * The statistics of one answer.
 *
 * @param search the details, if a search for roots ran
 */
public record Expense(
    Duration elapsed, int bits, long nodes, List<String> engines, Optional<Statistics> search) {
  /** Longer lists of bits by coefficient are left to the JSON. */
  private static final int LISTED = 40;

  public Expense(Duration elapsed, int bits, long nodes) {
    this(elapsed, bits, nodes, elapsed.isZero() ? List.of() : List.of("auto"), Optional.empty());
  }

  static Expense of(Statistics search) {
    return new Expense(
        search.elapsed(), search.bits(), search.nodes(), search.engines(), Optional.of(search));
  }

  /** Adds the time since {@code startNanos}, in which the coordinates were refined. */
  static Expense of(CurveStatistics analysis, long startNanos) {
    return of(analysis, analysis.elapsed().plusNanos(System.nanoTime() - startNanos));
  }

  static Expense of(CurveStatistics analysis, Duration inAll) {
    return new Expense(
        inAll,
        Math.max(analysis.bits(), analysis.projectionBits()),
        analysis.nodes(),
        analysis.engines().isEmpty() ? List.of("auto") : analysis.engines(),
        Optional.empty());
  }

  public void addTo(Json json) {
    json.put("seconds", seconds());
    json.put("bits", bits);
    json.put("nodes", nodes);
    json.putStrings("engines", engines());
    search.ifPresent(
        s -> {
          json.put("depth", s.depth());
          json.put("taylor_shifts", s.taylorShifts());
          json.put("inversions", s.inversions());
          json.putObjects(
              "rounds",
              s.rounds(),
              round -> {
                json.put("bits", round.bits());
                json.put("cause", Choices.word(round.cause()));
              });
          if (bits > 0) {
            json.putNumbers("coefficient_bits", s.bitsByCoefficient());
          }
        });
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(seconds() + " seconds, " + bits + " bits, " + nodes + " nodes");
    if (search.isEmpty() && !List.of("auto").containsAll(engines)) {
      lines.add("engines: " + String.join(", ", engines));
    }
    search.ifPresent(
        s -> {
          lines.add(
              "depth "
                  + s.depth()
                  + ", "
                  + s.taylorShifts()
                  + " Taylor shifts, "
                  + s.inversions()
                  + " inversions");
          if (!s.engines().isEmpty()) {
            lines.add("engines: " + String.join(", ", s.engines()));
          }
          if (!s.rounds().isEmpty()) {
            List<String> rounds =
                s.rounds().stream()
                    .map(r -> r.bits() + " (" + Choices.word(r.cause()) + ")")
                    .toList();
            lines.add("rounds of ISO*, in bits: " + String.join(", ", rounds));
          }
          if (bits > 0 && s.bitsByCoefficient().size() <= LISTED) {
            lines.add("bits by coefficient, ascending: " + s.bitsByCoefficient());
          }
        });
    return lines;
  }

  private BigDecimal seconds() {
    return BigDecimal.valueOf(elapsed.toNanos(), 9).setScale(6, RoundingMode.HALF_UP);
  }
}
