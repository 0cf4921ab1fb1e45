package org.bitroot.curves;

import java.util.Optional;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.Topology;
import org.jspecify.annotations.Nullable;

/**
 * An edge of a curve's graph: the graph of a function between two neighbouring events, or a part of
 * a vertical line. Arcs are equal if the polynomials of their curves are, and they are the same
 * piece. Immutable.
 */
public final class Arc {
  /** Where a point lies with respect to an arc. */
  public enum Position {
    /** Below it. */
    BELOW,
    /** On it, or on one of its ends. */
    ON,
    /** Above it. */
    ABOVE
  }

  private final Place place;
  private final Topology topology;
  private final @Nullable Fibre left;
  private final @Nullable Fibre right;
  private final int level;
  private final Vertex source;
  private final Vertex target;

  /** A vertical arc has the same fibre on both sides. */
  Arc(
      Place place,
      Topology topology,
      @Nullable Fibre left,
      @Nullable Fibre right,
      int level,
      Vertex source,
      Vertex target) {
    this.place = place;
    this.topology = topology;
    this.left = left;
    this.right = right;
    this.level = level;
    this.source = source;
    this.target = target;
  }

  /** Returns the left end, or the lower end of a vertical arc. */
  public Vertex source() {
    return source;
  }

  /** Returns the right end, or the upper end of a vertical arc. */
  public Vertex target() {
    return target;
  }

  /** Returns the event at the left end, unless the arc comes from x = -∞. */
  public Optional<Fibre> leftEvent() {
    return Optional.ofNullable(left);
  }

  /** Returns the event at the right end, unless the arc runs to x = +∞. */
  public Optional<Fibre> rightEvent() {
    return Optional.ofNullable(right);
  }

  /** Returns the number of arcs below this one, between the same events or on the same line. */
  public int level() {
    return level;
  }

  /** Returns whether this is a part of a vertical line. */
  public boolean isVertical() {
    return left != null && left.equals(right);
  }

  /** Returns whether a point's x lies between the arc's ends, those included. */
  public boolean spans(PlanePoint point) {
    Coordinate x = point.spot().x();
    return (left == null || left.line().x().compare(x) <= 0)
        && (right == null || x.compare(right.line().x()) <= 0);
  }

  /**
   * Returns exactly where a point lies. On an asymptote, it is below an arc that runs upwards.
   *
   * @throws IllegalArgumentException unless the arc {@link #spans} the point
   */
  public Position locate(PlanePoint point) {
    if (!spans(point)) {
      throw new IllegalArgumentException("the point is not within the arc's range of x");
    }
    if (isVertical()) {
      boolean below = !source.isAtInfinity() && point.compareY(source.point()) < 0;
      return below
          ? Position.BELOW
          : !target.isAtInfinity() && point.compareY(target.point()) > 0
              ? Position.ABOVE
              : Position.ON;
    }
    Coordinate x = point.spot().x();
    StatusLine line = topology.lineAt(x, SolverCalls.quiet());
    int index = line.end(level, left == null || left.line().x().compare(x) < 0);
    int order =
        index < 0 ? 1 : index == line.size() ? -1 : point.spot().compareY(line.points().get(index));
    return order < 0 ? Position.BELOW : order == 0 ? Position.ON : Position.ABOVE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arc that && place.equals(that.place);
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }

  @Override
  public String toString() {
    return source + " to " + target;
  }
}
