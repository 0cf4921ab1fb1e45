package org.bitroot.curves.paths;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.CurveOptions;
import org.bitroot.curves.internal.paths.CommonPoints;
import org.bitroot.curves.internal.paths.CommonPoints.Passage;
import org.bitroot.isolate.internal.run.Agenda;
import org.bitroot.isolate.internal.run.Run;

/**
 * Where two paths meet, or one meets itself. End points and tangencies count.
 *
 * <p>Segments count from 0 through the whole path. A parameter runs from 0 to 1 along its segment;
 * on an arc it is the share of the angle, and so is seldom algebraic.
 *
 * @param points each once, by x and then y, and none that is on an overlap
 * @param overlaps each of one segment with another, in the order of the first path
 */
public record PathCrossings(List<Point> points, List<Overlap> overlaps) {
  /** A place on a path. */
  public record Position(int segment, Real t) {}

  /**
   * A common point, with all its places on the first path and on the second. For one path, each
   * place of {@code first} comes before one of {@code second}. A joint is a place on both its
   * segments.
   */
  public record Point(Real x, Real y, List<Position> first, List<Position> second) {}

  /** A part of a segment. */
  public record Range(int segment, Real from, Real to) {}

  /**
   * Two ranges with the same points, and with the same point at {@code from}. The first ascends.
   */
  public record Overlap(Range first, Range second) {}

  /** Copies the lists. */
  public PathCrossings {
    points = List.copyOf(points);
    overlaps = List.copyOf(overlaps);
  }

  /**
   * Finds where two paths meet, or one meets itself.
   *
   * @param options of which the threads and the progress count
   * @throws IllegalArgumentException unless there are one or two paths, within {@link
   *     BezierPath#MAX_SEGMENTS}
   */
  public static PathCrossings of(List<BezierPath> paths, CurveOptions options) {
    checkArgument(
        paths.size() == 1 || paths.size() == 2,
        "crossings needs one path or two, but there are %s",
        paths.size());
    BezierPath.checkSize(paths);
    Run run = BezierPath.run(options);
    CommonPoints common = new CommonPoints(paths.stream().map(path -> path.subpaths).toList(), run);
    List<CommonPoints.Shared> shared = common.points();
    Point[] points = new Point[shared.size()];
    Agenda.completeAll(run, points.length, i -> points[i] = point(shared.get(i)));
    return new PathCrossings(
        List.of(points),
        common.overlaps().stream()
            .map(
                o ->
                    new Overlap(
                        range(o.firstFrom(), o.firstTo()), range(o.secondFrom(), o.secondTo())))
            .toList());
  }

  private static Point point(CommonPoints.Shared shared) {
    return new Point(
        shared.point().across.exact(),
        shared.point().up.exact(),
        positions(shared.first()),
        positions(shared.second()));
  }

  private static List<Position> positions(List<Passage> passages) {
    return passages.stream().map(p -> new Position(p.index(), p.parameter())).toList();
  }

  private static Range range(Passage from, Passage to) {
    return new Range(from.index(), from.parameter(), to.parameter());
  }
}
