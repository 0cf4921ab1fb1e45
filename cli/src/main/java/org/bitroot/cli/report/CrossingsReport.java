package org.bitroot.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.cli.output.ProgressBar;
import org.bitroot.cli.output.Table;
import org.bitroot.curves.paths.PathCrossings;

/** The common points and overlaps of two paths, or of one with itself. */
public record CrossingsReport(Summary summary, List<Spot> points, List<List<Stretch>> overlaps)
    implements Report {
  record Visit(int segment, Printed t) {}

  record Spot(Printed.Point point, List<Visit> a, List<Visit> b) {}

  record Stretch(int segment, Printed from, Printed to) {
    void addTo(Json json) {
      json.put("segment", segment);
      json.putObject("from", from::addTo);
      json.putObject("to", to::addTo);
    }

    String shown() {
      return "segment " + segment + " from " + from.shown() + " to " + to.shown();
    }
  }

  public static CrossingsReport of(
      PathCrossings crossings, Settings settings, ProgressBar bar, long startNanos) {
    int digits = settings.digits();
    List<Spot> points =
        Parallel.map(
            crossings.points().size(),
            settings.batch() ? 1 : settings.threads(),
            done -> bar.show("refining", done),
            i -> spot(crossings.points().get(i), digits));
    List<List<Stretch>> overlaps =
        crossings.overlaps().stream()
            .map(o -> List.of(stretch(o.first(), digits), stretch(o.second(), digits)))
            .toList();
    return new CrossingsReport(Summary.certified(startNanos), points, overlaps);
  }

  private static Spot spot(PathCrossings.Point point, int digits) {
    return new Spot(
        new Printed.Point(Printed.of(point.x(), digits), Printed.of(point.y(), digits)),
        visits(point.first(), digits),
        visits(point.second(), digits));
  }

  private static List<Visit> visits(List<PathCrossings.Position> positions, int digits) {
    return positions.stream().map(p -> new Visit(p.segment(), Printed.of(p.t(), digits))).toList();
  }

  private static Stretch stretch(PathCrossings.Range range, int digits) {
    return new Stretch(
        range.segment(), Printed.of(range.from(), digits), Printed.of(range.to(), digits));
  }

  @Override
  public void addTo(Json json) {
    Consumer<Visit> visit =
        place -> {
          json.put("segment", place.segment());
          json.putObject("t", place.t()::addTo);
        };
    json.putObjects(
        "points",
        points,
        spot -> {
          spot.point().addTo(json);
          json.putObjects("a", spot.a(), visit);
          json.putObjects("b", spot.b(), visit);
        });
    json.putObjects(
        "overlaps",
        overlaps,
        pair -> {
          json.putObject("a", pair.get(0)::addTo);
          json.putObject("b", pair.get(1)::addTo);
        });
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Crossings: "
            + Numbers.count(points.size(), "point")
            + ", "
            + Numbers.count(overlaps.size(), "overlap")
            + "; certified");
    Table table = new Table();
    points.forEach(
        spot ->
            table.add(
                spot.point().shown(List.of("x", "y")),
                "a: " + shown(spot.a()),
                "b: " + shown(spot.b())));
    overlaps.forEach(
        pair -> table.add("overlap", "a: " + pair.get(0).shown(), "b: " + pair.get(1).shown()));
    lines.addAll(table.lines());
    return lines;
  }

  private static String shown(List<Visit> visits) {
    return visits.stream()
        .map(v -> "segment " + v.segment() + " at " + v.t().shown())
        .collect(Collectors.joining(", "));
  }
}
