package org.bitroot.curves.internal.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bitroot.bitstream.Limits;

/**
 * The outlines of a set of bounded faces, with the edges between them. Each connected piece of its
 * interior has one loop round it and one round each hole. A loop is a list of half-edges with the
 * set on their left, and passes no node twice.
 */
public final class Contours {
  private final PlaneMap<?, ?> map;
  private final BitSet chosen;
  private final UnionFind parts;

  /** Takes the chosen faces. */
  public Contours(PlaneMap<?, ?> map, BitSet chosen) {
    this.map = map;
    this.chosen = chosen;
    this.parts = new UnionFind(map.faces());
    for (Link<?> link : map.links()) {
      if (!isBoundary(2 * link.index())) {
        parts.join(link.below(), link.above());
      }
    }
  }

  private boolean isBoundary(int half) {
    return chosen.get(map.face(half)) != chosen.get(map.face(half ^ 1));
  }

  /** Returns the number of connected parts of the set's interior, or else of its exterior. */
  public int count(boolean inside) {
    int count = 0;
    for (int face = 0; face < map.faces(); face++) {
      count += chosen.get(face) == inside && parts.find(face) == face ? 1 : 0;
    }
    return count;
  }

  /** Returns the loops of each piece, the outer one first. */
  public List<List<List<Integer>>> pieces() {
    Map<Integer, List<List<Integer>>> pieces = new LinkedHashMap<>();
    BitSet seen = new BitSet();
    // The first half-edge of a piece is the lowest at its earliest node, and so on the outer loop.
    for (int start = 0; start < 2 * map.links().size(); start += 2) {
      if (!seen.get(start) && isBoundary(start) && chosen.get(map.face(start))) {
        walk(
            start,
            seen,
            pieces.computeIfAbsent(parts.find(map.face(start)), unused -> new ArrayList<>()));
      }
    }
    return List.copyOf(pieces.values());
  }

  /** Walks one cycle, and splits off a loop whenever it returns to a node. */
  private void walk(int start, BitSet seen, List<List<Integer>> loops) {
    Limits.checkpoint();
    int place = loops.size();
    List<Integer> path = new ArrayList<>();
    Map<Integer, Integer> visited = new HashMap<>();
    for (int half = start; !seen.get(half); half = following(half)) {
      seen.set(half);
      visited.put(map.origin(half), path.size());
      path.add(half);
      Integer earlier = visited.get(map.origin(half ^ 1));
      if (earlier != null) {
        List<Integer> loop = path.subList(earlier, path.size());
        loop.forEach(step -> visited.remove(map.origin(step)));
        loops.add(loop.get(0) == start ? place : loops.size(), List.copyOf(loop));
        loop.clear();
      }
    }
  }

  private int following(int half) {
    int next = map.next(half);
    while (!isBoundary(next)) {
      next = map.next(next ^ 1);
    }
    return next;
  }
}
