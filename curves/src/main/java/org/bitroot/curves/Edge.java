package org.bitroot.curves;

/**
 * An open piece of one or more curves between two vertices. It is the graph of a function, or
 * vertical.
 */
public final class Edge extends ArrangementCell {
  Edge(Arrangement arrangement, int index) {
    super(arrangement, arrangement.cells.firstEdge() + index);
  }

  @Override
  public int index() {
    return cell - arrangement.cells.firstEdge();
  }

  /** Returns the half-edge that runs to the right, or upwards if it is vertical. */
  public HalfEdge forward() {
    return new HalfEdge(arrangement, 2 * index());
  }

  /** Returns whether it is a part of a vertical line. */
  public boolean isVertical() {
    return arrangement.map.links().get(index()).piece().isVertical();
  }
}
