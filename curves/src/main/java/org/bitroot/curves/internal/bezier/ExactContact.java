package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.bezier.Contact.Both;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.lifting.StreamOrder;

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

  private ExactContact(Trim a, Trim b, List<Both> ends) {
    this.a = a;
    this.b = b;
    this.points = new ArrayList<>(ends);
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
    if (!a.curve().equals(b.curve())) {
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
        Scalar t = Scalar.of(root);
        a.cutAt(t, () -> pointAt(a.curve(), t, b.curve())).ifPresent(this::addIfOnSecond);
      }
    } else if (equation[0].signum() == 0) {
      addIfOnSecond(a.start());
    }
  }

  private void addIfOnSecond(Cut cut) {
    if (points.stream().noneMatch(known -> known.first().equals(cut))) {
      on(b, a, cut).ifPresent(theirs -> points.add(new Both(cut, theirs)));
    }
  }

  /**
   * Finds on a stretch the point of another that is on its carrier. A monotone stretch has it at
   * most once.
   */
  private static Optional<Cut> on(Trim target, Trim source, Cut cut) {
    Optional<Cut> same =
        target.curve().equals(source.curve())
            ? target.cutAt(cut.t(), cut::point)
            : Optional.empty();
    return same.or(
        () -> first(target, target.curve().carrier().parametersOf(cut.point()), t -> cut.point()));
  }

  private static Optional<Cut> first(
      Trim trim, List<Real> parameters, Function<Scalar, PathPoint> point) {
    return parameters.stream()
        .map(Scalar::of)
        .flatMap(t -> trim.cutAt(t, () -> point.apply(t)).stream())
        .findFirst();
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
    first(a, a.curve().carrier().singularParameters(), t -> a.curve().at(t).point())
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
    Real middle = Real.of(StreamOrder.between(Optional.of(from.exact()), Optional.of(to.exact())));
    Real earlier = Real.of(StreamOrder.between(Optional.of(from.exact()), Optional.of(middle)));
    return Stream.of(middle, earlier)
        .allMatch(t -> on(b, a, a.curve().at(Scalar.of(t))).isPresent());
  }

  /**
   * Returns a point of one curve that is on another, with the coordinate that a line there keeps.
   */
  private static PathPoint pointAt(Bezier curve, Scalar t, Bezier other) {
    return new PathPoint(
        (other.keeps(0) ? other : curve).coordinate(0, t),
        (other.keeps(1) ? other : curve).coordinate(1, t));
  }

  /**
   * Returns the one crossing whose parameters lie in two balls. They are worked out when they are
   * needed.
   */
  static Both within(Bezier f, Approx first, Bezier g, Approx second) {
    Scalar t = new Scalar(first, () -> parameterWithin(f, first, g, second));
    PathPoint point = pointAt(f, t, g);
    Scalar s = new Scalar(second, () -> inside(g.carrier().parametersOf(point), second).get(0));
    return new Both(new Cut(t, point), new Cut(s, point));
  }

  private static Real parameterWithin(Bezier f, Approx first, Bezier g, Approx second) {
    Real[] equation = g.carrier().equationOn(f.carrier());
    List<Real> candidates =
        inside(
            RealTerms.isZero(equation)
                ? f.carrier().singularParameters()
                : RealTerms.roots(equation, first.lo(), first.hi()),
            first);
    return candidates.stream()
        .filter(
            t ->
                candidates.size() == 1
                    || g.carrier().parametersOf(f.at(Scalar.of(t)).point()).stream()
                        .anyMatch(s -> isInside(s, second)))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the candidates in a ball, of which there is at least one. */
  private static List<Real> inside(List<Real> candidates, Approx ball) {
    return candidates.size() == 1
        ? candidates
        : candidates.stream().filter(t -> isInside(t, ball)).toList();
  }

  private static boolean isInside(Real t, Approx ball) {
    return t.subtract(Real.of(ball.lo())).signum() >= 0
        && t.subtract(Real.of(ball.hi())).signum() <= 0;
  }
}
