package org.bitroot.curves.internal.tracing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.StreamOrder;

/** Rounds vertices to within 2^(scale-4), and keeps their order and their side of each edge. */
final class Rounding {
  private Rounding() {}

  /**
   * Returns the ordinates of a line's points. Those on or past the top or bottom go exactly there,
   * and the others stay distinct and strictly between.
   */
  static List<Rational> ordinates(StatusLine line, Viewport window, long scale) {
    int from = countBelow(line, window.y0(), true);
    int to = countBelow(line, window.y1(), false);
    List<Rational> ys = new ArrayList<>(Collections.nCopies(from, window.y0()));
    List<Real> inside = line.ordinates().subList(from, to);
    ys.addAll(between(Real.of(window.y0()), inside, Real.of(window.y1()), scale));
    ys.addAll(Collections.nCopies(line.size() - to, window.y1()));
    return ys;
  }

  /** Returns how many points of a line lie below y, or if {@code orAt}, at most at y. */
  static int countBelow(StatusLine line, Rational y, boolean orAt) {
    List<Real> roots = line.ordinates();
    Univariate along = line.curve().swap().over(y);
    if (line.x().isRootOf(along)) {
      return StreamOrder.indexOf(roots, Real.of(y)) + (orAt ? 1 : 0);
    }
    return (int) roots.stream().filter(root -> StreamOrder.order(root, Real.of(y)) < 0).count();
  }

  /**
   * Rounds numbers that ascend strictly from lo to hi. Each moves by at most a third of the way to
   * a neighbour, so the order holds even if the neighbour is rounded in another call.
   */
  static List<Rational> between(Real lo, List<Real> values, Real hi, long scale) {
    if (values.isEmpty()) {
      return List.of();
    }
    List<Real> all = new ArrayList<>(List.of(lo));
    all.addAll(values);
    all.add(hi);
    for (int bits = Math.toIntExact(Math.max(0, 4 - scale)); ; bits = 2 * bits + 8) {
      List<Dyadic> near = new ArrayList<>();
      for (Real value : all) {
        near.add(Dyadic.of(value.approximate(bits), -bits));
      }
      Dyadic margin = Dyadic.of(2, -bits);
      if (IntStream.range(1, near.size())
          .allMatch(i -> near.get(i).subtract(near.get(i - 1)).compareTo(margin) > 0)) {
        return near.subList(1, near.size() - 1).stream().map(Dyadic::toRational).toList();
      }
    }
  }
}
