package org.bitroot.cli.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.Arc;
import org.bitroot.curves.Arrangement;
import org.bitroot.curves.ArrangementVertex;
import org.bitroot.curves.Curve;
import org.bitroot.curves.Fibre;
import org.bitroot.curves.PlanePoint;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Tracing.Point;
import org.bitroot.curves.Vertex;

/**
 * Chooses the window for curves.
 *
 * <ol>
 *   <li>Take in the features: what happens at each event, across and upwards. Without any, take the
 *       points on the axes.
 *   <li>Along an axis on which they hardly spread, get a length from the {@link PlotTerms} there.
 *   <li>Take in a near point of each branch that has no feature.
 * </ol>
 */
final class CurveView {
  /** A curve, and the same with x and y exchanged. */
  record Subject(Curve curve, Curve swapped) {
    static Subject of(Curve curve) {
      return new Subject(curve, Curve.of(curve.polynomial().swap()));
    }
  }

  /** The box that the window must show, by its middle and its sides. */
  private record Box(Rational x, Rational y, Rational width, Rational height) {
    Rational distance(Point p) {
      return p.x().subtract(x).abs().divide(width).max(p.y().subtract(y).abs().divide(height));
    }

    /** Both sides grow alike, so that a far line does not flatten a circle. */
    Box including(Point p) {
      List<Rational> xs = List.of(p.x(), step(x, width, -1), step(x, width, 1));
      List<Rational> ys = List.of(p.y(), step(y, height, -1), step(y, height, 1));
      Rational growth = Views.span(xs).divide(width).max(Views.span(ys).divide(height));
      // Short numbers keep the tracing cheap.
      Rational factor = growth.ceilDyadic(-6).toRational();
      return new Box(
          Views.middle(xs), Views.middle(ys), width.multiply(factor), height.multiply(factor));
    }
  }

  /** Of more vertices, a sample chooses the window. */
  private static final int MOST_VERTICES = 1000;

  private final List<Subject> subjects;
  private final List<Real> xs = new ArrayList<>();
  private final List<Real> ys = new ArrayList<>();

  private CurveView(List<Subject> subjects) {
    this.subjects = subjects;
  }

  /** Returns a window that shows the curves' features and some more points. */
  static Rectangle of(List<Subject> subjects, List<PlanePoint> points) {
    CurveView view = new CurveView(subjects);
    points.forEach(point -> include(point, view.xs, view.ys));
    boolean bounded =
        subjects.stream()
            .flatMap(s -> s.curve().graph().nodes().stream())
            .noneMatch(Vertex::isAtInfinity);
    Box box = view.features(bounded);
    for (Subject subject : subjects) {
      for (List<Arc> branch : plainBranches(subject.curve())) {
        box = nearest(subject, branch, box).map(box::including).orElse(box);
      }
    }
    return Views.around(
        box.x(), box.y(), box.width(), box.height(), bounded ? Rational.of(5, 4) : Rational.of(2));
  }

  /** Returns a window that shows an arrangement's curves, and where they meet. */
  static Rectangle of(Arrangement arrangement) {
    List<Subject> subjects =
        arrangement.curves().stream()
            .filter(f -> f.degree() > 0)
            .map(f -> Subject.of(Curve.of(f)))
            .toList();
    List<ArrangementVertex> vertices = arrangement.vertices();
    int stride = 1 + vertices.size() / MOST_VERTICES;
    List<PlanePoint> points =
        vertices.stream()
            .filter(v -> v.index() % stride == 0)
            .map(ArrangementVertex::point)
            .toList();
    return subjects.isEmpty() ? Rectangle.of(-1, 1, -1, 1) : of(subjects, points);
  }

  private Box features(boolean bounded) {
    for (Subject subject : subjects) {
      includeEvents(subject.curve(), xs, ys);
      includeEvents(subject.swapped(), ys, xs);
    }
    if (xs.isEmpty() && ys.isEmpty()) {
      for (Subject subject : subjects) {
        subject.curve().fibreAt(Rational.ZERO).points().forEach(v -> include(v.point(), xs, ys));
        subject.swapped().fibreAt(Rational.ZERO).points().forEach(v -> include(v.point(), ys, xs));
      }
    }
    // Features that agree to many more bits than the input has are, for a picture, the same.
    int bits =
        192
            + 4
                * subjects.stream()
                    .mapToInt(s -> PlotTerms.bitLength(s.curve().polynomial()))
                    .sum();
    if (ys.isEmpty()) {
      ys.add(
          levelBeside(subjects.stream().map(Subject::curve).toList(), Extent.of(xs, bits), bits));
    } else if (xs.isEmpty()) {
      xs.add(
          levelBeside(subjects.stream().map(Subject::swapped).toList(), Extent.of(ys, bits), bits));
    }
    return measure(Extent.of(xs, bits), Extent.of(ys, bits), bounded, 2 * bits);
  }

  private Box measure(Extent across, Extent upwards, boolean bounded, int precision) {
    Rational width = across.length();
    Rational height = upwards.length();
    // A bounded curve ends at its features. Those of any other may line up by chance.
    if (width.min(height).signum() == 0 || (!bounded && Views.isOblong(width, height))) {
      List<PlotTerms> terms =
          subjects.stream()
              .map(
                  s ->
                      PlotTerms.around(
                          s.curve().polynomial(), across.middle(), upwards.middle(), precision))
              .toList();
      if (width.max(height).signum() == 0) {
        width = side(terms.stream().mapToDouble(PlotTerms::balancedWidth).average().orElseThrow());
      }
      if (width.compareTo(height) < 0) {
        width = shortSide(terms.stream().map(PlotTerms::swap).toList(), height, width);
      } else {
        height = shortSide(terms, width, height);
      }
    }
    return new Box(across.centre(), upwards.centre(), width, height);
  }

  /** Returns the middle ordinate of the curves on both sides of features that have none. */
  private static Real levelBeside(List<Curve> curves, Extent features, int bits) {
    Rational reach = features.length().signum() > 0 ? features.length() : Rational.ONE;
    List<Rational> levels = new ArrayList<>();
    for (Curve curve : curves) {
      for (int halves : List.of(-2, 2)) {
        for (Vertex vertex : curve.fibreAt(step(features.centre(), reach, halves)).points()) {
          levels.add(Views.near(vertex.point().y().asReal(), bits));
        }
      }
    }
    return Real.of(Views.middle(levels));
  }

  /**
   * Returns the height that goes with a width. If the features spread upwards, it grows at most to
   * that of the flattest curve. If not, it is that of the curve that is least stretched.
   */
  private static Rational shortSide(List<PlotTerms> terms, Rational width, Rational spread) {
    double half = Scale.log10(width.multiply(Views.HALF));
    Stream<Double> heights = terms.stream().flatMap(t -> t.heightAt(half).stream().boxed());
    return spread.signum() > 0
        ? heights.min(Double::compare).map(CurveView::side).orElse(width).min(width).max(spread)
        : heights
            .min(Comparator.comparingDouble(other -> Math.abs(other - half)))
            .map(CurveView::side)
            .orElse(width);
  }

  private static Rational side(double logOfHalf) {
    return Views.power(logOfHalf).multiply(Rational.of(2));
  }

  private static void includeEvents(Curve curve, List<Real> across, List<Real> along) {
    for (Fibre event : curve.events()) {
      across.add(event.x().asReal());
      List<Vertex> special = event.points().stream().filter(v -> !isPassed(v)).toList();
      // What is left as the cause of an event is a vertical tangent at an inflection.
      boolean inflection = special.isEmpty() && !AsymptoteLines.runAlong(event);
      (inflection ? event.points() : special).forEach(v -> along.add(v.point().y().asReal()));
    }
  }

  private static void include(PlanePoint point, List<Real> across, List<Real> along) {
    across.add(point.x().asReal());
    along.add(point.y().asReal());
  }

  private static boolean isPassed(Vertex vertex) {
    return !vertex.isAtInfinity() && !vertex.isSingular() && vertex.left() == 1;
  }

  /** Returns the chains of arcs that run from infinity to infinity, and never branch or turn. */
  private static List<List<Arc>> plainBranches(Curve curve) {
    List<List<Arc>> branches = new ArrayList<>();
    for (Arc first : curve.graph().edges()) {
      if (first.source().isAtInfinity() && !first.isVertical()) {
        List<Arc> branch = new ArrayList<>(List.of(first));
        Vertex end = first.target();
        while (isPassed(end)) {
          branch.add(curve.graph().outEdges(end).iterator().next());
          end = branch.get(branch.size() - 1).target();
        }
        if (end.isAtInfinity()) {
          branches.add(branch);
        }
      }
    }
    return branches;
  }

  /**
   * Looks beside the branch's ends, and where the lines through the box's middle meet the curve.
   */
  private static Optional<Point> nearest(Subject subject, List<Arc> branch, Box box) {
    int xBits = Views.bitsFor(box.width()) + 64;
    List<Rational> ends =
        Stream.of(branch.get(0).leftEvent(), branch.get(branch.size() - 1).rightEvent())
            .flatMap(Optional::stream)
            .map(event -> Views.near(event.x().asReal(), xBits))
            .toList();
    List<Rational> tries = new ArrayList<>(List.of(box.x()));
    if (ends.size() == 2) {
      tries.add(Views.middle(ends));
    }
    for (Rational end : ends) {
      tries.addAll(List.of(step(end, box.width(), -1), step(end, box.width(), 1)));
    }
    for (Vertex vertex : subject.swapped().fibreAt(shorten(box.y(), box.height())).points()) {
      tries.add(Views.near(vertex.point().y().asReal(), xBits));
    }
    return tries.stream()
        .flatMap(x -> pointAt(subject.curve(), branch, x, Views.bitsFor(box.height())).stream())
        .min(Comparator.comparing(box::distance));
  }

  private static Optional<Point> pointAt(Curve curve, List<Arc> branch, Rational x, int bits) {
    PlanePoint place = PlanePoint.of(x, Rational.ZERO);
    Optional<Arc> over = branch.stream().filter(arc -> arc.spans(place)).findFirst();
    if (over.isEmpty()) {
      return Optional.empty();
    }
    // On an event, an arc's level is not the index of its point.
    Fibre fibre = curve.fibreAt(x);
    List<Vertex> ends = List.of(over.get().source(), over.get().target());
    Optional<Vertex> vertex =
        curve.events().contains(fibre)
            ? fibre.points().stream().filter(ends::contains).findFirst()
            : Optional.of(fibre.points().get(over.get().level()));
    return vertex.map(v -> new Point(x, Views.near(v.point().y().asReal(), bits)));
  }

  private static Rational step(Rational from, Rational side, int halves) {
    return shorten(from.add(side.multiply(Rational.of(halves, 2))), side);
  }

  /** Drops the bits of a place that do not show on a side of this length. */
  private static Rational shorten(Rational place, Rational side) {
    return place.floorDyadic(-Views.bitsFor(side)).toRational();
  }
}
