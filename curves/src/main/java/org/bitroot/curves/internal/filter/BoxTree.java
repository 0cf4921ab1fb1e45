package org.bitroot.curves.internal.filter;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import org.bitroot.bitstream.Limits;

/** Finds the boxes that meet a given one. Immutable. */
public final class BoxTree {
  private static final int LEAF = 12;

  private final List<Extents> boxes;

  /** The boxes' numbers. A node stands for a range of them, and its children for the halves. */
  private final int[] order;

  /** The box around each node, numbered as in a heap. */
  private final Extents[] around;

  /** Indexes the boxes. */
  public BoxTree(List<Extents> boxes) {
    this.boxes = boxes;
    this.order = new int[boxes.size()];
    this.around = new Extents[4 * order.length / LEAF + 2];
    Arrays.setAll(order, i -> i);
    if (order.length > 0) {
      build(1, 0, order.length);
    }
  }

  private void build(int node, int from, int to) {
    Extents all = boxes.get(order[from]);
    for (int i = from + 1; i < to; i++) {
      all = all.joined(boxes.get(order[i]));
    }
    around[node] = all;
    if (to - from > LEAF) {
      Limits.checkpoint();
      sort(from, to);
      build(2 * node, from, (from + to) >>> 1);
      build(2 * node + 1, (from + to) >>> 1, to);
    }
  }

  /** Sorts roughly, along the axis on which the middles spread more. Any order would be correct. */
  private void sort(int from, int to) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (int i = from; i < to; i++) {
      xs.accept(middle(order[i], true));
      ys.accept(middle(order[i], false));
    }
    boolean across = xs.getMax() - xs.getMin() >= ys.getMax() - ys.getMin();
    DoubleSummaryStatistics spread = across ? xs : ys;
    double scale = 0x1p30 / (spread.getMax() - spread.getMin());
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      keys[i - from] =
          (long) (int) ((middle(order[i], across) - spread.getMin()) * scale) << 32 | order[i];
    }
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i - from];
    }
  }

  private double middle(int index, boolean across) {
    Extents box = boxes.get(index);
    double twice = across ? box.x0() + box.x1() : box.y0() + box.y1();
    return Double.isFinite(twice) ? twice : 0;
  }

  /** Calls an action with the number of each box that meets this one. */
  public void forEachMeeting(Extents box, IntConsumer action) {
    if (order.length > 0) {
      visit(1, 0, order.length, box, action);
    }
  }

  private void visit(int node, int from, int to, Extents box, IntConsumer action) {
    if (!around[node].meets(box)) {
      return;
    }
    if (to - from > LEAF) {
      visit(2 * node, from, (from + to) >>> 1, box, action);
      visit(2 * node + 1, (from + to) >>> 1, to, box, action);
      return;
    }
    for (int i = from; i < to; i++) {
      if (boxes.get(order[i]).meets(box)) {
        action.accept(order[i]);
      }
    }
  }
}
