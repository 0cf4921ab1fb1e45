package org.bitroot.curves.internal.sweep;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The boundary cycles and the isolated nodes of each face. Immutable. */
public final class Boundaries {
  private final int[] next;
  private final int[] previous;
  private final int[] outer;
  private final ListMultimap<Integer, Integer> holes = ArrayListMultimap.create();
  private final ListMultimap<Integer, Integer> isolated = ArrayListMultimap.create();

  /**
   * A cycle through infinity is an outer one. Any other is first met at its earliest node, and is a
   * hole just if it passes above all edges there.
   */
  public Boundaries(PlaneMap<?, ?> map) {
    next = new int[2 * map.links().size()];
    previous = new int[next.length];
    outer = new int[map.faces()];
    Arrays.setAll(next, map::next);
    Arrays.fill(previous, -1);
    Arrays.fill(outer, -1);
    for (int half : map.frame()) {
      if (visit(half)) {
        outer[map.face(half)] = half;
      }
    }
    for (int node = 0; node < map.nodes().size(); node++) {
      int[] forward = map.leaving(node).filter(half -> half % 2 == 0).toArray();
      if (map.nodes().isFinite(node) && map.degree(node) == 0) {
        isolated.put(map.faceAt(node), node);
      }
      for (int i = forward.length - 1; i >= 0; i--) {
        boolean fresh = visit(forward[i]);
        if (fresh && i == forward.length - 1) {
          holes.put(map.face(forward[i]), forward[i]);
        } else if (fresh) {
          outer[map.face(forward[i])] = forward[i];
        }
      }
    }
  }

  /** Walks a cycle, and returns whether that is new. */
  private boolean visit(int start) {
    boolean fresh = previous[start] < 0;
    for (int half = start; previous[next[half]] < 0; half = next[half]) {
      previous[next[half]] = half;
    }
    return fresh;
  }

  /** Returns the half-edge that one follows. */
  public int previous(int half) {
    return previous[half];
  }

  /** Returns the cycle round a face, which is empty if the face has all of infinity. */
  public List<Integer> outer(int face) {
    return outer[face] < 0 ? List.of() : cycle(outer[face]);
  }

  /** Returns the cycles round what lies within a face. */
  public List<List<Integer>> holes(int face) {
    return holes.get(face).stream().map(this::cycle).toList();
  }

  /** Returns the nodes within a face that have no edge. */
  public List<Integer> isolated(int face) {
    return isolated.get(face);
  }

  private List<Integer> cycle(int start) {
    List<Integer> cycle = new ArrayList<>(List.of(start));
    for (int half = next[start]; half != start; half = next[half]) {
      cycle.add(half);
    }
    return cycle;
  }
}
