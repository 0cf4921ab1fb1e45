package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.bezier.Contact.Both;
import org.jspecify.annotations.Nullable;

/**
 * Finds the common points of two stretches in any position.
 *
 * <p>One curve's equation, along the other, is a polynomial of degree up to 9 whose roots are the
 * candidates. If it is zero, the two lie on one algebraic curve. They can then meet only at an end
 * of one, at that curve's singular point, or along an overlap between two such ends.
 */
final class ExactContact {
  private final Trim a;
  private final Trim b;
  private final List<Both> points;
  private final int likeness;

  private ExactContact(Trim a, Trim b, List<Both> ends) {
    this.a = a;
    this.b = b;
    this.points = new ArrayList<>(ends);
    this.likeness = a.curve().likeness(b.curve());
  }

  /** Takes the ends that the two are known to share. */
  static Contact of(Trim a, Trim b, List<Both> ends) {
    Limits.checkpoint();
    if (a.isPoint() && b.isPoint()) {
      return new Contact(ends, List.of());
    }
    // The lower degree has the shorter equation, but a point has none.
    if (b.isPoint() || (!a.isPoint() && b.curve().degree() > a.curve().degree())) {
      Contact other = of(b, a, ends.stream().map(Both::swapped).toList());
      return new Contact(
          other.points().stream().map(Both::swapped).toList(),
          ascending(other.overlap().stream().map(Both::swapped).toList()));
    }
    ExactContact search = new ExactContact(a, b, ends);
    if (search.likeness == 0) {
      Real[] equation = b.curve().carrier().equationOn(a.curve().carrier());
      if (!RealTerms.isZero(equation)) {
        search.addRoots(equation);
        return new Contact(search.points, List.of());
      }
    }
    return search.onOneCarrier();
  }

  private void addRoots(Real[] equation) {
    if (!a.isPoint()) {
      for (Real root :
          RealTerms.roots(equation, a.start().t().near().lo(), a.end().t().near().hi())) {
        Scalar t = Scalar.of(root, () -> RealTerms.integers(equation));
        a.cutAt(t, () -> pointAt(a.curve(), t, b.curve(), null)).ifPresent(this::addIfOnSecond);
      }
    } else if (equation[0].signum() == 0) {
      addIfOnSecond(a.start());
    }
  }

  private void addIfOnSecond(Cut cut) {
    if (points.stream().noneMatch(known -> known.first().equals(cut))) {
      boolean inner = !cut.equals(a.start()) && !cut.equals(a.end());
      on(b, a, cut)
          .ifPresent(
              theirs ->
                  points.add(new Both(inner ? new Cut(cut.t(), theirs.point()) : cut, theirs)));
    }
  }

  /**
   * Finds on a stretch the point of another that is on its carrier. A monotone stretch has it at
   * most once.
   */
  private Optional<Cut> on(Trim target, Trim source, Cut cut) {
    if (likeness != 0) {
      Optional<Cut> same =
          target.cutAt(likeness > 0 ? cut.t() : Scalar.ONE.subtract(cut.t()), cut::point);
      if (same.isPresent()) {
        return same;
      }
    }
    Carrier carrier = target.curve().carrier();
    Scalar.Equation equation =
        !cut.t().hasEquation()
            ? Scalar.Equation.NONE
            : () ->
                RealTerms.integers(source.curve().carrier().equationOn(carrier))
                    .or(
                        () ->
                            cut.point()
                                .across
                                .equation()
                                .flatMap(p -> carrier.parameterEquation(0, p)));
    return first(
        target,
        carrier.parametersOf(cut.point()).stream().map(t -> Scalar.of(t, equation)),
        t -> cut.point());
  }

  private static Optional<Cut> first(
      Trim trim, Stream<Scalar> parameters, Function<Scalar, PathPoint> point) {
    return parameters.flatMap(t -> trim.cutAt(t, () -> point.apply(t)).stream()).findFirst();
  }

  private Contact onOneCarrier() {
    addIfOnSecond(a.start());
    addIfOnSecond(a.end());
    if (a.isPoint()) {
      return new Contact(points, List.of());
    }
    for (Cut end : List.of(b.start(), b.end())) {
      if (points.stream().noneMatch(known -> known.second().equals(end))) {
        on(a, b, end).ifPresent(mine -> points.add(new Both(mine, end)));
      }
    }
    List<Both> ends = ascending(points);
    if (ends.size() == 2 && overlapBetween(ends.get(0).first().t(), ends.get(1).first().t())) {
      return new Contact(ends, ends);
    }
    first(
            a,
            a.curve().carrier().singularParameters().stream().map(Scalar::of),
            t -> a.curve().at(t).point())
        .ifPresent(this::addIfOnSecond);
    return new Contact(points, List.of());
  }

  private static List<Both> ascending(List<Both> points) {
    return points.stream().sorted((p, q) -> p.first().t().compare(q.first().t())).toList();
  }

  /** Of two points between, at most one is singular. */
  private boolean overlapBetween(Scalar from, Scalar to) {
    if (a.curve().degree() == 1) {
      return true;
    }
    Scalar middle = from.shortBefore(to);
    return Stream.of(middle, from.shortBefore(middle))
        .allMatch(t -> on(b, a, a.curve().at(t)).isPresent());
  }

  /**
   * Returns a point of one curve that is on another, with the coordinate that a line there keeps.
   */
  static PathPoint pointAt(Bezier curve, Scalar t, Bezier other, @Nullable ClearCrossing origin) {
    return new PathPoint(
        (other.keeps(0) ? other : curve).coordinate(0, t),
        (other.keeps(1) ? other : curve).coordinate(1, t),
        origin);
  }
}
