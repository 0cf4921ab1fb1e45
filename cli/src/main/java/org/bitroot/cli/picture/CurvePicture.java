package org.bitroot.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.cli.picture.CurveView.Subject;
import org.bitroot.cli.picture.Frame.Dot;
import org.bitroot.cli.picture.Key.Mark;
import org.bitroot.cli.picture.Key.Stroke;
import org.bitroot.curves.Arrangement;
import org.bitroot.curves.ArrangementVertex;
import org.bitroot.curves.Curve;
import org.bitroot.curves.Fibre;
import org.bitroot.curves.Intersection;
import org.bitroot.curves.Intersection.Crossing;
import org.bitroot.curves.PlanePoint;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Tracing;
import org.bitroot.curves.Vertex;

/** Draws curves from their certified polylines. */
public final class CurvePicture {
  private static final Mark SINGULAR = new Mark("singular", Frame.RED, Frame.RED);
  private static final Mark ISOLATED = new Mark("isolated", "white", Frame.RED);
  private static final Mark CROSSING = new Mark("common point", Frame.RED, Frame.RED);
  private static final Stroke ASYMPTOTE = new Stroke("asymptote", Frame.PINK, true);
  private static final Stroke SHARED = new Stroke("common part", Frame.ORANGE, false);
  private static final Mark VERTEX = new Mark("vertex", Svg.INK, Svg.INK);
  private static final Mark LONE_VERTEX = new Mark("isolated vertex", Frame.RED, Svg.INK);
  private static final double RADIUS = 3.2;
  private static final int MOST_NAMED = 20;
  private static final int MOST_MARKED = 1000;

  private final Rectangle window;
  private final Rational pixelWidth;
  private final Rational pixelHeight;
  private final Frame frame;
  private final List<Subject> subjects;
  private boolean blank = true;

  /** Starts with the grid and the asymptotes. The window shows the points, unless it is given. */
  private CurvePicture(
      Labels labels, List<Curve> curves, List<PlanePoint> points, Optional<Rectangle> view) {
    this.subjects = view.isEmpty() ? curves.stream().map(Subject::of).toList() : List.of();
    this.window = view.orElseGet(() -> CurveView.of(subjects, points));
    this.frame = Frame.ofPlane(labels, window);
    this.pixelWidth = Views.pixel(window.x0(), window.x1(), Frame.SIZE);
    this.pixelHeight = Views.pixel(window.y0(), window.y1(), frame.height());

    for (int i = 0; i < curves.size(); i++) {
      Optional<Curve> swapped = subjects.stream().skip(i).findFirst().map(Subject::swapped);
      AsymptoteLines.of(curves.get(i), swapped, window).forEach(this::drawAsymptote);
    }
  }

  /** Returns the picture of one curve as SVG. */
  public static String draw(Labels labels, Curve curve, Optional<Rectangle> view) {
    CurvePicture picture = new CurvePicture(labels, List.of(curve), List.of(), view);
    picture.trace(curve, Frame.BLUE);
    List<Dot> dots = new ArrayList<>();
    for (Fibre event : curve.events()) {
      for (Vertex vertex : event.points()) {
        if (vertex.isSingular()) {
          dots.add(picture.dot(vertex.point(), vertex.isIsolated() ? ISOLATED : SINGULAR, 1));
        }
      }
    }
    picture.frame.markAll(dots, "singular points", RADIUS);
    return picture.finish(curve.components() == 0);
  }

  /** Returns the picture of two curves and their common points as SVG. */
  public static String draw(
      Labels labels, Curve f, Curve g, Intersection common, Optional<Rectangle> view) {
    List<PlanePoint> points = common.points().stream().map(Crossing::point).toList();
    CurvePicture picture = new CurvePicture(labels, List.of(f, g), points, view);
    List<String> names =
        labels.inputs().size() == 2 ? labels.inputs() : List.of("first curve", "second curve");
    picture.traceNamed(f, names.get(0), Frame.BLUE);
    picture.traceNamed(g, names.get(1), Frame.GREEN);
    Optional<Curve> shared = common.common().map(Curve::of).filter(h -> h.components() > 0);
    shared.ifPresent(h -> picture.traceNamed(h, SHARED.meaning(), SHARED.colour()));
    picture.frame.markAll(
        common.points().stream()
            .map(c -> picture.dot(c.point(), CROSSING, c.multiplicity()))
            .toList(),
        "common points",
        RADIUS);
    if (points.isEmpty() && shared.isEmpty()) {
      picture.frame.key().add(new Key.Note(labels.none("common points")));
    }
    return picture.finish(f.components() + g.components() == 0);
  }

  /** Returns the picture of an arrangement as SVG, with a colour for each curve. */
  public static String draw(Labels labels, Arrangement arrangement, Optional<Rectangle> view) {
    CurvePicture picture =
        new CurvePicture(
            labels, List.of(), List.of(), view.or(() -> Optional.of(CurveView.of(arrangement))));
    int count = arrangement.curves().size();
    for (int i = 0; i < count; i++) {
      Curve curve = Curve.of(arrangement.curves().get(i));
      if (count <= MOST_NAMED) {
        picture.traceNamed(curve, labels.inputs().get(i), Svg.colour(i));
      } else {
        picture.trace(curve, Svg.colour(i));
      }
    }
    if (arrangement.edges().stream().anyMatch(edge -> edge.curves().size() > 1)) {
      picture.frame.key().add(new Key.Note("a shared piece has the colour of its last curve"));
    }
    List<ArrangementVertex> marked =
        arrangement.vertices().stream()
            .filter(v -> v.degree() != 2 || v.curves().size() > 1)
            .toList();
    if (marked.size() <= MOST_MARKED) {
      picture.frame.markAll(
          marked.stream()
              .map(v -> picture.dot(v.point(), v.degree() == 0 ? LONE_VERTEX : VERTEX, 1))
              .toList(),
          "vertices",
          RADIUS - 0.8);
    } else {
      picture.frame.key().add(new Key.Note(marked.size() + " vertices, too many to mark"));
    }
    return picture.finish(arrangement.edges().isEmpty() && marked.isEmpty());
  }

  private String finish(boolean empty) {
    if (blank) {
      frame.announce(empty ? "no real points" : "no points in this view");
    }
    return frame.finish();
  }

  private void drawAsymptote(AsymptoteLines.Segment segment) {
    double[] from = place(segment.from());
    double[] to = place(segment.to());
    frame.svg().stroke(from[0], from[1], to[0], to[1], ASYMPTOTE.colour(), true);
    frame.key().add(ASYMPTOTE);
  }

  private void traceNamed(Curve curve, String name, String colour) {
    String absence =
        trace(curve, colour)
            ? ""
            : curve.components() == 0 ? " (no real points)" : " (out of view)";
    String shown = Text.shorten(Text.oneLine(name), Text.PLAIN, Frame.SIZE * 0.7);
    frame.key().add(new Stroke(shown + absence, colour, false));
  }

  /** Draws a curve to within a pixel, and returns whether any of it is in view. */
  private boolean trace(Curve curve, String colour) {
    Tracing tracing = curve.trace(window, pixelWidth, pixelHeight);
    for (List<Tracing.Point> polyline : tracing.polylines()) {
      frame.svg().polyline(frame.place(polyline), colour);
    }
    Specks.mark(frame, tracing, turns(curve), colour);
    for (Tracing.Point point : tracing.points()) {
      double[] at = place(point);
      frame.svg().dot(at[0], at[1], 1.5, colour, colour);
    }
    boolean visible = !tracing.polylines().isEmpty() || !tracing.points().isEmpty();
    blank &= !visible;
    return visible;
  }

  /** Returns where a curve turns back. In a view that the user chose, it may well look straight. */
  private List<double[]> turns(Curve curve) {
    List<double[]> places = new ArrayList<>();
    for (Subject subject : subjects) {
      if (subject.curve().equals(curve)) {
        extremes(curve).forEach(p -> places.add(place(p.x().asReal(), p.y().asReal())));
        extremes(subject.swapped()).forEach(p -> places.add(place(p.y().asReal(), p.x().asReal())));
      }
    }
    return places;
  }

  private static List<PlanePoint> extremes(Curve curve) {
    return curve.events().stream()
        .flatMap(event -> event.points().stream())
        .filter(v -> !v.isAtInfinity() && !v.isSingular() && v.left() != v.right())
        .map(Vertex::point)
        .toList();
  }

  private double[] place(Real x, Real y) {
    return frame.place(
        Views.near(x, Views.bitsFor(pixelWidth)), Views.near(y, Views.bitsFor(pixelHeight)));
  }

  private double[] place(Tracing.Point point) {
    return frame.place(point.x(), point.y());
  }

  private Dot dot(PlanePoint point, Mark mark, int multiplicity) {
    return new Dot(place(point.x().asReal(), point.y().asReal()), mark, multiplicity);
  }
}
