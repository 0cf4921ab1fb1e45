package org.bitroot.cli.report;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.cli.output.Table;
import org.bitroot.curves.Arrangement;
import org.bitroot.curves.Region;
import org.bitroot.isolate.RealRoot;

/** Where a formula holds: a truth value, intervals, or components. */
public record SolveReport(Summary summary, Answer answer) implements Report {
  /** The members of the JSON, and the lines of the table. */
  public record Answer(Consumer<Json> members, List<String> lines) {}

  /** Takes the arrangement that the answer came from, if that can be asked for its cost. */
  public static SolveReport of(
      Answer answer, Region region, Optional<Arrangement> source, long startNanos) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
    Expense work =
        source.map(a -> Expense.of(a.statistics(), elapsed)).orElse(new Expense(elapsed, 0, 0));
    return new SolveReport(new Summary(Optional.empty(), region.assumptions(), work), answer);
  }

  public static Answer truth(boolean holds) {
    return new Answer(
        json -> json.put("holds", holds), List.of((holds ? "True" : "False") + ", certified"));
  }

  public static Answer intervals(String variable, List<Region.Interval> intervals, int digits) {
    // Neighbours may share an end, as those beside a left-out point do.
    Map<RealRoot, Enclosure> ends = new LinkedHashMap<>();
    for (Region.Interval interval : intervals) {
      Stream.concat(interval.lo().stream(), interval.hi().stream())
          .forEach(end -> ends.computeIfAbsent(end, root -> Enclosure.of(root, digits)));
    }
    Iterator<String> shown =
        Enclosure.texts(List.copyOf(ends.values()), Limits.current()).iterator();
    Map<RealRoot, String> texts = Maps.toMap(ends.keySet(), end -> shown.next());
    List<String> lines =
        new ArrayList<>(
            List.of("Solution: " + Numbers.count(intervals.size(), "interval") + ", certified"));
    intervals.forEach(interval -> lines.add("  " + words(variable, interval, texts)));
    return new Answer(
        json ->
            json.putObjects(
                "intervals",
                intervals,
                interval -> {
                  addEnd(json, "from", interval.lo().map(ends::get));
                  addEnd(json, "to", interval.hi().map(ends::get));
                  json.putBooleans("closed", List.of(interval.includesLo(), interval.includesHi()));
                }),
        lines);
  }

  private static void addEnd(Json json, String name, Optional<Enclosure> end) {
    end.ifPresentOrElse(value -> json.putObject(name, value::addTo), () -> json.putNull(name));
  }

  private static String words(
      String variable, Region.Interval interval, Map<RealRoot, String> texts) {
    Optional<String> lo = interval.lo().map(texts::get);
    Optional<String> hi = interval.hi().map(texts::get);
    if (interval.lo().equals(interval.hi())) {
      return lo.map(point -> variable + " = " + point).orElse("every " + variable);
    }
    if (hi.isEmpty()) {
      return variable + (interval.includesLo() ? " >= " : " > ") + lo.orElseThrow();
    }
    return lo.map(end -> end + (interval.includesLo() ? " <= " : " < ")).orElse("")
        + variable
        + (interval.includesHi() ? " <= " : " < ")
        + hi.get();
  }

  public static Answer components(
      List<String> axes, List<Region.Component> components, int digits) {
    IdentityHashMap<Region.Component, Printed.Point> samples = new IdentityHashMap<>();
    Table table = new Table();
    for (Region.Component component : components) {
      Printed.Point sample = Printed.Point.of(component.sample(), digits);
      samples.put(component, sample);
      table.add(
          String.valueOf(samples.size()),
          List.of("point", "curve", "area").get(component.dimension()),
          component.isBounded() ? "bounded" : "unbounded",
          (component.dimension() == 0 ? "at " : "holds ") + sample.shown(axes));
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Solution: " + Numbers.count(components.size(), "component") + ", certified",
                Wording.axes(axes)));
    lines.addAll(table.lines());
    return new Answer(
        json ->
            json.putObjects(
                "components",
                components,
                component -> {
                  json.put("dimension", component.dimension());
                  json.put("bounded", component.isBounded());
                  json.putObject("sample", Objects.requireNonNull(samples.get(component))::addTo);
                }),
        lines);
  }

  @Override
  public void addTo(Json json) {
    answer.members().accept(json);
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    return answer.lines();
  }
}
