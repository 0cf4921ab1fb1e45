package org.bitroot.curves.internal.tracing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.StreamOrder;

/**
 * Proves that an arc over a narrow span is near its chord, however steep it is.
 *
 * <p>Let the arc miss two horizontal lines, one just above its higher end and one just below its
 * lower end. Then it takes every ordinate that the chord takes, and hardly any other, so the two
 * are no further apart than the span is wide.
 *
 * <p>Other arcs may cross those lines, as the other half of a vertical tangent always does. Each
 * arc with ends on both sides of a line meets it at least once, and in a point of its own. So if
 * the curve meets the line in no more points than there are such arcs, all other arcs miss it.
 */
final class Fences {
  private final PlanePolynomial columns;
  private final Tolerance tolerance;
  private final SolverCalls work;
  private final Map<Rational, List<Coordinate>> crossings = new HashMap<>();

  Fences(PlanePolynomial f, Tolerance tolerance, SolverCalls work) {
    this.columns = f.swap();
    this.tolerance = tolerance;
    this.work = work;
  }

  /** Returns true only if the arc is within half a unit across of its chord, and 1/4 upwards. */
  boolean hold(Span span, int level) {
    if (!span.isWithin(tolerance.x() - 1)) {
      return false;
    }
    // In steps of 1/32: the ends are known to 1, rounding adds 1, and the room is at most 5.
    long step = tolerance.y() - 5;
    int bits = Math.toIntExact(Math.max(0, 2 - step));
    Dyadic start = span.start(level).enclose(bits).midpoint();
    Dyadic end = span.end(level).enclose(bits).midpoint();
    // The room varies, so that no point of the curve can stay in the way at every depth.
    Dyadic room = Dyadic.of(2L + span.depth() % 4, step);
    Dyadic above = Dyadic.of(start.max(end).ceilScaled(step), step).add(room);
    Dyadic below = Dyadic.of(start.min(end).floorScaled(step), step).subtract(room);
    return isMetOnlyInPassing(span, above.toRational())
        && isMetOnlyInPassing(span, below.toRational());
  }

  /** Returns true only if each arc that meets the line at y has an end on each side of it. */
  private boolean isMetOnlyInPassing(Span span, Rational y) {
    Univariate along = columns.over(y);
    if (along.isZero()) {
      return false;
    }
    int met = 0;
    for (Coordinate x : crossings.computeIfAbsent(y, key -> Coordinate.rootsOf(along, work))) {
      int fromLeft = x.compare(span.left().x());
      int fromRight = x.compare(span.right().x());
      if (fromLeft == 0 || fromRight == 0) {
        return false;
      }
      met += fromLeft > 0 && fromRight < 0 ? 1 : 0;
    }
    int before = arcsBelow(span.left(), span.left().right(), y);
    int after = arcsBelow(span.right(), span.right().left(), y);
    return met == Math.abs(before - after);
  }

  /** Counts the arcs on one side of a line that end below y, which is no point of the curve. */
  private static int arcsBelow(StatusLine line, List<Integer> side, Rational y) {
    int arcs = side.get(0);
    for (int i = 0; i < line.size(); i++) {
      if (StreamOrder.order(line.points().get(i).y().asReal(), Real.of(y)) < 0) {
        arcs += side.get(i + 1);
      }
    }
    return arcs;
  }
}
