package org.bitroot.curves;

import com.google.common.graph.ImmutableNetwork;
import java.util.List;
import java.util.Set;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.Topology;
import org.bitroot.curves.internal.tracing.Tolerance;
import org.bitroot.curves.internal.tracing.Tracer;
import org.bitroot.isolate.AlgebraicNumber;

/**
 * The real zero set of a polynomial in x and y, with its certified topology, in the user's own
 * coordinates. Repeated factors count once. Immutable and thread-safe.
 *
 * <pre>{@code
 * Curve curve = Curve.parse("y^2 - x^3 - x^2");
 * System.out.println(curve.components() + " component, singular at " + curve.singularPoints());
 * }</pre>
 *
 * <p>There is no assumption of general position. All work obeys the deadline of the calling
 * thread's {@link org.bitroot.bitstream.Limits}, and interruption. Its precision cap applies only
 * to numbers that are not algebraic. A tie among those that no known identity settles throws {@link
 * org.bitroot.bitstream.UndecidedException}, and {@link #search} then gives what is proven.
 */
public final class Curve {
  private final BivariatePolynomial polynomial;
  private final CurveOptions options;
  private final Topology topology;
  private final Topology essential;
  private final List<Fibre> events;
  private final List<Integer> arcCounts;
  private final CurveGraph graph;
  private final CurveStatistics statistics;

  Curve(
      BivariatePolynomial polynomial,
      CurveOptions options,
      Topology topology,
      CurveStatistics statistics) {
    this.polynomial = polynomial;
    this.options = options;
    this.topology = topology;
    this.essential = topology.events();
    this.events = Fibre.events(polynomial, essential);
    this.arcCounts = List.copyOf(essential.arcs());
    this.graph = new CurveGraph(polynomial, topology, events, arcCounts);
    this.statistics = statistics;
  }

  /**
   * Reads a polynomial as {@link BivariatePolynomial#parse} does, and analyses its curve.
   *
   * @throws IllegalArgumentException if the text is not such a polynomial, or is zero
   */
  public static Curve parse(String text) {
    return of(BivariatePolynomial.parse(text));
  }

  /**
   * Analyses the curve f = 0.
   *
   * @throws IllegalArgumentException if f is zero, or past {@link BivariatePolynomial#MAX_DEGREE}
   */
  public static Curve of(BivariatePolynomial f) {
    return of(f, CurveOptions.defaults());
  }

  /**
   * Analyses the curve f = 0. The options hold for {@link #trace} too.
   *
   * @throws IllegalArgumentException if f is zero, or past {@link BivariatePolynomial#MAX_DEGREE}
   */
  public static Curve of(BivariatePolynomial f, CurveOptions options) {
    return search(f, options).requireCertified();
  }

  /**
   * Analyses the curve f = 0 as far as the precision cap allows.
   *
   * @throws IllegalArgumentException if f is zero, or past {@link BivariatePolynomial#MAX_DEGREE}
   */
  public static CurveSearch search(BivariatePolynomial f, CurveOptions options) {
    return new CurveSearch(f, options);
  }

  /** Returns the polynomial as it was given. */
  public BivariatePolynomial polynomial() {
    return polynomial;
  }

  /**
   * Returns, ascending, the lines with a vertical tangent, a singular point or an asymptote, and
   * those that belong to the curve.
   */
  public List<Fibre> events() {
    return events;
  }

  /** Returns the number of arcs over each open interval before, between and after the events. */
  public List<Integer> arcCounts() {
    return arcCounts;
  }

  /** Returns the number of connected components in the plane. */
  public int components() {
    return graph.components();
  }

  /** Returns the singular points, the isolated ones among them, by x and then y. */
  public List<PlanePoint> singularPoints() {
    return events.stream()
        .flatMap(e -> e.points().stream())
        .filter(Vertex::isSingular)
        .map(Vertex::point)
        .toList();
  }

  /**
   * Returns the graph of the events' points and the arcs between them, directed to the right or
   * upwards. Each unbounded end of an arc has a vertex of its own.
   */
  public ImmutableNetwork<Vertex, Arc> graph() {
    return graph.network();
  }

  /** Returns the fibre over a fraction. */
  public Fibre fibreAt(Rational x) {
    return fibreAt(Coordinate.of(x));
  }

  /** Returns the fibre over an algebraic number. */
  public Fibre fibreAt(AlgebraicNumber x) {
    return fibreAt(Coordinate.of(x));
  }

  /** Returns the fibre over any number. */
  public Fibre fibreAt(Real x) {
    return events.stream()
        .filter(event -> event.x().asReal().equals(x))
        .findFirst()
        .orElseGet(() -> fibreAt(Coordinate.of(x)));
  }

  private Fibre fibreAt(Coordinate x) {
    int event = essential.locate(x);
    return event >= 0
        ? events.get(event)
        : new Fibre(
            Place.column(polynomial, -2 * (event + 1)).at(x),
            topology.lineAt(x, SolverCalls.quiet()));
  }

  /**
   * Returns polylines for the part of the curve in a window. Their number of vertices grows with
   * the inverse square root of the tolerance.
   *
   * @param tolerance the greatest distance from the polylines to the curve, and back
   * @throws IllegalArgumentException unless {@code tolerance} is positive
   */
  public Tracing trace(Rectangle window, Rational tolerance) {
    return trace(window, tolerance, tolerance);
  }

  /**
   * Returns polylines for a window whose axes have different scales, as in a plot. Around each
   * point of the polylines, the ellipse with these half-axes holds a point of the curve, and the
   * other way round.
   *
   * @throws IllegalArgumentException unless both tolerances are positive
   */
  public Tracing trace(Rectangle window, Rational xTolerance, Rational yTolerance) {
    Tracer tracer =
        new Tracer(
            topology, window.viewport(), Tolerance.within(xTolerance, yTolerance), options.start());
    return new Tracing(tracer.polylines(), tracer.lonePoints());
  }

  /** Returns the special functions that the topology rests on; none if it is proven. */
  public Set<String> assumptions() {
    return polynomial.assumptions();
  }

  /** Returns what the analysis cost. */
  public CurveStatistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return polynomial + " = 0";
  }
}
