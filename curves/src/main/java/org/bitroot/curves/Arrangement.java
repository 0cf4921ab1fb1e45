package org.bitroot.curves;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.ImmutableGraph;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitroot.curves.internal.algebra.Factored;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.arrangement.CellSpace;
import org.bitroot.curves.internal.arrangement.CurvePiece;
import org.bitroot.curves.internal.arrangement.CurveSite;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.sweep.PlaneMap;

/**
 * The vertices, edges and faces into which some curves cut the plane. Immutable and thread-safe.
 *
 * <pre>{@code
 * Arrangement two = Arrangement.parse("x^2 + y^2 - 1", "y - x^3");
 * for (Face face : two.faces()) {
 *   System.out.println(face.sample() + " has the signs " + face.signs());
 * }
 * }</pre>
 *
 * <p>There is no assumption of general position. All work obeys the calling thread's {@link
 * org.bitroot.bitstream.Limits}. A tie among numbers that are not algebraic, which no known
 * identity settles, throws {@link org.bitroot.bitstream.UndecidedException}.
 */
public final class Arrangement {
  /** The most curves. */
  public static final int MAX_CURVES = 10_000;

  final CellSpace cells;
  final PlaneMap<CurveSite, CurvePiece> map;
  private final List<BivariatePolynomial> curves;
  private final int[] vertexNodes;
  private final CurveStatistics statistics;

  /** Takes any polynomials. A zero has no curve here. */
  Arrangement(List<Factored> polynomials, SolverCalls work) {
    checkArgument(
        polynomials.size() <= MAX_CURVES,
        "%s curves are too many; the limit is %s",
        polynomials.size(),
        MAX_CURVES);
    this.cells = new CellSpace(polynomials, false, work);
    this.map = cells.curves().map();
    this.curves = polynomials.stream().map(BivariatePolynomial::new).toList();
    this.vertexNodes =
        IntStream.range(0, map.nodes().size()).filter(map.nodes()::isFinite).toArray();
    this.statistics = new CurveStatistics(work);
  }

  /**
   * Reads polynomials as {@link BivariatePolynomial#parseAll} does, and arranges their curves.
   *
   * @throws IllegalArgumentException if a text is no such polynomial, or as {@link #of(List)} does
   */
  public static Arrangement parse(String... texts) {
    return of(BivariatePolynomial.parseAll(texts));
  }

  /**
   * Arranges the curves f = 0.
   *
   * @throws IllegalArgumentException if a polynomial is zero or past {@link
   *     BivariatePolynomial#MAX_DEGREE}, or there are more than {@link #MAX_CURVES}
   */
  public static Arrangement of(List<BivariatePolynomial> curves) {
    return of(curves, CurveOptions.defaults());
  }

  /**
   * Arranges the curves f = 0, with these options.
   *
   * @throws IllegalArgumentException as {@link #of(List)} does
   */
  public static Arrangement of(List<BivariatePolynomial> curves, CurveOptions options) {
    SolverCalls work = options.start();
    for (BivariatePolynomial f : curves) {
      PlanePolynomial curve = f.curve();
      checkArgument(
          curve.totalDegree() > 0 || f.realCoefficient(0, 0).signum() != 0, "a polynomial is zero");
    }
    return new Arrangement(curves.stream().map(BivariatePolynomial::factored).toList(), work);
  }

  /** Returns the polynomials as they were given. A curve's number is its place here. */
  public List<BivariatePolynomial> curves() {
    return curves;
  }

  /** Returns the vertices, by x and then y. */
  public List<ArrangementVertex> vertices() {
    return view(vertexNodes.length, i -> new ArrangementVertex(this, vertexNodes[i]));
  }

  /** Returns the edges. A piece that several curves share is one edge. */
  public List<Edge> edges() {
    return view(map.links().size(), i -> new Edge(this, i));
  }

  /** Returns the faces. The first is unbounded. */
  public List<Face> faces() {
    return view(map.faces(), i -> new Face(this, i));
  }

  private static <T> List<T> view(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  int indexOfVertex(int node) {
    return Arrays.binarySearch(vertexNodes, node);
  }

  /**
   * Returns the cell that holds a point. The first call builds an index; each then takes about a
   * logarithmic number of exact comparisons.
   */
  public ArrangementCell locate(PlanePoint point) {
    int cell = cells.locate(point.spot());
    return switch (cells.dimension(cell)) {
      case 0 -> new ArrangementVertex(this, cell);
      case 1 -> new Edge(this, cell - cells.firstEdge());
      default -> new Face(this, cell - cells.firstFace());
    };
  }

  /** Returns the graph in which two faces are joined if they share an edge. */
  public ImmutableGraph<Face> adjacency() {
    ImmutableGraph.Builder<Face> graph = GraphBuilder.undirected().<Face>immutable();
    List<Face> faces = List.copyOf(faces());
    faces.forEach(graph::addNode);
    map.links().forEach(link -> graph.putEdge(faces.get(link.below()), faces.get(link.above())));
    return graph.build();
  }

  /** Returns the special functions that the result rests on; none if it is proven. */
  public Set<String> assumptions() {
    return curves.stream()
        .flatMap(f -> f.assumptions().stream())
        .collect(ImmutableSortedSet.toImmutableSortedSet(Comparator.<String>naturalOrder()));
  }

  /** Returns what the work cost. */
  public CurveStatistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return vertexNodes.length
        + " vertices, "
        + map.links().size()
        + " edges, "
        + map.faces()
        + " faces";
  }
}
