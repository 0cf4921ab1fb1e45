package org.bitroot.curves.internal.sweep;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bitroot.bitstream.Limits;
import org.bitroot.curves.internal.sweep.Link.Part;
import org.bitroot.curves.internal.sweep.Status.Slot;
import org.bitroot.isolate.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Visits the nodes by x and then y, makes the edges, and finds the faces.
 *
 * <p>The pieces know where they meet, so no node is discovered on the way. A gap between two edges
 * on the sweep line is a part of a face. Two gaps join behind a node from which nothing leaves. The
 * order by x and then y is that of a line which leans a little, so a vertical edge is simply the
 * steepest.
 */
final class PlaneSweep<S extends Site<S>, P extends Piece<S>> {
  final Nodes<S> nodes;
  final List<Link<P>> links = new ArrayList<>();
  final Rings rings = new Rings();
  final List<Trapezoid<P>> trapezoids = new ArrayList<>();

  /** For each node, the face that is above all its edges, and the lowest face just behind it. */
  final int[] faceOver;

  final int[] lowestFace;
  final BitSet unbounded = new BitSet();
  int faces;

  private final Orders<S, P> orders;
  private final Status<P> status = new Status<>();
  private final UnionFind gaps = new UnionFind(1);

  /** By node, from -1 on: the stretches that start there, and a slot of an edge that ends there. */
  private final List<List<Part<P>>> leaving = new ArrayList<>();

  private final List<@Nullable Slot<P>> arriving;
  private @Nullable Link<P> lowest;

  PlaneSweep(List<P> pieces, List<S> lone, Run run) {
    List<S> all = new ArrayList<>(lone);
    pieces.forEach(piece -> all.addAll(piece.sites()));
    nodes = new Nodes<>(all);
    orders = new Orders<>(nodes);
    faceOver = new int[nodes.size()];
    lowestFace = new int[nodes.size()];
    arriving = new ArrayList<>(Collections.nCopies(nodes.size() + 1, null));
    for (int node = -1; node < nodes.size(); node++) {
      leaving.add(new ArrayList<>(2));
    }
    pieces.forEach(this::cut);

    rings.left(start(-1, status.floor, gaps.add()));
    for (int node = 0; node < nodes.size(); node++) {
      Limits.checkpoint();
      run.report((double) node / nodes.size());
      visit(node);
    }
    close(status.floor, nodes.size());
    rings.right(end(status.floor, nodes.size()));
    number();
  }

  private void cut(P piece) {
    List<S> sites = piece.sites();
    long[] stops = new long[sites.size()];
    Arrays.setAll(stops, i -> (long) nodes.nodeOf(sites.get(i)) << 32 | i);
    Arrays.sort(stops);
    int from = -1;
    int start = -1;
    for (long stop : stops) {
      int to = (int) (stop >> 32);
      if (to > from && (from >= 0 || piece.isEndlessLeft())) {
        leaving.get(from + 1).add(new Part<>(piece, start, (int) stop, from, to));
      }
      start = to > from ? (int) stop : start;
      from = to;
    }
    if (piece.isEndlessRight()) {
      leaving.get(from + 1).add(new Part<>(piece, start, -1, from, nodes.size()));
    }
  }

  private void visit(int node) {
    Slot<P> under = slotUnder(node);
    close(under, node);
    List<Link<P>> in = end(under, node);
    int over = in.isEmpty() ? under.gap : in.get(in.size() - 1).above;
    int infinity = nodes.site(node).infinity();
    boolean last = leaving.get(node + 1).isEmpty();
    // No face reaches round the end of a vertical line or of an asymptote.
    if (infinity < 0) {
      under.gap = last ? over : gaps.add();
    } else if (infinity == 0 && last) {
      gaps.join(under.gap, over);
    }
    rings.add(infinity, in, start(node, under, infinity > 0 && !last ? gaps.add() : over));
    faceOver[node] = over;
    lowestFace[node] = status.floor.gap;
  }

  /** Returns the highest slot whose edge passes below a node. */
  private Slot<P> slotUnder(int node) {
    Slot<P> slot = arriving.set(node, null);
    if (slot == null) {
      S site = nodes.site(node);
      return status.highestBelow(
          link ->
              (site.infinity() != 0 ? site.infinity() : orders.side(site, nodes.column(node), link))
                  > 0);
    }
    while (slot.link != null && slot.link.to() == node) {
      slot = Objects.requireNonNull(slot.lower);
    }
    return slot;
  }

  /** Removes the edges that end at a node, and returns them from the bottom up. */
  private List<Link<P>> end(Slot<P> under, int node) {
    List<Link<P>> ended = new ArrayList<>(2);
    for (Slot<P> slot = under.upper;
        slot != null && slot.link != null && slot.link.to() == node;
        slot = slot.upper) {
      close(slot, node);
      ended.add(slot.link);
    }
    for (int i = 0; i < ended.size(); i++) {
      status.remove(Objects.requireNonNull(under.upper));
    }
    return ended;
  }

  /** Adds the edges that start at a node, and returns them from the bottom up. */
  private List<Link<P>> start(int node, Slot<P> under, int gapOver) {
    List<Part<P>> parts = leaving.set(node + 1, List.of());
    List<Link<P>> started = new ArrayList<>(parts.size());
    Slot<P> slot = under;
    for (List<Part<P>> same : bundles(parts)) {
      Link<P> link = new Link<>(links.size(), same);
      checkState(
          same.stream().allMatch(part -> part.to() == link.to()), "an overlap is cut in two ways");
      links.add(link);
      started.add(link);
      if (!slot.equals(under)) {
        setGap(slot, gaps.add());
      }
      link.below = slot.gap;
      enlist(link, slot.link);
      slot = status.insertAbove(slot, link);
      slot.since = node;
      arriving.set(link.to(), slot);
    }
    if (!started.isEmpty()) {
      setGap(slot, gapOver);
    } else if (node < 0) {
      gaps.join(under.gap, gapOver);
    }
    return started;
  }

  private void setGap(Slot<P> slot, int gap) {
    slot.gap = gap;
    Objects.requireNonNull(slot.link).above = gap;
  }

  private Collection<List<Part<P>>> bundles(List<Part<P>> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? List.of() : List.of(parts);
    }
    Map<Part<P>, List<Part<P>>> bundles = new TreeMap<>(orders::leaving);
    for (Part<P> part : parts) {
      bundles.computeIfAbsent(part, unused -> new ArrayList<>(1)).add(part);
    }
    return bundles.values();
  }

  /** Puts an edge just after the one below it, in a list that none ever leaves. */
  private void enlist(Link<P> link, @Nullable Link<P> lower) {
    link.higher = lower == null ? lowest : lower.higher;
    if (lower == null) {
      lowest = link;
    } else {
      lower.higher = link;
    }
  }

  /** Ends the trapezoid above a slot. */
  private void close(Slot<P> slot, int node) {
    if (nodes.column(slot.since) < nodes.column(node)) {
      Link<P> upper = slot.upper == null ? null : slot.upper.link;
      trapezoids.add(new Trapezoid<>(slot.link, upper, slot.since, node, slot.gap));
    }
    slot.since = node;
  }

  /** Puts faces in the place of gaps. */
  private void number() {
    checkState(status.floor.upper == null, "an edge has crossed another between nodes");
    int[] face = gaps.numbered();
    faces = Arrays.stream(face).max().orElseThrow() + 1;
    int height = 0;
    for (Link<P> link = lowest; link != null; link = link.higher) {
      link.height = height++;
      link.below = face[link.below];
      link.above = face[link.above];
    }
    Arrays.setAll(faceOver, node -> face[faceOver[node]]);
    Arrays.setAll(lowestFace, node -> face[lowestFace[node]]);
    trapezoids.replaceAll(
        t -> new Trapezoid<>(t.lower(), t.upper(), t.from(), t.to(), face[t.face()]));
    for (Trapezoid<P> t : trapezoids) {
      if (reachesInfinity(t.lower()) || reachesInfinity(t.upper())) {
        unbounded.set(t.face());
      }
    }
  }

  private boolean reachesInfinity(@Nullable Link<P> link) {
    return link == null || !nodes.isFinite(link.from()) || !nodes.isFinite(link.to());
  }
}
