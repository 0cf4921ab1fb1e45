package org.bitroot.curves.internal.arrangement;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.sweep.Link;
import org.bitroot.curves.internal.sweep.Nodes;
import org.bitroot.curves.internal.sweep.PlaneMap;
import org.bitroot.curves.internal.tracing.Corner;
import org.bitroot.curves.internal.tracing.Tolerance;
import org.bitroot.curves.internal.tracing.Tracer;
import org.bitroot.curves.internal.tracing.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Polylines for some edges, all of which lie in a window.
 *
 * <p>An edge gets a vertex at each x at which the {@link Tracer} of its strand has one, which
 * proves the tolerance. More points of the edge keep that. So wherever a vertex is on the wrong
 * side of the polyline above or below it, that gets a vertex at the same x, until all are in order.
 */
final class EdgeChords {
  /** A ball this much below the tolerance serves as a coordinate. */
  private static final int NEAR_BITS = 24;

  /** Otherwise this many bits are drawn, which is more than a double keeps of them. */
  private static final int FINE_BITS = 64;

  /** A vertex, with its exact x. */
  private record Stop(Rational y, Supplier<Coordinate> x) {}

  private final PlaneMap<CurveSite, CurvePiece> map;
  private final Viewport window;
  private final Tolerance tolerance;
  private final Map<Integer, Corner> corners = new HashMap<>();
  private final Map<Integer, Rational> columns = new HashMap<>();
  private final Map<Integer, NavigableMap<Rational, Stop>> chords = new HashMap<>();

  EdgeChords(
      CurveMap curves, BitSet edges, Viewport window, Tolerance tolerance, SolverCalls work) {
    this.map = curves.map();
    this.window = window;
    this.tolerance = tolerance;
    List<Link<CurvePiece>> links =
        edges.stream()
            .mapToObj(map.links()::get)
            .filter(link -> !link.piece().isVertical())
            .toList();
    List<Strand> strands = links.stream().map(EdgeChords::strand).distinct().toList();
    SolverCalls each = strands.size() > 1 ? work.alone() : work;
    List<NavigableMap<Rational, Coordinate>> found =
        work.map(strands.size(), i -> abscissae(strands.get(i), each));
    Map<Strand, NavigableMap<Rational, Coordinate>> samples = new HashMap<>();
    IntStream.range(0, strands.size()).forEach(i -> samples.put(strands.get(i), found.get(i)));
    links.forEach(link -> start(link, Objects.requireNonNull(samples.get(strand(link)))));
    untangle(edges);
  }

  private static Strand strand(Link<CurvePiece> link) {
    return ((CurvePiece.Branch) link.piece()).strand;
  }

  private NavigableMap<Rational, Coordinate> abscissae(Strand strand, SolverCalls work) {
    NavigableMap<Rational, Coordinate> xs = new TreeMap<>();
    if (strand.polynomial().totalDegree() > 1) {
      new Tracer(strand.topology, window, tolerance, work)
          .abscissae()
          .forEach(x -> xs.put(rounded(x.stream(), tolerance.x()), x));
    }
    return xs;
  }

  private void start(Link<CurvePiece> link, NavigableMap<Rational, Coordinate> samples) {
    Limits.checkpoint();
    NavigableMap<Rational, Stop> chord = new TreeMap<>();
    chords.put(link.index(), chord);
    Corner from = corner(link.from());
    Corner to = corner(link.to());
    chord.put(from.x(), new Stop(from.y(), map.nodes().site(link.from())::abscissa));
    chord.put(to.x(), new Stop(to.y(), map.nodes().site(link.to())::abscissa));
    if (from.x().compareTo(to.x()) < 0) {
      samples.subMap(from.x(), false, to.x(), false).forEach((near, x) -> add(link, near, () -> x));
    }
    // Two edges with the same ends must not become one chord.
    if (chord.size() == 2 && strand(link).polynomial().totalDegree() > 1) {
      Rational middle = map.nodes().between(link.from(), link.to());
      if (from.x().compareTo(middle) < 0 && middle.compareTo(to.x()) < 0) {
        add(link, middle, () -> Coordinate.of(middle));
      }
    }
  }

  /**
   * Adds the point over an x if that is strictly between the edge's ends, and returns whether it
   * is.
   */
  private boolean add(Link<CurvePiece> link, Rational near, Supplier<Coordinate> exact) {
    Coordinate x = exact.get();
    Approx ball = Approx.of(x.stream());
    if (order(ball, x, link.from()) <= 0 || order(ball, x, link.to()) >= 0) {
      return false;
    }
    Rational y =
        rounded(
            link.piece().nearY(ball), () -> link.piece().pointAt(x).y().asReal(), tolerance.y());
    chord(link).put(near, new Stop(clamped(y, window.y0(), window.y1()), exact));
    return true;
  }

  private int order(Approx ball, Coordinate x, int node) {
    CurveSite site = map.nodes().site(node);
    Sign rough = ball.compare(site.nearX());
    return rough == Sign.UNKNOWN ? x.compare(site.abscissa()) : Nodes.number(rough);
  }

  /** Checks each two edges that are ever neighbours among those drawn, until nothing changes. */
  private void untangle(BitSet drawn) {
    List<List<Link<CurvePiece>>> pairs = neighbours(drawn);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (List<Link<CurvePiece>> pair : pairs) {
        Limits.checkpoint();
        changed |= mend(pair.get(0), pair.get(1), -1);
        changed |= mend(pair.get(1), pair.get(0), 1);
      }
    }
  }

  private List<List<Link<CurvePiece>>> neighbours(BitSet drawn) {
    ListMultimap<Integer, Link<CurvePiece>> byNode =
        MultimapBuilder.treeKeys().arrayListValues().build();
    for (Link<CurvePiece> link : drawn.stream().mapToObj(map.links()::get).toList()) {
      if (!link.piece().isVertical()) {
        byNode.put(link.from(), link);
        byNode.put(link.to(), link);
      }
    }
    NavigableSet<Link<CurvePiece>> line = new TreeSet<>(Comparator.comparingInt(Link::height));
    Set<List<Link<CurvePiece>>> pairs = new LinkedHashSet<>();
    for (Collection<Link<CurvePiece>> links : byNode.asMap().values()) {
      links.stream().filter(link -> !line.remove(link)).toList().forEach(line::add);
      for (Link<CurvePiece> link : links) {
        boolean present = line.contains(link);
        addPair(pairs, line.lower(link), present ? link : line.higher(link));
        addPair(pairs, present ? link : null, line.higher(link));
      }
    }
    return List.copyOf(pairs);
  }

  private static <T> void addPair(Set<List<T>> pairs, @Nullable T lower, @Nullable T upper) {
    if (lower != null && upper != null) {
      pairs.add(List.of(lower, upper));
    }
  }

  /** Gives the other edge a vertex at each of the first's that is not on this side of it. */
  private boolean mend(Link<CurvePiece> first, Link<CurvePiece> other, int side) {
    NavigableMap<Rational, Stop> theirs = chord(other);
    boolean changed = false;
    for (Map.Entry<Rational, Stop> vertex :
        chord(first).subMap(theirs.firstKey(), theirs.lastKey()).entrySet()) {
      Map.Entry<Rational, Stop> a = Objects.requireNonNull(theirs.floorEntry(vertex.getKey()));
      Map.Entry<Rational, Stop> b = Objects.requireNonNull(theirs.higherEntry(vertex.getKey()));
      Rational rise =
          b.getValue().y.subtract(a.getValue().y).multiply(vertex.getKey().subtract(a.getKey()));
      Rational height =
          vertex.getValue().y.subtract(a.getValue().y).multiply(b.getKey().subtract(a.getKey()));
      if (!a.getKey().equals(vertex.getKey()) && height.subtract(rise).signum() != side) {
        changed |= add(other, vertex.getKey(), vertex.getValue().x);
      }
    }
    return changed;
  }

  private NavigableMap<Rational, Stop> chord(Link<CurvePiece> link) {
    return Objects.requireNonNull(chords.get(link.index()));
  }

  /** Returns the vertices of a half-edge's polyline. */
  List<Corner> along(int half) {
    Link<CurvePiece> link = map.links().get(half / 2);
    List<Corner> points = new ArrayList<>(List.of(corner(link.from())));
    Corner last = corner(link.to());
    if (points.get(0).x().compareTo(last.x()) < 0) {
      chord(link)
          .subMap(points.get(0).x(), false, last.x(), false)
          .forEach((x, stop) -> points.add(new Corner(x, stop.y)));
    }
    points.add(last);
    return half % 2 == 0 ? points : Lists.reverse(points);
  }

  /** Returns a node, rounded. */
  Corner corner(int node) {
    return corners.computeIfAbsent(node, this::round);
  }

  private Corner round(int node) {
    CurveSite site = map.nodes().site(node);
    Rational x =
        columns.computeIfAbsent(
            map.nodes().column(node), unused -> rounded(site.x(), tolerance.x()));
    Rational y = rounded(site.point().y().asReal(), tolerance.y());
    return new Corner(clamped(x, window.x0(), window.x1()), clamped(y, window.y0(), window.y1()));
  }

  private static Rational clamped(Rational value, Rational lo, Rational hi) {
    return value.max(lo).min(hi);
  }

  private static Rational rounded(Approx near, Supplier<Real> exact, long scale) {
    return near.radius() < Math.scalb(1.0, Ints.saturatedCast(scale - NEAR_BITS))
        ? Rational.of(near.mid())
        : rounded(exact.get(), scale);
  }

  private static Rational rounded(Real x, long scale) {
    int bits = Math.toIntExact(Math.max(0, FINE_BITS - scale));
    return x.exact().orElseGet(() -> Dyadic.of(x.approximate(bits), -bits).toRational());
  }
}
