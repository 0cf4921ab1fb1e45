package org.bitroot.curves.internal.arrangement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.arrangement.CurvePiece.Branch;
import org.bitroot.curves.internal.arrangement.CurveSite.Rank;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.filter.ApproxBivariate;
import org.bitroot.curves.internal.filter.Extents;
import org.bitroot.curves.internal.filter.SimpleRoots;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.Topology;

/**
 * A square-free factor of some of the given curves, without their vertical lines, cut into
 * branches. A strip is the open range between two of its events.
 */
final class Strand {
  final Topology topology;
  final Topology events;
  final BitSet owners;
  final ApproxBivariate near;
  final Extents box;
  final List<Branch> branches = new ArrayList<>();

  /** The points at which branches end or that stand alone, and whether each is singular. */
  final Map<CurveSite, Boolean> vertices = new LinkedHashMap<>();

  private final List<Approx> nearEvents;

  /** By strip and level. */
  private final List<List<Branch>> arcs = new ArrayList<>();

  Strand(Topology topology, BitSet owners) {
    this.topology = topology;
    this.events = topology.events();
    this.owners = owners;
    this.near = ApproxBivariate.of(topology.curve());
    this.nearEvents = events.lines().stream().map(line -> Approx.of(line.x().stream())).toList();
    List<Branch> first = new ArrayList<>();
    for (int level = 0; level < events.arcs().get(0); level++) {
      first.add(newBranch());
    }
    addStrip(first);
    events.lines().forEach(this::pass);
    this.box = box();
  }

  private Branch newBranch() {
    branches.add(new Branch(this, arcs.size()));
    return branches.get(branches.size() - 1);
  }

  private void addStrip(List<Branch> strip) {
    for (int level = 0; level < strip.size(); level++) {
      strip.get(level).levels.add(level);
    }
    arcs.add(strip);
  }

  /** Leads the branches across an event, from the end at y = -∞ over the points to that at +∞. */
  private void pass(StatusLine line) {
    Iterator<Branch> before = arcs.get(arcs.size() - 1).iterator();
    List<Branch> after = new ArrayList<>();
    for (int i = -1; i <= line.size(); i++) {
      int left = line.left().get(i + 1);
      int right = line.right().get(i + 1);
      boolean finite = 0 <= i && i < line.size();
      if (finite && line.points().get(i).y().multiplicity() == 1) {
        after.add(before.next());
      } else if (finite || left + right > 0) {
        CurveSite site =
            finite
                ? CurveSite.of(line.points().get(i), List.of(new Rank(this, i)))
                : CurveSite.end(line.x(), i < 0 ? -1 : 1);
        if (finite) {
          vertices.put(site, line.singular().get(i));
        }
        for (int k = 0; k < left; k++) {
          before.next().sites().add(site);
        }
        for (int k = 0; k < right; k++) {
          after.add(newBranch());
          after.get(after.size() - 1).sites().add(site);
        }
      }
    }
    addStrip(after);
  }

  /** The highest and the lowest point of a bounded curve have f = f_x = 0. */
  private Extents box() {
    double far = Double.POSITIVE_INFINITY;
    double x0 =
        !arcs.get(0).isEmpty()
            ? -far
            : nearEvents.stream().mapToDouble(Approx::lo).min().orElse(far);
    double x1 =
        !arcs.get(arcs.size() - 1).isEmpty()
            ? far
            : nearEvents.stream().mapToDouble(Approx::hi).max().orElse(-far);
    boolean bounded =
        -far < x0
            && x1 < far
            && branches.stream()
                .flatMap(b -> b.sites().stream())
                .allMatch(site -> site.infinity() == 0);
    PlanePolynomial columns = polynomial().swap();
    List<Approx> levels =
        bounded && columns.degree() > 1
            ? ApproxBivariate.of(columns)
                .resultant(ApproxBivariate.of(columns.byY()))
                .flatMap(SimpleRoots::of)
                .orElse(List.of())
            : List.of();
    return levels.isEmpty()
        ? new Extents(x0, x1, -far, far)
        : new Extents(x0, x1, levels.get(0).lo(), levels.get(levels.size() - 1).hi());
  }

  PlanePolynomial polynomial() {
    return topology.curve();
  }

  StatusLine lineAt(Coordinate x) {
    return topology.lineAt(x, SolverCalls.quiet());
  }

  /** Returns the strip that holds a ball, or -1 if that may hold an event. */
  int stripOf(Approx x) {
    int lo = 0;
    for (int hi = nearEvents.size(); lo < hi; ) {
      int middle = (lo + hi) >>> 1;
      Sign side = x.compare(nearEvents.get(middle));
      if (!side.isNonZero()) {
        return -1;
      } else if (side == Sign.POSITIVE) {
        lo = middle + 1;
      } else {
        hi = middle;
      }
    }
    return lo;
  }

  /** Encloses the ordinates over x, if doubles can. The leading coefficient is then not zero. */
  Optional<List<Approx>> nearFibre(Approx x) {
    Approx[] fibre = near.at(x);
    return fibre[fibre.length - 1].isNonZero() ? SimpleRoots.of(fibre) : Optional.empty();
  }

  Branch branch(int strip, int level) {
    return arcs.get(strip).get(level);
  }

  /**
   * Returns the branch that passes through a point over x. One that ends there has a site already.
   */
  Optional<Branch> through(Coordinate x, int index) {
    int event = events.locate(x);
    if (event < 0) {
      return Optional.of(branch(-event - 1, index));
    }
    StatusLine line = events.lines().get(event);
    int level = line.left().subList(0, index + 1).stream().mapToInt(Integer::intValue).sum();
    return line.points().get(index).y().multiplicity() == 1
        ? Optional.of(branch(event, level))
        : Optional.empty();
  }
}
