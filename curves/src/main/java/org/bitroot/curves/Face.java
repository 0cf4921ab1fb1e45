package org.bitroot.curves;

import java.util.List;
import org.bitroot.curves.internal.sweep.Boundaries;
import org.bitroot.curves.internal.sweep.FaceSamples;

/** A connected component of the plane without the curves. */
public final class Face extends ArrangementCell {
  Face(Arrangement arrangement, int index) {
    super(arrangement, arrangement.cells.firstFace() + index);
  }

  @Override
  public int index() {
    return cell - arrangement.cells.firstFace();
  }

  /** Returns the {@link #sample} as fractions. */
  public Tracing.Point rationalSample() {
    FaceSamples.Sample sample = arrangement.cells.curves().faceSample(index());
    return new Tracing.Point(sample.x(), sample.y());
  }

  /**
   * Returns the half-edges round it, anticlockwise. Those of an unbounded face go by way of
   * infinity, and there are none if no curve goes there.
   */
  public List<HalfEdge> outerBoundary() {
    return halfEdges(boundaries().outer(index()));
  }

  /** Returns the half-edges round each connected group of edges within it, clockwise. */
  public List<List<HalfEdge>> holes() {
    return boundaries().holes(index()).stream().map(this::halfEdges).toList();
  }

  /** Returns the vertices within it that have no edge. */
  public List<ArrangementVertex> isolatedPoints() {
    return boundaries().isolated(index()).stream()
        .map(node -> new ArrangementVertex(arrangement, node))
        .toList();
  }

  private Boundaries boundaries() {
    return arrangement.cells.curves().boundaries();
  }

  private List<HalfEdge> halfEdges(List<Integer> cycle) {
    return cycle.stream().map(half -> new HalfEdge(arrangement, half)).toList();
  }
}
