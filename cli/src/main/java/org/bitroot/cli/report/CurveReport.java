package org.bitroot.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.curves.Curve;
import org.bitroot.curves.Fibre;
import org.bitroot.curves.Vertex;

/** The topology of a curve. */
public record CurveReport(Summary summary, Curve curve, EventList events) implements Report {
  public static CurveReport of(Curve curve, List<String> axes, int digits) {
    long start = System.nanoTime();
    EventList events = EventList.of(curve.events(), curve.arcCounts(), axes, digits);
    Expense work = Expense.of(curve.statistics(), start);
    return new CurveReport(new Summary(Optional.empty(), curve.assumptions(), work), curve, events);
  }

  @Override
  public void addTo(Json json) {
    json.put("components", curve.components());
    events.addTo(json);
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    long asymptotes =
        curve.events().stream()
            .filter(e -> e.down().left() + e.down().right() + e.up().left() + e.up().right() > 0)
            .count();
    long vertical = curve.events().stream().filter(Fibre::isVertical).count();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Curve: "
            + Numbers.count(curve.components(), "component")
            + ", "
            + Numbers.count(count(Vertex::isSingular), "singular point")
            + ", "
            + Numbers.count(count(Vertex::isIsolated), "isolated point")
            + ", "
            + Numbers.count(asymptotes, "vertical asymptote")
            + (vertical > 0 ? ", " + Numbers.count(vertical, "vertical line") : "")
            + "; certified");
    lines.add(Wording.axes(events.axes()));
    lines.addAll(events.lines(progress));

    return lines;
  }

  private long count(Predicate<Vertex> kind) {
    return curve.events().stream().flatMap(e -> e.points().stream()).filter(kind).count();
  }
}
