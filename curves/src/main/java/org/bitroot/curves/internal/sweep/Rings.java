package org.bitroot.curves.internal.sweep;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the order of the half-edges round each node, and round the circle at infinity. Edges are
 * given from the bottom up.
 */
final class Rings {
  /** For each node, the half-edges that leave it, anticlockwise from the lowest to the right. */
  final List<int[]> around = new ArrayList<>();

  /** The half-edges that come in from the four sides, each by ascending x or y. */
  private final List<Integer> left = new ArrayList<>();

  private final List<Integer> right = new ArrayList<>();
  private final List<Integer> bottom = new ArrayList<>();
  private final List<Integer> top = new ArrayList<>();

  void left(List<? extends Link<?>> out) {
    out.forEach(link -> left.add(2 * link.index()));
  }

  void right(List<? extends Link<?>> in) {
    in.forEach(link -> right.add(2 * link.index() + 1));
  }

  /**
   * Takes the edges of the next node. Of two that run down an asymptote, the lower is further from
   * it.
   */
  void add(int infinity, List<? extends Link<?>> in, List<? extends Link<?>> out) {
    int[] ring = new int[infinity == 0 ? in.size() + out.size() : 0];
    if (infinity == 0) {
      for (int i = 0; i < ring.length; i++) {
        ring[i] =
            i < out.size() ? 2 * out.get(i).index() : 2 * in.get(ring.length - 1 - i).index() + 1;
      }
    } else {
      List<Integer> side = infinity < 0 ? bottom : top;
      (infinity < 0 ? in : Lists.reverse(in)).forEach(link -> side.add(2 * link.index() + 1));
      (infinity < 0 ? Lists.reverse(out) : out).forEach(link -> side.add(2 * link.index()));
    }
    around.add(ring);
  }

  /** Returns the half-edges that come in from infinity, anticlockwise. */
  List<Integer> frame() {
    List<Integer> frame = new ArrayList<>(bottom);
    frame.addAll(right);
    frame.addAll(Lists.reverse(top));
    frame.addAll(Lists.reverse(left));
    return frame;
  }

  /** Returns, for each half-edge, the one that follows it with the same face on its left. */
  int[] successors(int edges) {
    int[] next = new int[2 * edges];
    for (int[] ring : around) {
      for (int i = 0; i < ring.length; i++) {
        next[ring[i] ^ 1] = ring[(i == 0 ? ring.length : i) - 1];
      }
    }
    List<Integer> frame = frame();
    for (int i = 0; i < frame.size(); i++) {
      next[frame.get(i) ^ 1] = frame.get((i + 1) % frame.size());
    }
    return next;
  }
}
