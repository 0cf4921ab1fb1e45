package org.bitroot.curves.internal.lifting;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bitroot.curves.internal.algebra.PlanePolynomial;

/**
 * The status lines of a curve, and the arcs between them.
 *
 * @param curve the square-free polynomial, without the vertical lines
 * @param lines the events, and perhaps lines where nothing happens in the real plane
 * @param arcs the number of arcs before, between and after the lines
 * @param factors those of the curve's coprime factors, if it was put together from them
 */
public record Topology(
    PlanePolynomial curve, List<StatusLine> lines, List<Integer> arcs, List<Topology> factors) {
  /** Returns the same without the lines that every arc just passes through. */
  public Topology events() {
    List<StatusLine> kept = new ArrayList<>();
    List<Integer> counts = new ArrayList<>(List.of(arcs.get(0)));
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isEvent()) {
        kept.add(lines.get(i));
        counts.add(arcs.get(i + 1));
      }
    }
    return new Topology(curve, kept, counts, factors);
  }

  /** Returns the index of the line at x, or else -1 less the number of lines before x. */
  public int locate(Coordinate x) {
    return Collections.binarySearch(Lists.transform(lines, StatusLine::x), x, Coordinate::compare);
  }

  /**
   * Returns the status line at any x. Over the integers, all lines must be there, not only the
   * events.
   */
  public StatusLine lineAt(Coordinate x, SolverCalls work) {
    int found = locate(x);
    if (found >= 0) {
      return lines.get(found);
    }
    if (factors.isEmpty()) {
      return StatusLine.plain(new Slice(curve, x, 0, work));
    }
    List<FibrePoint> points = new ArrayList<>();
    factors.forEach(factor -> points.addAll(factor.lineAt(x, work).points()));
    points.sort((a, b) -> a.equals(b) ? 0 : StreamOrder.order(a.y().asReal(), b.y().asReal()));
    return StatusLine.plain(curve, x, points);
  }
}
