package org.bitroot.curves.internal.tracing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.Topology;
import org.bitroot.isolate.internal.kernel.Log2;
import org.bitroot.isolate.internal.run.Agenda;

/**
 * Turns the part of a curve in a window into polylines. The window is cut into strips at the
 * events, and wherever the curve meets its top or bottom, so that in a strip each arc is all in or
 * all out.
 */
public final class Tracer {
  private final Viewport window;
  private final Tolerance tolerance;
  private final List<StatusLine> stations = new ArrayList<>();
  private final List<Coordinate> abscissae = new ArrayList<>();
  private final List<List<Corner>> polylines = new ArrayList<>();
  private final List<Corner> lonePoints = new ArrayList<>();

  /** Traces a curve to within a tolerance. */
  public Tracer(Topology topology, Viewport window, Tolerance tolerance, SolverCalls work) {
    this.window = window;
    this.tolerance = tolerance;
    List<Coordinate> xs = cuts(topology, work);
    StatusLine[] lines = new StatusLine[xs.size()];
    Agenda.completeAll(work.run(), lines.length, i -> lines[i] = topology.lineAt(xs.get(i), work));
    stations.addAll(List.of(lines));
    Strip[] strips = new Strip[lines.length - 1];
    Agenda.completeAll(
        work.run(),
        strips.length,
        i ->
            strips[i] =
                new Strip(topology.curve(), lines[i], lines[i + 1], window, tolerance, work));
    join(List.of(strips));
    abscissae.addAll(xs);
    Stream.of(strips)
        .forEach(strip -> strip.samples().forEach(sample -> abscissae.add(sample.line())));
    work.run().endPhase();
  }

  /**
   * Returns the polylines. Two meet only at their ends, and each has a vertex at every x in its
   * range at which there is any other vertex or point.
   */
  public List<List<Corner>> polylines() {
    return polylines;
  }

  /** Returns the exact x of all vertices. Chords between these, or more, keep the tolerance. */
  public List<Coordinate> abscissae() {
    return abscissae;
  }

  /** Returns the points in the window that no polyline reaches. */
  public List<Corner> lonePoints() {
    return lonePoints;
  }

  private List<Coordinate> cuts(Topology topology, SolverCalls work) {
    Coordinate first = Coordinate.of(window.x0());
    Coordinate last = Coordinate.of(window.x1());
    List<Coordinate> all = new ArrayList<>(List.of(first, last));
    topology.events().lines().forEach(line -> all.add(line.x()));
    for (Rational y : List.of(window.y0(), window.y1())) {
      // If the line is a part of the curve, the rest meets it where the derivative vanishes.
      Univariate along = topology.curve().swap().over(y);
      all.addAll(
          Coordinate.rootsOf(along.isZero() ? topology.curve().byY().swap().over(y) : along, work));
    }

    TreeSet<Coordinate> distinct = new TreeSet<>(Coordinate::compare);
    distinct.addAll(all);
    return List.copyOf(distinct.subSet(first, true, last, true));
  }

  /**
   * Walks from left to right. A polyline goes on through a point unless the curve branches or
   * turns.
   */
  private void join(List<Strip> strips) {
    Map<Integer, List<Corner>> open = new HashMap<>();
    for (int i = 0; i < stations.size(); i++) {
      StatusLine line = stations.get(i);
      Rational x = abscissa(line, i, strips);
      List<Corner> points =
          Rounding.ordinates(line, window, tolerance.y()).stream()
              .map(y -> new Corner(x, y))
              .toList();
      boolean[] reached = new boolean[line.size()];
      Map<Integer, List<Corner>> passing = new HashMap<>();
      open.forEach(
          (level, polyline) -> {
            int end = line.end(level, true);
            polyline.add(points.get(end));
            reached[end] = true;
            if (!line.singular().get(end) && line.left().get(end + 1) == 1) {
              passing.put(end, polyline);
            }
          });
      open = new HashMap<>();
      for (int k = 0; i < strips.size() && k < strips.get(i).levels().size(); k++) {
        int level = strips.get(i).levels().get(k);
        int start = line.end(level, false);
        reached[start] = true;
        List<Corner> polyline = passing.get(start);
        if (polyline == null) {
          polyline = new ArrayList<>(List.of(points.get(start)));
          polylines.add(polyline);
        }
        for (Strip.Sample sample : strips.get(i).samples()) {
          polyline.add(new Corner(sample.x(), sample.ys().get(k)));
        }
        open.put(level, polyline);
      }
      addRest(line, points, reached, x);
    }
  }

  /** Adds a vertical line, cut at its points, or else the points that stand alone. */
  private void addRest(StatusLine line, List<Corner> points, boolean[] reached, Rational x) {
    int from = Rounding.countBelow(line, window.y0(), false);
    int to = Rounding.countBelow(line, window.y1(), true);
    Corner last = new Corner(x, window.y0());
    for (int j = from; j < to; j++) {
      if (line.vertical() && !points.get(j).equals(last)) {
        polylines.add(List.of(last, points.get(j)));
        last = points.get(j);
      } else if (!line.vertical() && !reached[j]) {
        lonePoints.add(points.get(j));
      }
    }
    if (line.vertical() && !last.y().equals(window.y1())) {
      polylines.add(List.of(last, new Corner(x, window.y1())));
    }
  }

  /** Rounds a station's x so finely that it stays between its neighbours, samples or stations. */
  private Rational abscissa(StatusLine line, int index, List<Strip> strips) {
    if (index == 0 || index == strips.size()) {
      return index == 0 ? window.x0() : window.x1();
    }
    if (line.x().exact().isPresent()) {
      return line.x().exact().get();
    }
    List<Strip.Sample> before = strips.get(index - 1).samples();
    List<Strip.Sample> after = strips.get(index).samples();
    Real left =
        before.isEmpty()
            ? stations.get(index - 1).x().stream()
            : Real.of(before.get(before.size() - 1).x());
    Real right = after.isEmpty() ? stations.get(index + 1).x().stream() : Real.of(after.get(0).x());
    long fine = Math.min(tolerance.x(), Log2.roughly(window.x1().subtract(window.x0())) - 16);
    return Rounding.between(left, List.of(line.x().stream()), right, fine).get(0);
  }
}
