package org.bitroot.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.cli.output.ProgressBar;
import org.bitroot.cli.output.Table;
import org.bitroot.curves.Arrangement;
import org.bitroot.curves.ArrangementVertex;
import org.bitroot.curves.Face;
import org.bitroot.curves.HalfEdge;
import org.bitroot.curves.Tracing;

/** The vertices, edges and faces of an arrangement. */
public record ArrangeReport(
    Summary summary,
    Arrangement arrangement,
    List<String> axes,
    List<Printed.Point> points,
    List<Tracing.Point> samples)
    implements Report {
  /** With more curves, the table leaves the signs to the JSON. */
  private static final int MOST_SIGNS = 100;

  /** More signs than this in all are not gathered in memory. */
  private static final long BULKY = 10_000_000;

  public static ArrangeReport of(
      Arrangement arrangement, List<String> axes, Settings settings, ProgressBar bar) {
    long start = System.nanoTime();
    int threads = settings.batch() ? 1 : settings.threads();
    List<ArrangementVertex> vertices = arrangement.vertices();
    List<Face> faces = arrangement.faces();
    List<Printed.Point> points =
        Parallel.map(
            vertices.size(),
            threads,
            done -> bar.show("refining", done),
            i -> Printed.Point.of(vertices.get(i).point(), settings.digits()));
    List<Tracing.Point> samples =
        Parallel.map(
            faces.size(),
            threads,
            done -> bar.show("sampling", done),
            i -> faces.get(i).rationalSample());
    // One sign of a curve settles all of them, so none is left for after the deadline.
    var unused =
        Parallel.map(
            arrangement.curves().size(),
            threads,
            done -> bar.show("signs", done),
            faces.get(0)::sign);
    Summary summary =
        new Summary(
            Optional.empty(),
            arrangement.assumptions(),
            Expense.of(arrangement.statistics(), start));
    return new ArrangeReport(summary, arrangement, axes, points, samples);
  }

  @Override
  public boolean isBulky() {
    return (long) samples.size() * arrangement.curves().size() > BULKY;
  }

  @Override
  public void addTo(Json json) {
    json.putObjects(
        "vertices",
        arrangement.vertices(),
        vertex -> {
          points.get(vertex.index()).addTo(json);
          json.put("degree", vertex.degree());
          json.putNumbers("curves", vertex.curves());
        });
    json.putObjects(
        "edges",
        arrangement.edges(),
        edge -> {
          HalfEdge half = edge.forward();
          addEnd(json, "from", half.source());
          addEnd(json, "to", half.target());
          json.putNumbers("curves", edge.curves());
          json.putNumbers("faces", List.of(half.face().index(), half.twin().face().index()));
        });
    json.putObjects(
        "faces",
        arrangement.faces(),
        face -> {
          json.put("bounded", face.isBounded());
          json.putObject(
              "sample",
              sample -> {
                sample.put("x", samples.get(face.index()).x().toString());
                sample.put("y", samples.get(face.index()).y().toString());
              });
          json.putNumbers("signs", face.signs());
        });
  }

  private static void addEnd(Json json, String name, Optional<ArrangementVertex> end) {
    end.ifPresentOrElse(vertex -> json.put(name, vertex.index()), () -> json.putNull(name));
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Arrangement of "
            + Numbers.count(arrangement.curves().size(), "curve")
            + ": "
            + Numbers.count(points.size(), "vertex").replace("vertexs", "vertices")
            + ", "
            + Numbers.count(arrangement.edges().size(), "edge")
            + ", "
            + Numbers.count(samples.size(), "face")
            + " ("
            + arrangement.faces().stream().filter(Face::isBounded).count()
            + " bounded); certified");
    lines.add(Wording.axes(axes));
    Table table = new Table();
    for (ArrangementVertex vertex : arrangement.vertices()) {
      table.add(
          "vertex " + vertex.index(),
          points.get(vertex.index()).shown(axes),
          vertex.degree() == 0 ? "isolated" : "degree " + vertex.degree(),
          "curves "
              + vertex.curves().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    lines.addAll(table.lines());
    table = new Table();
    for (Face face : arrangement.faces()) {
      progress.accept((double) face.index() / samples.size());
      Tracing.Point sample = samples.get(face.index());
      table.add(
          "face " + face.index(),
          face.isBounded() ? "bounded" : "unbounded",
          "holds (" + sample.x() + ", " + sample.y() + ")",
          arrangement.curves().size() > MOST_SIGNS
              ? ""
              : "signs "
                  + face.signs().stream()
                      .map(sign -> sign < 0 ? "-" : "+")
                      .collect(Collectors.joining()));
    }
    lines.addAll(table.lines());
    return lines;
  }
}
