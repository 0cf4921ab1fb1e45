package org.bitroot.curves.internal.sweep;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The edges on the sweep line from the bottom up, as a linked list that is also a treap. The lowest
 * slot has no edge. Only {@link #highestBelow} compares anything.
 */
final class Status<P> {
  /** The place of an edge, and of the gap above it. */
  static final class Slot<P> {
    final @Nullable Link<P> link;
    @Nullable Slot<P> lower;
    @Nullable Slot<P> upper;

    /** The gap's number, and the node since which it has had the same two edges. */
    int gap;

    int since = -1;

    private final int priority;
    private @Nullable Slot<P> parent;
    private @Nullable Slot<P> left;
    private @Nullable Slot<P> right;

    private Slot(@Nullable Link<P> link, int priority) {
      this.link = link;
      this.priority = priority;
    }
  }

  /** Also the root, since no priority is higher. */
  final Slot<P> floor = new Slot<>(null, Integer.MAX_VALUE);

  private final SplittableRandom priorities = new SplittableRandom(1);

  /** Returns the highest slot whose edge passes a test, which the lower ones pass too. */
  Slot<P> highestBelow(Predicate<Link<P>> isBelow) {
    Slot<P> best = floor;
    Slot<P> slot = floor.right;
    while (slot != null) {
      boolean below = isBelow.test(Objects.requireNonNull(slot.link));
      best = below ? slot : best;
      slot = below ? slot.right : slot.left;
    }
    return best;
  }

  Slot<P> insertAbove(Slot<P> lower, Link<P> link) {
    Slot<P> slot = new Slot<>(link, priorities.nextInt());
    Slot<P> upper = lower.upper;
    slot.lower = lower;
    slot.upper = upper;
    lower.upper = slot;
    if (upper != null) {
      upper.lower = slot;
    }
    if (lower.right == null || upper == null) {
      lower.right = slot;
      slot.parent = lower;
    } else {
      upper.left = slot;
      slot.parent = upper;
    }
    while (slot.priority > Objects.requireNonNull(slot.parent).priority) {
      raise(slot);
    }
    return slot;
  }

  void remove(Slot<P> slot) {
    while (slot.left != null && slot.right != null) {
      raise(slot.left.priority > slot.right.priority ? slot.left : slot.right);
    }
    replace(slot, slot.left == null ? slot.right : slot.left);
    Objects.requireNonNull(slot.lower).upper = slot.upper;
    if (slot.upper != null) {
      slot.upper.lower = slot.lower;
    }
  }

  /** Rotates a slot above its parent. */
  private void raise(Slot<P> slot) {
    Slot<P> parent = Objects.requireNonNull(slot.parent);
    replace(parent, slot);
    boolean wasLeft = slot.equals(parent.left);
    Slot<P> inner = wasLeft ? slot.right : slot.left;
    if (wasLeft) {
      parent.left = inner;
      slot.right = parent;
    } else {
      parent.right = inner;
      slot.left = parent;
    }
    parent.parent = slot;
    if (inner != null) {
      inner.parent = parent;
    }
  }

  private void replace(Slot<P> old, @Nullable Slot<P> fresh) {
    Slot<P> parent = Objects.requireNonNull(old.parent);
    if (old.equals(parent.left)) {
      parent.left = fresh;
    } else {
      parent.right = fresh;
    }
    if (fresh != null) {
      fresh.parent = parent;
    }
  }
}
