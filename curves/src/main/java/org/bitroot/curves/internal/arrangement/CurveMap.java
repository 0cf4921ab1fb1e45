package org.bitroot.curves.internal.arrangement;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.Once;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.lifting.StreamOrder;
import org.bitroot.curves.internal.sweep.Boundaries;
import org.bitroot.curves.internal.sweep.FaceSamples;
import org.bitroot.curves.internal.sweep.FaceSamples.Sample;
import org.bitroot.curves.internal.sweep.Link;
import org.bitroot.curves.internal.sweep.Locator;
import org.bitroot.curves.internal.sweep.Locator.Found;
import org.bitroot.curves.internal.sweep.PlaneMap;

/**
 * The arrangement of some curves: its map, and which curves each node and edge lies on.
 * Thread-safe.
 */
public final class CurveMap {
  final List<Strand> strands;
  private final PlaneMap<CurveSite, CurvePiece> map;

  /**
   * The strands that have a vertex at a node. Those that just pass through it show by their edges.
   */
  private final ListMultimap<Integer, Strand> ending = ArrayListMultimap.create();

  private final Once<FaceSamples<CurveSite, CurvePiece>> samples;
  private final Once<Locator<CurveSite, CurvePiece>> locator;
  private final Once<Boundaries> boundaries;

  /** Arranges curves, each given by its factors. */
  public CurveMap(List<List<PlanePolynomial>> curves, SolverCalls work) {
    Strands all = new Strands(curves, work);
    List<CurvePiece> pieces = new ArrayList<>(all.uprights.values());
    List<CurveSite> vertices = new ArrayList<>();
    for (Strand strand : all.strands) {
      pieces.addAll(strand.branches);
      vertices.addAll(strand.vertices.keySet());
    }
    PlaneMap<CurveSite, CurvePiece> swept = new PlaneMap<>(pieces, vertices, work.run());
    work.run().endPhase();
    this.strands = all.strands;
    this.map = swept;
    this.samples = new Once<>(() -> new FaceSamples<>(swept));
    this.locator = new Once<>(() -> new Locator<>(swept));
    this.boundaries = new Once<>(() -> new Boundaries(swept));
    for (Strand strand : strands) {
      strand.vertices.keySet().forEach(site -> ending.put(swept.nodes().nodeOf(site), strand));
    }
  }

  /** Returns the half-edge structure. */
  public PlaneMap<CurveSite, CurvePiece> map() {
    return map;
  }

  /** Returns the cycles of the faces. */
  public Boundaries boundaries() {
    return boundaries.get();
  }

  /** Returns the cell that holds a point. */
  public Found locate(FibrePoint point) {
    return locator.get().locate(CurveSite.of(point));
  }

  List<Strand> strandsEndingAt(int node) {
    return ending.get(node);
  }

  /** Returns the curves through a finite node. */
  public BitSet owners(int node) {
    BitSet owners = new BitSet();
    ending.get(node).forEach(strand -> owners.or(strand.owners));
    map.leaving(node).forEach(half -> owners.or(map.links().get(half / 2).piece().owners()));
    return owners;
  }

  /** Returns a rational point of a face. */
  public Sample faceSample(int face) {
    return samples.get().of(face);
  }

  /** Returns an inner point of an edge, with one rational coordinate. */
  public FibrePoint edgeSample(int edge) {
    Link<CurvePiece> link = map.links().get(edge);
    if (!link.piece().isVertical()) {
      return link.piece().pointAt(Coordinate.of(map.nodes().between(link.from(), link.to())));
    }
    Rational y = StreamOrder.between(ordinate(link.from()), ordinate(link.to())).toRational();
    return FibrePoint.of(map.nodes().site(link.from()).abscissa(), Coordinate.of(y));
  }

  private Optional<Real> ordinate(int node) {
    return map.nodes().isFinite(node)
        ? Optional.of(map.nodes().site(node).point().y().asReal())
        : Optional.empty();
  }
}
