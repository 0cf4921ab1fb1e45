package org.bitroot.curves;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.algebra.Once;
import org.bitroot.curves.internal.arrangement.CellSpace;
import org.bitroot.curves.internal.arrangement.Condition;
import org.bitroot.curves.internal.arrangement.PointSpace;
import org.bitroot.curves.internal.arrangement.Shadow;
import org.bitroot.curves.internal.arrangement.Sketcher;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.tracing.Tolerance;
import org.bitroot.isolate.Interpretation;
import org.bitroot.isolate.RealRoot;

/**
 * A set of points in the plane that is made from polynomial equations and inequalities. It is exact
 * down to single points: a strict inequality leaves out just its curve. Immutable and thread-safe.
 *
 * <pre>{@code
 * Region lens = Region.parse("x^2 + y^2 <= 1 and (x - 1)^2 + y^2 < 1");
 * System.out.println(lens.components().size() + " piece, over " + lens.projectX());
 * }</pre>
 *
 * <p>Making and combining regions does no geometry. The first question to a region arranges all its
 * curves, under the limits of the thread that asks, and may throw what {@link Arrangement#of(List)}
 * does. To combine two whose formulas name an axis differently throws {@code
 * IllegalArgumentException}.
 */
public final class Region {
  /** How a polynomial compares with zero. */
  public enum Relation {
    /** f &lt; 0. */
    LESS(Sign.NEGATIVE),
    /** f ≤ 0. */
    AT_MOST(Sign.NEGATIVE, Sign.ZERO),
    /** f = 0. */
    EQUAL(Sign.ZERO),
    /** f ≠ 0. */
    NOT_EQUAL(Sign.NEGATIVE, Sign.POSITIVE),
    /** f ≥ 0. */
    AT_LEAST(Sign.ZERO, Sign.POSITIVE),
    /** f &gt; 0. */
    GREATER(Sign.POSITIVE);

    private final ImmutableSet<Sign> signs;

    Relation(Sign... signs) {
      this.signs = ImmutableSet.copyOf(signs);
    }
  }

  /**
   * A connected component.
   *
   * @param dimension the highest that any part of it has
   * @param sample a point of it; for the dimension 2, a rational one in its interior
   */
  public record Component(int dimension, boolean isBounded, PlanePoint sample) {}

  /**
   * An interval of the real line, which may be a single point. The ends' multiplicities have no
   * meaning.
   *
   * @param lo empty for -∞
   * @param hi empty for +∞
   */
  public record Interval(
      Optional<RealRoot> lo, boolean includesLo, Optional<RealRoot> hi, boolean includesHi) {
    @Override
    public String toString() {
      return (includesLo ? "[" : "(")
          + lo.map(end -> String.valueOf(end.doubleValue())).orElse("-inf")
          + ", "
          + hi.map(end -> String.valueOf(end.doubleValue())).orElse("inf")
          + (includesHi ? "]" : ")");
    }
  }

  private final Condition condition;
  private final CurveOptions options;

  /** What its formulas call the two axes; empty where they say nothing. */
  private final List<String> axes;

  private final Once<Arrangement> arrangement;
  private final Once<BitSet> cells;

  private Region(Condition condition, List<String> axes, CurveOptions options) {
    Once<Arrangement> arranged =
        new Once<>(() -> new Arrangement(condition.polynomials(), options.start()));
    this.condition = condition;
    this.options = options;
    this.axes = axes;
    this.arrangement = arranged;
    this.cells = new Once<>(() -> condition.on(arranged.get().cells));
  }

  /**
   * Reads a formula: {@code < <= > >= = !=} between polynomials or quotients of them, in chains
   * too, joined by {@code and}, {@code or} and {@code not}. A comparison is false where one of its
   * divisors is zero. The variables are as in {@link BivariatePolynomial#parse}.
   *
   * @throws IllegalArgumentException if the text is no such formula, or past a limit
   */
  public static Region parse(String formula) {
    List<String> axes = new ArrayList<>(Interpretation.ofFormula(formula).variables());
    while (axes.size() < 2) {
      axes.add(axes.size() == 1 && axes.get(0).equalsIgnoreCase("y") ? 0 : axes.size(), "");
    }
    return new Region(Condition.parse(formula), axes, CurveOptions.defaults());
  }

  /** Returns the points where a polynomial compares with zero in this way. */
  public static Region where(BivariatePolynomial f, Relation relation) {
    return new Region(
        Condition.test(f.factored(), relation.signs), List.of("", ""), CurveOptions.defaults());
  }

  /**
   * Returns the same set with other options. Operations keep those of the region that they are
   * called on.
   */
  public Region withOptions(CurveOptions options) {
    return new Region(condition, axes, Objects.requireNonNull(options, "options"));
  }

  /** Returns the points that are in either. */
  public Region union(Region other) {
    return new Region(condition.or(other.condition), axesWith(other), options);
  }

  /** Returns the points that are in both. */
  public Region intersection(Region other) {
    return new Region(condition.and(other.condition), axesWith(other), options);
  }

  private List<String> axesWith(Region other) {
    List<String> both = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      String mine = axes.get(axis);
      String theirs = other.axes.get(axis);
      checkArgument(
          mine.isEmpty() || theirs.isEmpty() || mine.equals(theirs),
          "the regions have %s and %s on one axis; write both with x and y",
          mine,
          theirs);
      both.add(mine.isEmpty() ? theirs : mine);
    }
    return both;
  }

  /** Returns the points that are in this and not in the other. */
  public Region difference(Region other) {
    return intersection(other.complement());
  }

  /** Returns all other points. */
  public Region complement() {
    return new Region(condition.not(), axes, options);
  }

  /** Returns this with its boundary. That may be less than weak inequalities would give. */
  public Region closure() {
    return new Region(condition.closure(), axes, options);
  }

  /** Returns this without its boundary. */
  public Region interior() {
    return complement().closure().complement();
  }

  /** Returns whether a point belongs. */
  public boolean contains(PlanePoint point) {
    return condition.isPointwise()
        ? !condition.on(new PointSpace(point.spot())).isEmpty()
        : cells.get().get(arrangement().cells.locate(point.spot()));
  }

  /** Returns whether each point of another region belongs. */
  public boolean contains(Region other) {
    return complement().intersection(other).isEmpty();
  }

  /** Returns whether no point belongs. */
  public boolean isEmpty() {
    return cells.get().isEmpty();
  }

  /** Returns whether two regions have the same points. {@code equals} only compares identities. */
  public boolean isSameSet(Region other) {
    return difference(other).union(other.difference(this)).isEmpty();
  }

  /** Returns the connected components. */
  public List<Component> components() {
    CellSpace space = arrangement().cells;
    List<Component> components = new ArrayList<>();
    for (List<Integer> members : space.components(cells.get())) {
      int highest = members.get(members.size() - 1);
      components.add(
          new Component(
              space.dimension(highest),
              members.stream().allMatch(space::isBounded),
              new PlanePoint(space.sample(highest))));
    }
    return List.copyOf(components);
  }

  /** Returns the x for which some y belongs, as maximal intervals that ascend. */
  public List<Interval> projectX() {
    return intervals(arrangement().cells, cells.get());
  }

  /** Returns the y for which some x belongs, in the same way. */
  public List<Interval> projectY() {
    CellSpace swapped = new CellSpace(condition.polynomials(), true, options.start());
    return intervals(swapped, condition.on(swapped));
  }

  private static List<Interval> intervals(CellSpace space, BitSet set) {
    return Shadow.of(space, set).stream()
        .map(
            s ->
                new Interval(
                    s.lo().map(Coordinate::root),
                    s.hasLo(),
                    s.hi().map(Coordinate::root),
                    s.hasHi()))
        .toList();
  }

  /**
   * Returns the arrangement of its polynomials. Each cell of that is wholly in the region or wholly
   * out.
   */
  public Arrangement arrangement() {
    return arrangement.get();
  }

  /**
   * Returns polygons, lines and points for the part in a window. The tolerances are as in {@link
   * Curve#trace(Rectangle, Rational, Rational)}.
   *
   * @throws IllegalArgumentException unless both tolerances are positive
   */
  public RegionTracing trace(Rectangle window, Rational xTolerance, Rational yTolerance) {
    return new RegionTracing(
        new Sketcher(
            condition,
            window.viewport(),
            Tolerance.within(xTolerance, yTolerance),
            options.start()));
  }

  /** Returns the special functions that its answers rest on; none if they are proven. */
  public Set<String> assumptions() {
    return condition.polynomials().stream()
        .flatMap(f -> f.assumptions().stream())
        .collect(ImmutableSortedSet.toImmutableSortedSet(Comparator.<String>naturalOrder()));
  }

  @Override
  public String toString() {
    return "Region of " + condition.polynomials().size() + " polynomials";
  }
}
