package org.bitroot.curves.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.filter.Approx;

/** Chooses a rational point in each face, within its widest trapezoid. Immutable. */
public final class FaceSamples<S extends Site<S>, P extends Piece<S>> {
  /** A point. */
  public record Sample(Rational x, Rational y) {}

  private final Nodes<S> nodes;
  private final List<Trapezoid<P>> widest;

  /** Prepares the faces of a map. */
  public FaceSamples(PlaneMap<S, P> map) {
    nodes = map.nodes();
    Map<Integer, Trapezoid<P>> best = new TreeMap<>();
    for (Trapezoid<P> trapezoid : map.trapezoids()) {
      best.merge(trapezoid.face(), trapezoid, (a, b) -> width(b) > width(a) ? b : a);
    }
    widest = List.copyOf(best.values());
  }

  private double width(Trapezoid<P> trapezoid) {
    return nodes.before(trapezoid.to()) - nodes.after(trapezoid.from());
  }

  /** Returns a point of a face. */
  public Sample of(int face) {
    Trapezoid<P> trapezoid = widest.get(face);
    Rational x = nodes.between(trapezoid.from(), trapezoid.to());
    Optional<P> lower = Optional.ofNullable(trapezoid.lower()).map(Link::piece);
    Optional<P> upper = Optional.ofNullable(trapezoid.upper()).map(Link::piece);
    return new Sample(
        x,
        Room.fraction(
            lower.map(piece -> piece.nearY(Approx.of(x)).hi()).orElse(Double.NEGATIVE_INFINITY),
            upper.map(piece -> piece.nearY(Approx.of(x)).lo()).orElse(Double.POSITIVE_INFINITY),
            () -> lower.map(piece -> piece.yAt(x)),
            () -> upper.map(piece -> piece.yAt(x))));
  }
}
