package org.bitroot.curves;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An edge with a direction. Its face is on its left. Immutable and thread-safe. */
public final class HalfEdge {
  private final Arrangement arrangement;
  private final int half;

  HalfEdge(Arrangement arrangement, int half) {
    this.arrangement = arrangement;
    this.half = half;
  }

  /** Returns the edge. */
  public Edge edge() {
    return new Edge(arrangement, half / 2);
  }

  /** Returns the same edge in the other direction. */
  public HalfEdge twin() {
    return new HalfEdge(arrangement, half ^ 1);
  }

  /** Returns where it starts, unless that is at infinity. */
  public Optional<ArrangementVertex> source() {
    int node = arrangement.map.origin(half);
    return arrangement.map.nodes().isFinite(node)
        ? Optional.of(new ArrangementVertex(arrangement, node))
        : Optional.empty();
  }

  /** Returns where it ends, unless that is at infinity. */
  public Optional<ArrangementVertex> target() {
    return twin().source();
  }

  /** Returns the face on its left. */
  public Face face() {
    return new Face(arrangement, arrangement.map.face(half));
  }

  /**
   * Returns the one that follows it round its face. If this runs to infinity, that comes back from
   * there.
   */
  public HalfEdge next() {
    return new HalfEdge(arrangement, arrangement.map.next(half));
  }

  /** Returns the one that it follows. */
  public HalfEdge previous() {
    return new HalfEdge(arrangement, arrangement.cells.curves().boundaries().previous(half));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HalfEdge that
        && half == that.half
        && arrangement.equals(that.arrangement);
  }

  @Override
  public int hashCode() {
    return half;
  }

  @Override
  public String toString() {
    return edge() + (half % 2 == 0 ? " forward" : " backward");
  }
}
