package org.bitroot.curves.internal.tracing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.Line;
import org.bitroot.curves.internal.lifting.Work;
import org.bitroot.isolate.RealRoot;

/**
 * Samples the arcs between two status lines, none of which leaves the window there.
 *
 * <p>A chord is accepted once the curve is proven to miss two parallels, one above it and one
 * below. The arc starts between them, so it stays there. All arcs are sampled at the same x, so
 * their polylines keep their order.
 */
final class Strip {
  /** The arcs over one x. */
  private record Column(Real x, IntFunction<Real> y) {}

  /** The arcs that have no chord yet between two columns. */
  private record Span(Column a, Column b, List<Integer> open, int depth) {}

  /** The ordinates of the visible arcs over one x inside the strip. */
  record Sample(Dyadic x, List<Dyadic> ys) {}

  private final Bivariate f;
  private final long scale;
  private final Work work;
  private final List<Integer> levels = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();

  /** Samples the arcs that lie from y0 to y1, so that each chord is within 2^scale of its arc. */
  Strip(Bivariate f, Line left, Line right, Rational y0, Rational y1, long scale, Work work) {
    this.f = f;
    this.scale = scale;
    this.work = work;
    Dyadic middle = between(left.x().stream(), right.x().stream());
    List<RealRoot> roots = work.roots(f.at(middle.toRational()));
    for (int level = 0; level < roots.size(); level++) {
      Real y = roots.get(level).asReal();
      if (y.subtract(Real.of(y0)).signum() >= 0 && y.subtract(Real.of(y1)).signum() <= 0) {
        levels.add(level);
      }
    }
    if (!levels.isEmpty()) {
      Deque<Span> spans = new ArrayDeque<>();
      spans.push(new Span(column(left, false), column(right, true), levels, 0));
      while (!spans.isEmpty()) {
        split(spans.pop(), spans);
      }
      samples.sort(Comparator.comparing(Sample::x));
    }
  }

  /** Returns the visible arcs' numbers, from the bottom. */
  List<Integer> levels() {
    return levels;
  }

  /** Returns the samples from left to right: at least one, if any arc is visible. */
  List<Sample> samples() {
    return samples;
  }

  private static Column column(Line line, boolean fromLeft) {
    return new Column(
        line.x().stream(), level -> line.slice().roots().get(line.end(level, fromLeft)).asReal());
  }

  private static Dyadic between(Real a, Real b) {
    return Coordinate.between(Optional.of(a), Optional.of(b));
  }

  /** Samples the middle of a span, and adds each half in which some arc still has no chord. */
  private void split(Span span, Deque<Span> spans) {
    Dyadic x = between(span.a().x(), span.b().x());
    List<RealRoot> roots = work.roots(f.at(x.toRational()));
    Column middle = new Column(Real.of(x), level -> roots.get(level).asReal());
    samples.add(new Sample(x, ordered(levels.stream().map(middle.y()::apply).toList(), scale)));
    for (List<Column> half : List.of(List.of(span.a(), middle), List.of(middle, span.b()))) {
      List<Integer> open = unproven(half.get(0), half.get(1), span.open(), span.depth());
      if (!open.isEmpty()) {
        spans.push(new Span(half.get(0), half.get(1), open, span.depth() + 1));
      }
    }
  }

  /** Returns ascending numbers to within 2^(scale-4) each, and fine enough to stay distinct. */
  static List<Dyadic> ordered(List<Real> values, long scale) {
    for (int bits = (int) Math.max(0, 4 - scale); ; bits = 2 * bits + 8) {
      List<Dyadic> near = new ArrayList<>();
      for (Real value : values) {
        near.add(Dyadic.of(value.approximate(bits), -bits));
      }
      Dyadic margin = Dyadic.of(2, -bits);
      if (IntStream.range(1, near.size())
          .allMatch(i -> near.get(i).subtract(near.get(i - 1)).compareTo(margin) > 0)) {
        return near;
      }
    }
  }

  /** Returns the arcs whose chords from a to b are not proven. */
  private List<Integer> unproven(Column a, Column b, List<Integer> open, int depth) {
    // The tested interval holds the true one, and exceeds it by a small share of its length.
    Dyadic length;
    long unit = Math.min(0, scale - 8);
    Dyadic lo;
    Dyadic hi;
    do {
      unit -= 8 + Math.abs(unit) / 8;
      lo = Dyadic.of(a.x().enclose((int) -unit).lo().floorScaled(unit), unit);
      hi = Dyadic.of(b.x().enclose((int) -unit).hi().ceilScaled(unit), unit);
      length = hi.subtract(lo);
    } while (length.floorLog2() < unit + 16);
    Corridor corridor = new Corridor(f, lo, hi, unit);
    // The offset varies, so that no other arc can stay in the way at every depth.
    Dyadic offset = Dyadic.of(128L + depth * 79L % 128, scale - 10);
    List<Integer> failed = new ArrayList<>();
    for (int level : open) {
      Dyadic start = Dyadic.of(a.y().apply(level).approximate((int) -unit), unit);
      Dyadic end = Dyadic.of(b.y().apply(level).approximate((int) -unit), unit);
      // Where the true ends lie inside [lo, hi], the chord must still be near the arc's ends.
      boolean gentle =
          end.subtract(start)
                  .abs()
                  .scaleByPowerOfTwo(unit + 2)
                  .compareTo(length.scaleByPowerOfTwo(scale - 5))
              <= 0;
      if (!(gentle
          && corridor.isClear(start.add(offset), end.add(offset))
          && corridor.isClear(start.subtract(offset), end.subtract(offset)))) {
        failed.add(level);
      }
    }
    return failed;
  }
}
