package org.bitroot.curves;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A vertex, an edge without its ends, or a face of an {@link Arrangement}. The cells are disjoint
 * and cover the plane, and each polynomial has one sign on each. Cells are equal if they are the
 * same cell of the same arrangement. Immutable and thread-safe.
 */
public abstract sealed class ArrangementCell permits ArrangementVertex, Edge, Face {
  final Arrangement arrangement;

  /** Its number among all cells. */
  final int cell;

  ArrangementCell(Arrangement arrangement, int cell) {
    this.arrangement = arrangement;
    this.cell = cell;
  }

  /** Returns its place in the arrangement's list of vertices, edges or faces. */
  public abstract int index();

  /** Returns 0, 1 or 2. */
  public int dimension() {
    return arrangement.cells.dimension(cell);
  }

  /** Returns whether it is bounded. */
  public boolean isBounded() {
    return arrangement.cells.isBounded(cell);
  }

  /** Returns a point of it. An edge's has one rational coordinate, and a face's has two. */
  public PlanePoint sample() {
    return new PlanePoint(arrangement.cells.sample(cell));
  }

  /** Returns the numbers of the curves that it lies on, ascending. */
  public List<Integer> curves() {
    return arrangement.cells.owners(cell).stream().boxed().toList();
  }

  /**
   * Returns the sign on it of one polynomial, as that was given.
   *
   * @throws IndexOutOfBoundsException if there is no such curve
   */
  public int sign(int curve) {
    Objects.checkIndex(curve, arrangement.curves().size());
    return arrangement.cells.owners(cell).get(curve) ? 0 : arrangement.cells.signOff(curve, cell);
  }

  /** Returns the signs of all. */
  public List<Integer> signs() {
    return Collections.unmodifiableList(Ints.asList(arrangement.cells.signs(cell)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ArrangementCell that
        && cell == that.cell
        && arrangement.equals(that.arrangement);
  }

  @Override
  public final int hashCode() {
    return cell;
  }

  @Override
  public String toString() {
    return List.of("vertex ", "edge ", "face ").get(dimension()) + index();
  }
}
