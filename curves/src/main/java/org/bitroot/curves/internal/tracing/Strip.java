package org.bitroot.curves.internal.tracing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.Slice;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.StreamOrder;

/**
 * Samples the arcs between two status lines, none of which enters or leaves the window there.
 *
 * <p>A span is halved until each arc has a {@link Corridor} or {@link Fences}. Both proofs still
 * hold when more points of the arc are added to its chord. So all arcs are sampled at the same x,
 * and their polylines keep their order.
 */
final class Strip {
  /** A span, and its arcs that have no chord yet. */
  private record Stretch(Span span, List<Integer> open) {}

  /** The ordinates of the visible arcs over one x inside the strip. */
  record Sample(Rational x, Coordinate line, List<Rational> ys) {}

  private final PlanePolynomial f;
  private final Viewport window;
  private final Tolerance tolerance;
  private final SolverCalls work;
  private final Fences fences;
  private final List<Integer> levels;
  private final List<Sample> samples = new ArrayList<>();

  Strip(
      PlanePolynomial f,
      StatusLine left,
      StatusLine right,
      Viewport window,
      Tolerance tolerance,
      SolverCalls work) {
    this.f = f;
    this.window = window;
    this.tolerance = tolerance;
    this.work = work;
    this.fences = new Fences(f, tolerance, work);
    Span whole = new Span(left, right, 0);
    StatusLine middle = lineAt(middleOf(whole));
    this.levels =
        IntStream.range(
                Rounding.countBelow(middle, window.y0(), false),
                Rounding.countBelow(middle, window.y1(), true))
            .boxed()
            .toList();
    Deque<Stretch> tasks = new ArrayDeque<>();
    if (!levels.isEmpty()) {
      tasks.push(new Stretch(whole, levels));
    }
    while (!tasks.isEmpty()) {
      split(tasks.pop(), tasks);
    }
    samples.sort(Comparator.comparing(Sample::x));
  }

  /** Returns the visible arcs' numbers, from the bottom. */
  List<Integer> levels() {
    return levels;
  }

  /** Returns the samples from left to right: at least one, if any arc is visible. */
  List<Sample> samples() {
    return samples;
  }

  private static Rational middleOf(Span span) {
    return StreamOrder.between(
            Optional.of(span.left().x().stream()), Optional.of(span.right().x().stream()))
        .toRational();
  }

  private StatusLine lineAt(Rational x) {
    return StatusLine.plain(new Slice(f, Coordinate.of(x), 0, work));
  }

  /** Samples the middle of a span, and adds each half in which some arc still has no chord. */
  private void split(Stretch task, Deque<Stretch> tasks) {
    Span span = task.span();
    Rational x = middleOf(span);
    StatusLine middle = lineAt(x);
    List<Rational> ys = Rounding.ordinates(middle, window, tolerance.y());
    samples.add(new Sample(x, middle.x(), levels.stream().map(ys::get).toList()));
    int depth = span.depth() + 1;
    for (Span half :
        List.of(new Span(span.left(), middle, depth), new Span(middle, span.right(), depth))) {
      Corridor corridor = new Corridor(f, half, tolerance);
      List<Integer> open =
          task.open().stream()
              .filter(level -> !corridor.holds(level) && !fences.hold(half, level))
              .toList();
      if (!open.isEmpty()) {
        tasks.push(new Stretch(half, open));
      }
    }
  }
}
