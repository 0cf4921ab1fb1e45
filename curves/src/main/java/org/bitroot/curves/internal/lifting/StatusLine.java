package org.bitroot.curves.internal.lifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.PlanePolynomial;

/**
 * All that a curve does on one vertical line: a status line.
 *
 * @param points from the bottom up, each on the slice of the curve or of one of its factors
 * @param left how many arcs from the left go down to infinity, to each point, and up to infinity
 * @param right the same from the right
 * @param singular for each point, whether it is singular
 */
public record StatusLine(
    PlanePolynomial curve,
    Coordinate x,
    List<FibrePoint> points,
    boolean vertical,
    List<Integer> left,
    List<Integer> right,
    List<Boolean> singular) {
  /** Returns the line of a slice through which every arc just passes. */
  public static StatusLine plain(Slice slice) {
    return plain(slice.polynomial(), slice.x(), slice.points());
  }

  static StatusLine plain(PlanePolynomial curve, Coordinate x, List<FibrePoint> points) {
    List<Integer> counts = new ArrayList<>(Collections.nCopies(points.size() + 2, 1));
    counts.set(0, 0);
    counts.set(counts.size() - 1, 0);
    return new StatusLine(
        curve, x, points, false, counts, counts, Collections.nCopies(points.size(), false));
  }

  /** Returns the points' ordinates. */
  public List<Real> ordinates() {
    return points.stream().map(point -> point.y().asReal()).toList();
  }

  /** Returns the number of points. */
  public int size() {
    return singular.size();
  }

  /** Returns whether anything happens here in the real plane. */
  public boolean isEvent() {
    return vertical
        || singular.contains(true)
        || points.stream().anyMatch(point -> point.y().multiplicity() > 1)
        || left.get(0) + right.get(0) + left.get(size() + 1) + right.get(size() + 1) > 0;
  }

  /**
   * Returns where an arc ends on this line: at a point's index, at -1 if it goes down to infinity,
   * and at {@link #size} if it goes up.
   *
   * @param level the arc's number from the bottom, among those on its side
   */
  public int end(int level, boolean fromLeft) {
    List<Integer> counts = fromLeft ? left : right;
    int place = 0;
    for (int passed = counts.get(0); passed <= level; passed += counts.get(place)) {
      place++;
    }
    return place - 1;
  }
}
