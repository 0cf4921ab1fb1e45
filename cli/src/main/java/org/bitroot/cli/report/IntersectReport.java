package org.bitroot.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.bitroot.bitstream.Limits;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.cli.output.Table;
import org.bitroot.curves.Intersection;
import org.bitroot.curves.Intersection.Crossing;
import org.bitroot.curves.UnresolvedRange;

/** The common points of two curves, grouped by their x. */
public record IntersectReport(
    Summary summary,
    Optional<String> common,
    List<String> axes,
    List<Column> columns,
    List<UnresolvedRange> unresolved,
    Limits limits)
    implements Report {
  record Meeting(Enclosure x, Enclosure y, int multiplicity) {}

  record Column(Enclosure x, List<Meeting> points) {}

  public static IntersectReport of(Intersection result, List<String> axes, int digits) {
    long start = System.nanoTime();
    List<Column> columns = new ArrayList<>();
    List<Crossing> crossings = result.points();
    for (int i = 0; i < crossings.size(); i++) {
      Crossing crossing = crossings.get(i);
      if (i == 0 || crossing.point().compareX(crossings.get(i - 1).point()) != 0) {
        columns.add(new Column(Enclosure.of(crossing.point().x(), digits), new ArrayList<>()));
      }
      Column column = columns.get(columns.size() - 1);
      column
          .points()
          .add(
              new Meeting(
                  column.x(), Enclosure.of(crossing.point().y(), digits), crossing.multiplicity()));
    }
    Summary summary =
        new Summary(result.reason(), result.assumptions(), Expense.of(result.statistics(), start));
    return new IntersectReport(
        summary,
        result.common().map(Object::toString),
        axes,
        columns,
        result.unresolved(),
        Limits.current());
  }

  private List<Meeting> points() {
    return columns.stream().flatMap(column -> column.points().stream()).toList();
  }

  @Override
  public void addTo(Json json) {
    json.putObjects(
        "points",
        points(),
        point -> {
          json.putObject("x", point.x()::addTo);
          json.putObject("y", point.y()::addTo);
          json.put("multiplicity", point.multiplicity());
        });
    common.ifPresentOrElse(factor -> json.put("common", factor), () -> json.putNull("common"));
    if (!unresolved.isEmpty()) {
      Ranges.addTo(json, unresolved);
    }
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    List<String> lines = new ArrayList<>();
    common.ifPresent(factor -> lines.add("Common factor: " + Wording.renamed(factor, axes)));
    lines.add(
        (common.isPresent() ? "The rest: " : "Intersection: ")
            + Numbers.count(points().size(), "real point")
            + (unresolved.isEmpty() ? ", certified" : " proven"));
    lines.add(Wording.axes(axes));
    Table table = new Table();
    List<String> xs = Enclosure.texts(columns.stream().map(Column::x).toList(), limits);
    int number = 0;
    for (int i = 0; i < columns.size(); i++) {
      progress.accept((double) i / columns.size());
      List<Meeting> points = columns.get(i).points();
      List<String> ys = Enclosure.texts(points.stream().map(Meeting::y).toList(), limits);
      for (int j = 0; j < points.size(); j++) {
        int multiplicity = points.get(j).multiplicity();
        table.add(
            String.valueOf(++number),
            axes.get(0) + " = " + xs.get(i),
            axes.get(1) + " = " + ys.get(j),
            multiplicity > 1 ? "multiplicity " + multiplicity : "");
      }
    }
    lines.addAll(table.lines());
    unresolved.forEach(range -> lines.add(Ranges.line(range, axes)));
    return lines;
  }
}
