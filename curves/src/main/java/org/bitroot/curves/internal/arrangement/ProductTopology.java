package org.bitroot.curves.internal.arrangement;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.SharedFactor;
import org.bitroot.curves.internal.arrangement.CurvePiece.Branch;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.StreamOrder;
import org.bitroot.curves.internal.lifting.Topology;
import org.bitroot.curves.internal.sweep.Link;
import org.bitroot.curves.internal.sweep.Nodes;
import org.bitroot.curves.internal.sweep.PlaneMap;

/**
 * The topology of a product, from the arrangement of its factors. Each column is an event. Its
 * points are its nodes and those of the edges that pass over it, which are all known to differ.
 */
public final class ProductTopology {
  private record Stop(FibrePoint point, int left, int right, boolean singular) {}

  private final CurveMap curves;
  private final PlaneMap<CurveSite, CurvePiece> map;
  private final PlanePolynomial product;
  private final Set<Integer> singular = new HashSet<>();

  /** The nodes of each column, the edges that pass over it, and those that start or end on it. */
  private final ListMultimap<Integer, Integer> nodes = ArrayListMultimap.create();

  private final ListMultimap<Integer, Link<CurvePiece>> passing = ArrayListMultimap.create();
  private final int[] starting;
  private final int[] ending;
  private final BitSet vertical = new BitSet();
  private final int[] arcs;

  private ProductTopology(CurveMap curves) {
    this.curves = curves;
    this.map = curves.map();
    this.product = SharedFactor.product(curves.strands.stream().map(Strand::polynomial).toList());
    Nodes<CurveSite> all = map.nodes();
    starting = new int[all.size() + 2];
    ending = new int[all.size() + 2];
    arcs = new int[all.column(all.size()) + 1];
    for (int node = 0; node < all.size(); node++) {
      nodes.put(all.column(node), node);
    }
    map.links().forEach(this::enter);
    for (Strand strand : curves.strands) {
      strand.vertices.entrySet().stream()
          .filter(Map.Entry::getValue)
          .forEach(e -> singular.add(all.nodeOf(e.getKey())));
    }
  }

  /** Analyses the product of some factors. */
  public static Topology of(List<PlanePolynomial> factors, SolverCalls work) {
    ProductTopology builder = new ProductTopology(new CurveMap(List.of(factors), work));
    return new Topology(
        builder.product,
        work.map(builder.arcs.length - 1, builder::line),
        Arrays.stream(builder.arcs).boxed().toList(),
        builder.curves.strands.stream().map(strand -> strand.topology).toList());
  }

  private void enter(Link<CurvePiece> link) {
    int from = map.nodes().column(link.from());
    int to = map.nodes().column(link.to());
    if (from == to) {
      vertical.set(from);
      return;
    }
    starting[link.from() + 1]++;
    ending[link.to() + 1]++;
    for (int column = from + 1; column <= to; column++) {
      arcs[column]++;
      if (column < to) {
        passing.put(column, link);
      }
    }
  }

  private StatusLine line(int column) {
    List<Integer> here = nodes.get(column);
    Coordinate x = map.nodes().site(here.get(0)).abscissa();
    List<Stop> stops = new ArrayList<>();
    Map<Strand, StatusLine> lines = new HashMap<>();
    for (Link<CurvePiece> link : passing.get(column)) {
      Branch branch = (Branch) link.piece();
      stops.add(
          new Stop(
              branch.pointOn(lines.computeIfAbsent(branch.strand, strand -> strand.lineAt(x))),
              1,
              1,
              false));
    }
    for (int node : here) {
      if (map.nodes().isFinite(node)) {
        boolean crossing =
            map.degree(node) != 2
                || singular.contains(node)
                || curves.strandsEndingAt(node).size() > 1;
        stops.add(
            new Stop(
                map.nodes().site(node).point(),
                ending[node + 1],
                starting[node + 1],
                crossing || vertical.get(column)));
      }
    }
    stops.sort(
        (a, b) -> a.equals(b) ? 0 : StreamOrder.order(a.point.y().asReal(), b.point.y().asReal()));
    return new StatusLine(
        product,
        x,
        stops.stream().map(Stop::point).toList(),
        vertical.get(column),
        counts(here, ending, stops.stream().map(Stop::left)),
        counts(here, starting, stops.stream().map(Stop::right)),
        stops.stream().map(Stop::singular).toList());
  }

  /** Puts the arcs that run down and up the line before and after those of the points. */
  private List<Integer> counts(List<Integer> column, int[] byNode, Stream<Integer> points) {
    int first = column.get(0);
    int last = column.get(column.size() - 1);
    List<Integer> counts = new ArrayList<>();
    counts.add(map.nodes().site(first).infinity() < 0 ? byNode[first + 1] : 0);
    points.forEach(counts::add);
    counts.add(map.nodes().site(last).infinity() > 0 ? byNode[last + 1] : 0);
    return counts;
  }
}
