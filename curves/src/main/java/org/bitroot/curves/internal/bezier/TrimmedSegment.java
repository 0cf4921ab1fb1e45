package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Real;

/**
 * A part of one curve, or an elliptical arc. Its own parameter is in proportion to the curve's, or
 * to the angle.
 *
 * @param trace one stretch, or some that follow one another on the sectors of an arc
 */
public record TrimmedSegment(List<Trim> trace) implements PathSegment {
  /**
   * Returns an SVG arc. By the specification, it is a line if a radius is zero, and nothing if its
   * ends are one.
   */
  public static PathSegment arc(
      PathPoint from, PathPoint to, Real rx, Real ry, Real degrees, boolean large, boolean sweep) {
    return rx.signum() == 0 || ry.signum() == 0 || from.isAt(to)
        ? new GivenSegment(from, to)
        : new TrimmedSegment(
            Ellipse.arc(from, to, rx.abs(), ry.abs(), degrees, large, sweep).stream()
                .map(Bezier::whole)
                .toList());
  }

  /** Returns whether a stretch, which starts where another ends, is more of the same segment. */
  public static boolean continues(Trim last, Trim next) {
    return last.leadsTo(next) || last.joined(next).isPresent();
  }

  /** Returns the segments of some stretches, each of which starts where the last one ends. */
  public static List<PathSegment> joining(List<Trim> stretches) {
    List<List<Trim>> segments = new ArrayList<>();
    List<Trim> open = new ArrayList<>();
    for (Trim next : stretches) {
      Optional<Trim> joined =
          open.isEmpty() ? Optional.empty() : open.get(open.size() - 1).joined(next);
      if (joined.isPresent()) {
        open.remove(open.size() - 1);
      } else if (open.isEmpty() || !open.get(open.size() - 1).leadsTo(next)) {
        open = new ArrayList<>(1);
        segments.add(open);
      }
      open.add(joined.orElse(next));
    }
    return segments.stream().<PathSegment>map(TrimmedSegment::new).toList();
  }

  private Trim first() {
    return trace.get(0);
  }

  private Trim last() {
    return trace.get(trace.size() - 1);
  }

  @Override
  public boolean isLine() {
    return first().curve().degree() == 1;
  }

  @Override
  public PathPoint end() {
    return last().exit().point();
  }

  @Override
  public List<Trim> outline() {
    return trace;
  }

  @Override
  public Real parameter(int stretch, Cut cut) {
    if (stretch == 0 && cut.t().compare(first().entry().t()) == 0) {
      return Real.ZERO;
    }
    if (stretch == trace.size() - 1 && cut.t().compare(last().exit().t()) == 0) {
      return Real.ONE;
    }
    Real start = measure(first(), first().entry());
    return measure(trace.get(stretch), cut)
        .subtract(start)
        .divide(measure(last(), last().exit()).subtract(start));
  }

  private static Real measure(Trim trim, Cut cut) {
    Ellipse.Sector sector = trim.curve().sector;
    return sector == null ? cut.t().exact() : sector.angle(cut.t().exact());
  }

  @Override
  public PathSegment map(Affine map) {
    return new TrimmedSegment(trace.stream().map(map::of).toList());
  }

  @Override
  public double size() {
    return Math.max(first().curve().size(), last().curve().size());
  }

  @Override
  public void draw(Pen pen, double x, double y) {
    Ellipse.Sector from = first().curve().sector;
    Ellipse.Sector to = last().curve().sector;
    if (from == null || to == null) {
      PathSegment.draw(first().controls(), size(), pen, x, y);
    } else {
      double start = from.angle(first().entry().t().rounded(1));
      double end = to.angle(last().exit().t().rounded(1));
      // The order of the two is the direction, however short the arc is.
      pen.arc(
          from.ellipse(),
          start,
          first().reversed()
              ? Math.min(end, Math.nextDown(start))
              : Math.max(end, Math.nextUp(start)),
          x,
          y);
    }
  }
}
