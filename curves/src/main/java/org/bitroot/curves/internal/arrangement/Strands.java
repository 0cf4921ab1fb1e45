package org.bitroot.curves.internal.arrangement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.bitroot.bitstream.Limits;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.SharedFactor;
import org.bitroot.curves.internal.arrangement.CurvePiece.Upright;
import org.bitroot.curves.internal.arrangement.CurveSite.Rank;
import org.bitroot.curves.internal.arrangement.StrandPair.Hit;
import org.bitroot.curves.internal.filter.BoxTree;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.Decomposition;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.Topology;

/**
 * Turns curves into pieces that know where they meet.
 *
 * <ol>
 *   <li>Analyse each written factor, and set its vertical lines apart.
 *   <li>Intersect each two strands whose boxes meet. If some have common factors, split those off,
 *       and start this step again.
 *   <li>Intersect the vertical lines with the strands.
 * </ol>
 */
final class Strands {
  final List<Strand> strands = new ArrayList<>();
  final NavigableMap<Coordinate, Upright> uprights = new TreeMap<>(Coordinate::compare);
  private final SolverCalls work;

  /** Takes the factors of each curve. A constant, even zero, has no points here. */
  Strands(List<List<PlanePolynomial>> curves, SolverCalls work) {
    this.work = work;
    Map<PlanePolynomial, BitSet> factors = new LinkedHashMap<>();
    for (int i = 0; i < curves.size(); i++) {
      for (PlanePolynomial factor : curves.get(i)) {
        factors.computeIfAbsent(factor, unused -> new BitSet()).set(i);
      }
    }
    add(factors);
    for (List<Strand> sharing = intersect(); !sharing.isEmpty(); sharing = intersect()) {
      strands.removeAll(Set.copyOf(sharing));
      add(coprime(sharing));
    }
    List<Upright> lines = List.copyOf(uprights.values());
    work.map(lines.size(), i -> cross(lines.get(i))).forEach(Strands::enter);
  }

  /** The vertical lines of a factor, and the rest of it. */
  private record Analysed(List<Coordinate> verticals, Optional<Strand> strand) {}

  private void add(Map<PlanePolynomial, BitSet> factors) {
    List<Map.Entry<PlanePolynomial, BitSet>> all = List.copyOf(factors.entrySet());
    SolverCalls each = all.size() > 1 ? work.alone() : work;
    List<Analysed> results =
        work.map(all.size(), i -> analyse(all.get(i).getKey(), all.get(i).getValue(), each));
    for (int i = 0; i < all.size(); i++) {
      results.get(i).strand().ifPresent(strands::add);
      for (Coordinate x : results.get(i).verticals()) {
        uprights.computeIfAbsent(x, Upright::new).owners().or(all.get(i).getValue());
      }
    }
  }

  private static Analysed analyse(PlanePolynomial f, BitSet owners, SolverCalls work) {
    if (f.degree() <= 0) {
      return new Analysed(
          f.totalDegree() <= 0 ? List.of() : Coordinate.rootsOf(f.coefficient(0), work),
          Optional.empty());
    }
    Topology topology = Decomposition.of(f, work).requireCertified();
    return new Analysed(
        topology.lines().stream().filter(StatusLine::vertical).map(StatusLine::x).toList(),
        Optional.of(topology).filter(t -> t.curve().degree() > 0).map(t -> new Strand(t, owners)));
  }

  /**
   * Gives the branches their sites, or else returns the strands that share a factor with another.
   */
  private List<Strand> intersect() {
    BoxTree tree = new BoxTree(strands.stream().map(strand -> strand.box).toList());
    Set<Integer> sharing = new ConcurrentSkipListSet<>();
    SolverCalls each = work.alone();
    List<List<Hit>> found =
        work.map(
            strands.size(),
            i -> {
              List<Hit> hits = new ArrayList<>();
              tree.forEachMeeting(
                  strands.get(i).box,
                  j -> {
                    Limits.checkpoint();
                    boolean open = j > i && !(sharing.contains(i) && sharing.contains(j));
                    if (open
                        && !new StrandPair(strands.get(i), strands.get(j)).intersect(hits, each)) {
                      sharing.addAll(List.of(i, j));
                    }
                  });
              return hits;
            });
    if (sharing.isEmpty()) {
      found.forEach(Strands::enter);
    }
    return sharing.stream().map(strands::get).toList();
  }

  private static void enter(List<Hit> hits) {
    hits.forEach(hit -> hit.branch().sites().add(hit.site()));
  }

  /**
   * Returns pairwise coprime factors of square-free polynomials, each with the curves that it
   * divides.
   */
  private static Map<PlanePolynomial, BitSet> coprime(List<Strand> sharing) {
    Map<PlanePolynomial, BitSet> basis = new LinkedHashMap<>();
    for (Strand strand : sharing) {
      PlanePolynomial rest = strand.polynomial();
      for (PlanePolynomial old : List.copyOf(basis.keySet())) {
        Limits.checkpoint();
        SharedFactor split = SharedFactor.of(rest, old);
        if (split.divisor().degree() > 0) {
          BitSet owners = Objects.requireNonNull(basis.remove(old));
          BitSet both = (BitSet) owners.clone();
          both.or(strand.owners);
          basis.put(split.divisor(), both);
          basis.put(split.second(), owners);
          rest = split.first();
        }
      }
      basis.put(rest, strand.owners);
      basis.keySet().removeIf(factor -> factor.degree() <= 0);
    }
    return basis;
  }

  /** Adds its sites to a vertical line, and returns those that branches must get. */
  private List<Hit> cross(Upright line) {
    CurveSite foot = line.sites().get(0);
    List<Hit> hits = new ArrayList<>();
    for (Strand strand : strands) {
      if (foot.nearX().hi() >= strand.box.x0() && foot.nearX().lo() <= strand.box.x1()) {
        List<FibrePoint> points = strand.lineAt(foot.abscissa()).points();
        for (int i = 0; i < points.size(); i++) {
          CurveSite site = CurveSite.of(points.get(i), List.of(new Rank(strand, i)));
          line.sites().add(site);
          strand.through(foot.abscissa(), i).ifPresent(branch -> hits.add(new Hit(branch, site)));
        }
      }
    }
    return hits;
  }
}
