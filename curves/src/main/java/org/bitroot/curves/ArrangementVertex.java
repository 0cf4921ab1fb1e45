package org.bitroot.curves;

import java.util.List;

/** A point where curves meet, or where one is singular or has a vertical tangent. */
public final class ArrangementVertex extends ArrangementCell {
  ArrangementVertex(Arrangement arrangement, int node) {
    super(arrangement, node);
  }

  @Override
  public int index() {
    return arrangement.indexOfVertex(cell);
  }

  /** Returns the point. */
  public PlanePoint point() {
    return sample();
  }

  /** Returns the number of edges at it, which is 0 for an isolated point. */
  public int degree() {
    return arrangement.map.degree(cell);
  }

  /** Returns the half-edges that start at it, anticlockwise. */
  public List<HalfEdge> leaving() {
    return arrangement.map.leaving(cell).mapToObj(half -> new HalfEdge(arrangement, half)).toList();
  }

  /** Returns the distinct faces that touch it. An isolated point lies within one. */
  public List<Face> faces() {
    return degree() == 0
        ? List.of(arrangement.faces().get(arrangement.map.faceAt(cell)))
        : leaving().stream().map(HalfEdge::face).distinct().toList();
  }
}
