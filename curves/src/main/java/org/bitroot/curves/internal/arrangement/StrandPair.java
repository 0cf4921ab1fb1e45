package org.bitroot.curves.internal.arrangement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.SharedFactor;
import org.bitroot.curves.internal.arrangement.CurvePiece.Branch;
import org.bitroot.curves.internal.arrangement.CurveSite.Rank;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.filter.SimpleRoots;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.EventCandidate;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.lifting.PairProjection;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StreamOrder;
import org.jspecify.annotations.Nullable;

/**
 * Finds the common points of two strands.
 *
 * <p>Over a simple real root of their resultant, where a leading coefficient is not zero, they have
 * just one common point, which is so real. If the balls of just one ordinate of each overlap there,
 * that is the point. This is tried with the resultant in doubles, then with the exact one. What is
 * left takes subresultants.
 */
final class StrandPair {
  /** A site that a branch must get. */
  record Hit(Branch branch, CurveSite site) {}

  private final Strand f;
  private final Strand g;
  private volatile @Nullable PairProjection exact;

  /** The strand of lower degree has the cheaper fibres. */
  StrandPair(Strand a, Strand b) {
    boolean swap = b.polynomial().degree() < a.polynomial().degree();
    this.f = swap ? b : a;
    this.g = swap ? a : b;
  }

  /** Adds the hits, or else returns false if the two have a common factor. */
  boolean intersect(List<Hit> hits, SolverCalls work) {
    int before = hits.size();
    if (work.isAuto() && inDoubles(hits)) {
      return true;
    }
    hits.subList(before, hits.size()).clear();
    if (SharedFactor.of(f.polynomial(), g.polynomial()).divisor().degree() > 0) {
      return false;
    }
    for (EventCandidate candidate : projection(work).candidates()) {
      Approx x = Approx.of(candidate.x().stream());
      if (!isOutside(x) && !match(x, candidate::x, candidate.order() == 1, hits)) {
        lift(candidate, hits, work);
      }
    }
    return true;
  }

  private boolean inDoubles(List<Hit> hits) {
    double lo = Math.max(f.box.x0(), g.box.x0());
    double hi = Math.min(f.box.x1(), g.box.x1());
    Optional<List<Approx>> roots =
        f.near.resultant(g.near).flatMap(r -> SimpleRoots.covering(r, lo, hi));
    for (Approx x : roots.orElse(List.of())) {
      if (!isOutside(x)
          && !match(x, () -> projection(SolverCalls.quiet()).rootIn(x.lo(), x.hi()), true, hits)) {
        return false;
      }
    }
    return roots.isPresent();
  }

  private boolean isOutside(Approx x) {
    return x.hi() < Math.max(f.box.x0(), g.box.x0()) || x.lo() > Math.min(f.box.x1(), g.box.x1());
  }

  /** Returns whether balls settle what happens over a root of the resultant. */
  private boolean match(Approx x, Supplier<Coordinate> abscissa, boolean simple, List<Hit> hits) {
    int first = f.stripOf(x);
    int second = g.stripOf(x);
    Optional<List<Approx>> ys = first < 0 || second < 0 ? Optional.empty() : f.nearFibre(x);
    Optional<List<Approx>> zs = ys.isEmpty() ? Optional.empty() : g.nearFibre(x);
    if (ys.isEmpty() || zs.isEmpty() || !(x.radius() < Double.POSITIVE_INFINITY)) {
      return false;
    }
    List<Hit> found = new ArrayList<>(2);
    for (int i = 0; i < ys.get().size(); i++) {
      for (int j = 0; j < zs.get().size(); j++) {
        Approx y = ys.get().get(i);
        Approx z = zs.get().get(j);
        if (y.mayEqual(z)) {
          CurveSite site =
              CurveSite.near(
                  x, y.radius() < z.radius() ? y : z, abscissa, new Rank(f, i), new Rank(g, j));
          found.add(new Hit(f.branch(first, i), site));
          found.add(new Hit(g.branch(second, j), site));
        }
      }
    }
    return found.isEmpty() || (simple && found.size() == 2 && hits.addAll(found));
  }

  private void lift(EventCandidate candidate, List<Hit> hits, SolverCalls work) {
    Coordinate x = candidate.x();
    List<FibrePoint> points = f.lineAt(x).points();
    List<Real> others = g.lineAt(x).ordinates();
    for (int i = 0; i < points.size() && !others.isEmpty(); i++) {
      if (projection(work).isCommon(points.get(i), candidate, work)) {
        int j = StreamOrder.indexOf(others, points.get(i).y().asReal());
        CurveSite site = CurveSite.of(points.get(i), List.of(new Rank(f, i), new Rank(g, j)));
        f.through(x, i).ifPresent(branch -> hits.add(new Hit(branch, site)));
        g.through(x, j).ifPresent(branch -> hits.add(new Hit(branch, site)));
      }
    }
  }

  private PairProjection projection(SolverCalls work) {
    PairProjection known = exact;
    if (known == null) {
      known = new PairProjection(f.polynomial(), g.polynomial(), work);
      exact = known;
    }
    return known;
  }
}
