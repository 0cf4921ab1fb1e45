package org.bitroot.curves.paths;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.CurveOptions;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.internal.algebra.Once;
import org.bitroot.curves.internal.bezier.Affine;
import org.bitroot.curves.internal.bezier.GreenArea;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.Subpath;
import org.bitroot.curves.internal.bezier.Trim;
import org.bitroot.curves.internal.bezier.Turn;
import org.bitroot.curves.internal.filter.Extents;
import org.bitroot.curves.internal.paths.Overlay;
import org.bitroot.curves.internal.paths.Overlay.Operand;
import org.bitroot.curves.internal.paths.Overlay.Outline;
import org.bitroot.curves.internal.paths.PathMaker;
import org.bitroot.curves.internal.paths.PathReader;
import org.bitroot.curves.internal.paths.PathText;
import org.bitroot.isolate.internal.run.Run;

/**
 * A path of lines, quadratic and cubic Bézier curves and elliptical arcs, with exact coordinates
 * and a fill rule. Immutable and thread-safe. {@code equals} compares identities.
 *
 * <pre>{@code
 * BezierPath arch = BezierPath.parse("M0 0C0 8 8 8 8 0Z");
 * BezierPath cut = arch.difference(BezierPath.parse("M2 2A3 3 0 1 1 6 2Z"));
 * System.out.println(cut + " has the area " + cut.area().doubleValue());
 * }</pre>
 *
 * <p>For filling, each subpath is closed by a line. The result of an operation has no part without
 * area, winds once anticlockwise round each of its points, and consists of exact parts of the given
 * segments. So a chain of operations never rounds.
 *
 * <p>There is no assumption of general position. Work obeys the calling thread's {@link
 * org.bitroot.bitstream.Limits}. Only numbers that are not algebraic, or a turn by an odd angle,
 * can leave a tie open, which throws {@link org.bitroot.bitstream.UndecidedException}.
 */
public final class BezierPath {
  /** The most segments in a path that is read or built, and in all operands of one operation. */
  public static final int MAX_SEGMENTS = PathMaker.MAX_SEGMENTS;

  /** Where a point lies with respect to the filled area. */
  public enum Location {
    /** In its interior. */
    INSIDE,
    /** On its outline. A spike without area is no part of that. */
    BOUNDARY,
    /** In its exterior. */
    OUTSIDE
  }

  final List<Subpath> subpaths;
  private final FillRule fillRule;
  private final Once<Overlay> faces;
  private final Once<Outline> outline;

  BezierPath(List<Subpath> subpaths, FillRule fillRule) {
    this(subpaths, fillRule, Optional.empty());
  }

  private BezierPath(List<Subpath> subpaths, FillRule fillRule, Optional<Outline> known) {
    Operand operand = new Operand(subpaths, fillRule == FillRule.EVENODD);
    Once<Overlay> own =
        new Once<>(
            () ->
                new Overlay(
                    List.of(operand), PathOperation.UNION.rule(1), run(CurveOptions.defaults())));
    this.subpaths = subpaths;
    this.fillRule = fillRule;
    this.faces = own;
    this.outline = new Once<>(() -> known.orElseGet(() -> own.get().outline()));
  }

  private static BezierPath of(Outline outline) {
    List<Subpath> loops = new ArrayList<>();
    outline.pieces().forEach(loops::addAll);
    return new BezierPath(loops, FillRule.NONZERO, Optional.of(outline));
  }

  static Run run(CurveOptions options) {
    return new Run(
        0,
        options.threads(),
        options
            .progress()
            .<Run.Observer>map(listener -> (run, second, done) -> listener.accept(done))
            .orElse(null));
  }

  /**
   * Reads SVG path data, with the nonzero rule. Decimals are taken exactly, and blank text is the
   * empty path.
   *
   * @throws org.bitroot.isolate.SyntaxException if the text is malformed or past a limit
   */
  public static BezierPath parse(String data) {
    return new BezierPath(PathReader.read(data), FillRule.NONZERO);
  }

  /** Starts a path of exact numbers. */
  public static PathBuilder builder() {
    return new PathBuilder();
  }

  /** Returns the same segments with a fill rule. */
  public BezierPath withFillRule(FillRule rule) {
    return Objects.requireNonNull(rule, "rule") == fillRule ? this : new BezierPath(subpaths, rule);
  }

  /** Returns the fill rule. Both fill the result of an operation alike. */
  public FillRule fillRule() {
    return fillRule;
  }

  /**
   * Returns the number of segments. Each drawing command that was given is one, and so is each Z.
   */
  public int segmentCount() {
    int count = 0;
    for (Subpath subpath : subpaths) {
      count += subpath.segments().size();
    }
    return count;
  }

  /**
   * Returns the exact image under the map from (x, y) to (ax + by + e, cx + dy + f).
   *
   * @throws IllegalArgumentException if the map has no inverse
   */
  public BezierPath transform(Real a, Real b, Real c, Real d, Real e, Real f) {
    Affine map = new Affine(a, b, c, d, e, f);
    return new BezierPath(subpaths.stream().map(subpath -> subpath.map(map)).toList(), fillRule);
  }

  /**
   * Returns the exact image under a turn about the origin, from the x-axis towards the y-axis. Ties
   * among paths that are turned alike are far cheaper to prove than after {@link #transform} with a
   * cosine.
   */
  public BezierPath rotateDegrees(Real degrees) {
    Turn turn = Turn.of(degrees);
    return transform(turn.cos(), turn.sin().negate(), turn.sin(), turn.cos(), Real.ZERO, Real.ZERO);
  }

  /** Returns what either fills. */
  public BezierPath union(BezierPath other) {
    return unionOf(List.of(this, other));
  }

  /** Returns what both fill. */
  public BezierPath intersection(BezierPath other) {
    return combine(PathOperation.INTERSECTION, List.of(this, other), CurveOptions.defaults());
  }

  /** Returns what this fills and the other does not. */
  public BezierPath difference(BezierPath other) {
    return combine(PathOperation.DIFFERENCE, List.of(this, other), CurveOptions.defaults());
  }

  /** Returns what just one of them fills. */
  public BezierPath xor(BezierPath other) {
    return combine(PathOperation.XOR, List.of(this, other), CurveOptions.defaults());
  }

  /** Returns the outline of what this fills, without overlaps and crossings. */
  public BezierPath simplify() {
    return of(outline());
  }

  /** Returns what any of the paths fills, which is faster than one union after another. */
  public static BezierPath unionOf(List<BezierPath> paths) {
    return combine(PathOperation.UNION, paths, CurveOptions.defaults());
  }

  /**
   * Applies an operation to all paths at once. No paths give the empty one.
   *
   * @param options of which the threads and the progress count
   * @throws IllegalArgumentException if the paths have more than {@link #MAX_SEGMENTS} in all
   */
  public static BezierPath combine(
      PathOperation operation, List<BezierPath> paths, CurveOptions options) {
    checkSize(paths);
    List<Operand> operands =
        paths.stream()
            .map(path -> new Operand(path.subpaths, path.fillRule == FillRule.EVENODD))
            .toList();
    return of(new Overlay(operands, operation.rule(paths.size()), run(options)).outline());
  }

  static void checkSize(List<BezierPath> paths) {
    long segments = paths.stream().mapToLong(BezierPath::segmentCount).sum();
    checkArgument(
        segments <= MAX_SEGMENTS,
        "%s segments are too many; the limit is %s",
        segments,
        MAX_SEGMENTS);
  }

  /** Returns where the two paths meet. Open subpaths stay open here. */
  public PathCrossings crossings(BezierPath other) {
    return PathCrossings.of(List.of(this, other), CurveOptions.defaults());
  }

  /** Returns where this path meets itself, other than at the joint of two neighbouring segments. */
  public PathCrossings selfCrossings() {
    return PathCrossings.of(List.of(this), CurveOptions.defaults());
  }

  Outline outline() {
    return outline.get();
  }

  /** Returns whether it fills no area. */
  public boolean isEmpty() {
    return pieces() == 0;
  }

  /**
   * Returns the number of connected components of the interior. Shapes that touch at a point are
   * two.
   */
  public int pieces() {
    return outline().pieces().size();
  }

  /** Returns the number of bounded components of the exterior. */
  public int holes() {
    return outline().holes();
  }

  /**
   * Returns the area that it fills. That is an exact expression, such as a fraction for a polygon,
   * unless the outline has hundreds of crossings; then it gives digits alone.
   */
  public Real area() {
    return GreenArea.of(
        outline().pieces().stream()
            .flatMap(List::stream)
            .flatMap(loop -> loop.outline().stream())
            .toList());
  }

  /**
   * Returns exactly where a point lies. The first call builds an index, which makes the others
   * fast.
   */
  public Location locate(Real x, Real y) {
    return locate(PathPoint.of(x, y));
  }

  private Location locate(PathPoint point) {
    int side = faces.get().locate(point);
    return side > 0 ? Location.INSIDE : side == 0 ? Location.BOUNDARY : Location.OUTSIDE;
  }

  /** Returns whether a point is in the filled area or on its outline. */
  public boolean contains(Real x, Real y) {
    return locate(x, y) != Location.OUTSIDE;
  }

  /**
   * Returns the same for the exact values of two doubles.
   *
   * @throws IllegalArgumentException if one is not finite
   */
  public boolean contains(double x, double y) {
    return locate(PathPoint.of(x, y)) != Location.OUTSIDE;
  }

  /**
   * Returns a rectangle that holds all segments, if there are any. It need not be the smallest.
   *
   * @throws IllegalArgumentException if it is too large for doubles
   */
  public Optional<Rectangle> bounds() {
    return subpaths.stream()
        .flatMap(subpath -> subpath.segments().stream())
        .flatMap(segment -> segment.trace().stream())
        .map(Trim::bounds)
        .reduce(Extents::joined)
        .map(box -> Rectangle.of(box.x0(), box.x1(), box.y0(), box.y1()));
  }

  /**
   * Returns SVG path data with absolute commands, rounded to doubles. The fill rule is no part of
   * it.
   *
   * @throws ArithmeticException if a coordinate is too large for a double
   */
  @Override
  public String toString() {
    PathText text = new PathText();
    subpaths.forEach(subpath -> subpath.draw(text));
    return text.toString();
  }
}
