package org.bitroot.curves.internal.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge, from its earlier node to its later one. Half-edge 2i runs along edge i in that
 * direction, with the face above on its left, and 2i + 1 runs back. A vertical edge counts its left
 * side as above.
 */
public final class Link<P> {
  /**
   * The stretch of a piece between two neighbouring nodes on it.
   *
   * @param start where the earlier node is among the piece's sites, or -1
   * @param end the same for the later node
   */
  public record Part<P>(P piece, int start, int end, int from, int to) {}

  private final int index;
  private final List<Part<P>> parts;

  // Set by the sweep.
  int below;
  int above;
  int height;
  @Nullable Link<P> higher;

  Link(int index, List<Part<P>> parts) {
    this.index = index;
    this.parts = parts;
  }

  /** Returns its number. */
  public int index() {
    return index;
  }

  /** Returns the stretches that coincide here. */
  public List<Part<P>> parts() {
    return parts;
  }

  /** Returns one of the pieces. */
  public P piece() {
    return parts.get(0).piece();
  }

  /** Returns the earlier node. */
  public int from() {
    return parts.get(0).from();
  }

  /** Returns the later node. */
  public int to() {
    return parts.get(0).to();
  }

  /** Returns the face below. */
  public int below() {
    return below;
  }

  /** Returns the face above. */
  public int above() {
    return above;
  }

  /**
   * Returns its place in an order of all edges, in which each comes after those that it passes
   * above.
   */
  public int height() {
    return height;
  }
}
