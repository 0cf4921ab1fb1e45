package org.bitroot.curves.internal.arrangement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.sweep.Link;
import org.bitroot.curves.internal.sweep.Nodes;
import org.bitroot.curves.internal.sweep.PlaneMap;
import org.bitroot.curves.internal.sweep.Trapezoid;

/**
 * A maximal interval of the x that a set of cells has a point over.
 *
 * @param lo empty for -∞
 * @param hi empty for +∞
 */
public record Shadow(
    Optional<Coordinate> lo, boolean hasLo, Optional<Coordinate> hi, boolean hasHi) {
  /**
   * Returns the intervals, ascending. Place 2c + 1 is column c, and the places beside it the open
   * ranges.
   */
  public static List<Shadow> of(CellSpace space, BitSet set) {
    PlaneMap<CurveSite, CurvePiece> map = space.curves().map();
    Nodes<CurveSite> nodes = map.nodes();
    BitSet places = new BitSet();
    int[] nodeOfColumn = new int[nodes.column(nodes.size())];
    for (int node = 0; node < nodes.size(); node++) {
      nodeOfColumn[nodes.column(node)] = node;
      if (set.get(node)) {
        places.set(2 * nodes.column(node) + 1);
      }
    }
    for (Link<CurvePiece> link : map.links()) {
      if (set.get(space.firstEdge() + link.index())) {
        cover(places, nodes.column(link.from()), nodes.column(link.to()));
      }
    }
    // A face is connected, so it covers all between its first and its last column.
    Map<Integer, int[]> spans = new HashMap<>();
    for (Trapezoid<CurvePiece> t : map.trapezoids()) {
      if (set.get(space.firstFace() + t.face())) {
        spans.merge(
            t.face(),
            new int[] {t.from(), t.to()},
            (a, b) -> new int[] {Math.min(a[0], b[0]), Math.max(a[1], b[1])});
      }
    }
    spans.values().forEach(span -> cover(places, nodes.column(span[0]), nodes.column(span[1])));

    IntFunction<Optional<Coordinate>> x =
        column ->
            column < 0 || column == nodeOfColumn.length
                ? Optional.empty()
                : Optional.of(nodes.site(nodeOfColumn[column]).abscissa());
    List<Shadow> intervals = new ArrayList<>();
    for (int from = places.nextSetBit(0), to; from >= 0; from = places.nextSetBit(to + 1)) {
      to = places.nextClearBit(from) - 1;
      intervals.add(
          new Shadow(
              x.apply(Math.floorDiv(from - 1, 2)), from % 2 == 1, x.apply(to / 2), to % 2 == 1));
    }
    return intervals;
  }

  private static void cover(BitSet places, int from, int to) {
    if (from == to) {
      places.set(2 * from + 1);
    } else {
      places.set(2 * from + 2, 2 * to + 1);
    }
  }
}
