package org.bitroot.curves;

import com.google.common.graph.ImmutableNetwork;
import com.google.common.graph.NetworkBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bitroot.curves.internal.lifting.Topology;
import org.bitroot.curves.internal.sweep.UnionFind;
import org.jspecify.annotations.Nullable;

/** Joins the events of a curve by arcs. */
final class CurveGraph {
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  CurveGraph(Object curve, Topology topology, List<Fibre> events, List<Integer> counts) {
    for (int i = 0; i <= events.size(); i++) {
      Fibre left = i > 0 ? events.get(i - 1) : null;
      Fibre right = i < events.size() ? events.get(i) : null;
      for (int level = 0; level < counts.get(i); level++) {
        Place arc = Place.column(curve, 2 * i).then(level);
        Vertex source =
            vertex(left, left == null ? -1 : left.line().end(level, false), arc.then(0));
        Vertex target =
            vertex(right, right == null ? -1 : right.line().end(level, true), arc.then(1));
        arcs.add(new Arc(arc, topology, left, right, level, source, target));
      }
      if (right != null) {
        vertices.addAll(right.points());
        for (int level = 0; right.isVertical() && level <= right.points().size(); level++) {
          Place arc = Place.column(curve, 2 * i + 1).then(level);
          Vertex source = vertex(right, level - 1, arc.then(0));
          arcs.add(
              new Arc(
                  arc, topology, right, right, level, source, vertex(right, level, arc.then(1))));
        }
      }
    }
  }

  /** Returns a point of a fibre, or else a new vertex for an end at infinity. */
  private Vertex vertex(@Nullable Fibre fibre, int index, Place end) {

    if (fibre != null && index >= 0 && index < fibre.points().size()) {
      return fibre.points().get(index);
    }
    vertices.add(Vertex.atInfinity(end));
    return vertices.get(vertices.size() - 1);
  }

  ImmutableNetwork<Vertex, Arc> network() {
    ImmutableNetwork.Builder<Vertex, Arc> builder =
        NetworkBuilder.directed().allowsParallelEdges(true).immutable();
    vertices.forEach(builder::addNode);
    arcs.forEach(arc -> builder.addEdge(arc.source(), arc.target(), arc));
    return builder.build();
  }

  /** Counts the connected components by union and find. */
  int components() {
    Map<Vertex, Integer> numbers = new HashMap<>();
    vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    UnionFind groups = new UnionFind(vertices.size());
    arcs.forEach(
        arc ->
            groups.join(
                Objects.requireNonNull(numbers.get(arc.source())),
                Objects.requireNonNull(numbers.get(arc.target()))));

    return (int) IntStream.range(0, vertices.size()).filter(i -> groups.find(i) == i).count();
  }
}
