package org.bitroot.curves.internal.sweep;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Finds the node, edge or face at a point. Immutable.
 *
 * <p>A segment tree over the order of the nodes lists each edge in a few places, by height. A query
 * passes log n lists, and keeps the nearest edges below and above it. Only an edge whose height is
 * between those needs geometry, which is so for few in each list.
 */
public final class Locator<S extends Site<S>, P extends Piece<S>> {
  /** A node, an edge or a face, for the dimensions 0, 1 and 2. */
  public record Found(int dimension, int index) {}

  private static final int NO_COLUMN = -2;

  private final PlaneMap<S, P> map;
  private final Orders<S, P> orders;
  private final List<Link<P>> byHeight;

  /** Leaf k stands for the places between node k - 1 and node k. */
  private final int leaves;

  private final int[][] heights;

  /** Indexes a map. */
  public Locator(PlaneMap<S, P> map) {
    this.map = map;
    this.orders = new Orders<>(map.nodes());
    this.byHeight = map.links().stream().sorted(Comparator.comparingInt(Link::height)).toList();
    this.leaves = map.nodes().size() + 1;
    this.heights = new int[2 * leaves][];
    int[] counts = new int[2 * leaves];
    byHeight.forEach(link -> cover(link, list -> counts[list]++));
    Arrays.setAll(heights, list -> new int[counts[list]]);
    for (Link<P> link : Lists.reverse(byHeight)) {
      cover(link, list -> heights[list][--counts[list]] = link.height());
    }
  }

  private void cover(Link<P> link, IntConsumer action) {
    for (int a = leaves + link.from() + 1, b = leaves + link.to() + 1; a < b; a /= 2, b /= 2) {
      if (a % 2 == 1) {
        action.accept(a++);
      }
      if (b % 2 == 1) {
        action.accept(--b);
      }
    }
  }

  /** Returns what holds a point. */
  public Found locate(S site) {
    int node = map.nodes().search(site);
    if (node >= 0) {
      return new Found(0, node);
    }
    int later = -node - 1;
    int column = columnOf(site, later);
    int below = -1;
    int above = byHeight.size();
    for (int list = leaves + later; list > 0; list /= 2) {
      for (int lo = 0, hi = heights[list].length; lo < hi; ) {
        int middle = (lo + hi) >>> 1;
        int height = heights[list][middle];
        int side =
            height < below
                ? 1
                : height > above ? -1 : orders.side(site, column, byHeight.get(height));
        if (side == 0) {
          return new Found(1, byHeight.get(height).index());
        } else if (side > 0) {
          below = Math.max(below, height);
          lo = middle + 1;
        } else {
          above = Math.min(above, height);
          hi = middle;
        }
      }
    }
    return new Found(2, below < 0 ? map.lowestFace(later - 1) : byHeight.get(below).above());
  }

  private int columnOf(S site, int later) {
    Nodes<S> nodes = map.nodes();
    for (int node = Math.max(0, later - 1); node <= Math.min(later, nodes.size() - 1); node++) {
      if (Nodes.compareX(site, nodes.site(node)) == 0) {
        return nodes.column(node);
      }
    }
    return NO_COLUMN;
  }
}
