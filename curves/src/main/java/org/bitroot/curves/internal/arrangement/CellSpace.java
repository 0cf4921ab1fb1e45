package org.bitroot.curves.internal.arrangement;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitroot.curves.internal.algebra.BivariateText;
import org.bitroot.curves.internal.algebra.Factored;
import org.bitroot.curves.internal.algebra.Once;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.sweep.FaceSamples;
import org.bitroot.curves.internal.sweep.Link;
import org.bitroot.curves.internal.sweep.Locator;
import org.bitroot.curves.internal.sweep.PlaneMap;
import org.bitroot.curves.internal.sweep.UnionFind;

/**
 * The cells of an arrangement, numbered in one row: the nodes, the edges, then the faces. The nodes
 * at infinity belong to no set. Thread-safe.
 */
public final class CellSpace implements Condition.Space {
  /** Takes a cell, and one of lower dimension on its boundary. */
  private interface Incidence {
    void accept(int cell, int onBoundary);
  }

  private final CurveMap curves;
  private final PlaneMap<CurveSite, CurvePiece> map;
  private final Map<Factored, Integer> numbers = new HashMap<>();
  private final BitSet everything = new BitSet();
  private final List<PlanePolynomial> polynomials;
  private final Once<FaceSigns> signs;
  private final Once<ListMultimap<Integer, Integer>> cellsOn;

  /** Arranges some polynomials, which may be zero, or else their mirror images in the diagonal. */
  public CellSpace(List<Factored> given, boolean swapped, SolverCalls work) {
    List<Factored> used = given.stream().map(f -> swapped ? f.swap() : f).toList();
    List<PlanePolynomial> whole = used.stream().map(Factored::multiple).toList();
    whole.stream()
        .filter(f -> f.degree() > 0)
        .forEach(f -> BivariateText.checkDegree(f.totalDegree()));
    CurveMap arranged = new CurveMap(used.stream().map(Factored::parts).toList(), work);
    this.curves = arranged;
    this.map = arranged.map();
    this.polynomials = whole;
    this.signs = new Once<>(() -> new FaceSigns(arranged, whole));
    this.cellsOn = new Once<>(this::byCurve);
    IntStream.range(0, firstEdge()).filter(map.nodes()::isFinite).forEach(everything::set);
    everything.set(firstEdge(), firstFace() + map.faces());
    for (int i = 0; i < given.size(); i++) {
      numbers.put(given.get(i), i);
    }
  }

  private ListMultimap<Integer, Integer> byCurve() {
    ListMultimap<Integer, Integer> cells = ArrayListMultimap.create();
    everything.get(0, firstFace()).stream()
        .forEach(cell -> owners(cell).stream().forEach(curve -> cells.put(curve, cell)));
    return cells;
  }

  /** Returns the arrangement. */
  public CurveMap curves() {
    return curves;
  }

  /** Returns the number of the first edge. */
  public int firstEdge() {
    return map.nodes().size();
  }

  /** Returns the number of the first face. */
  public int firstFace() {
    return firstEdge() + map.links().size();
  }

  /** Returns a cell's dimension. */
  public int dimension(int cell) {
    return cell < firstEdge() ? 0 : cell < firstFace() ? 1 : 2;
  }

  /** Returns the cell that holds a point. */
  public int locate(FibrePoint point) {
    Locator.Found found = curves.locate(point);
    return found.index() + List.of(0, firstEdge(), firstFace()).get(found.dimension());
  }

  /** Returns the curves that a cell lies on. */
  public BitSet owners(int cell) {
    return switch (dimension(cell)) {
      case 0 -> curves.owners(cell);
      case 1 -> link(cell).piece().owners();
      default -> new BitSet();
    };
  }

  /** Returns whether a cell is bounded. */
  public boolean isBounded(int cell) {
    return switch (dimension(cell)) {
      case 0 -> true;
      case 1 -> map.nodes().isFinite(link(cell).from()) && map.nodes().isFinite(link(cell).to());
      default -> map.isBounded(cell - firstFace());
    };
  }

  /** Returns a point of a cell. That of a face is rational. */
  public FibrePoint sample(int cell) {
    if (dimension(cell) < 2) {
      return dimension(cell) == 0
          ? map.nodes().site(cell).point()
          : curves.edgeSample(cell - firstEdge());
    }
    FaceSamples.Sample sample = curves.faceSample(cell - firstFace());
    return FibrePoint.of(Coordinate.of(sample.x()), Coordinate.of(sample.y()));
  }

  /**
   * Returns the sign of a polynomial on a cell that is not on its curve. It is that of any face
   * beside it.
   */
  public int signOff(int curve, int cell) {
    return signs.get().of(curve, faceBy(cell));
  }

  /** Returns the signs of all polynomials on a cell. */
  public int[] signs(int cell) {
    FaceSigns known = signs.get();
    int face = faceBy(cell);
    int[] row = new int[polynomials.size()];
    Arrays.setAll(row, curve -> known.of(curve, face));
    owners(cell).stream().forEach(curve -> row[curve] = 0);
    return row;
  }

  private int faceBy(int cell) {
    return switch (dimension(cell)) {
      case 0 -> map.faceAt(cell);
      case 1 -> link(cell).above();
      default -> cell - firstFace();
    };
  }

  Link<CurvePiece> link(int cell) {
    return map.links().get(cell - firstEdge());
  }

  @Override
  public BitSet all() {
    return (BitSet) everything.clone();
  }

  @Override
  public BitSet where(Factored f, int sign) {
    int curve = Objects.requireNonNull(numbers.get(f));
    if (polynomials.get(curve).degree() < 0) {
      return sign == 0 ? all() : new BitSet();
    }
    BitSet zero = new BitSet();
    cellsOn.get().get(curve).forEach(zero::set);
    if (sign == 0) {
      return zero;
    }
    FaceSigns known = signs.get();
    BitSet found = new BitSet();
    for (int cell = 0; cell < firstFace() + map.faces(); cell++) {
      if (known.of(curve, faceBy(cell)) == sign) {
        found.set(cell);
      }
    }
    found.andNot(zero);
    found.and(everything);
    return found;
  }

  @Override
  public BitSet closure(BitSet part) {
    BitSet closed = (BitSet) part.clone();
    forEachIncidence(
        (cell, onBoundary) -> {
          if (part.get(cell)) {
            closed.set(onBoundary);
          }
        });
    return closed;
  }

  /** Returns the cells of each connected component of a set, ascending. */
  public List<List<Integer>> components(BitSet set) {
    UnionFind joined = new UnionFind(firstFace() + map.faces());
    forEachIncidence(
        (cell, onBoundary) -> {
          if (set.get(cell) && set.get(onBoundary)) {
            joined.join(cell, onBoundary);
          }
        });
    return List.copyOf(
        set.stream()
            .boxed()
            .collect(Collectors.groupingBy(joined::find, TreeMap::new, Collectors.toList()))
            .values());
  }

  private void forEachIncidence(Incidence action) {
    for (int node = 0; node < firstEdge(); node++) {
      if (map.nodes().isFinite(node)) {
        action.accept(firstFace() + map.faceAt(node), node);
      }
    }
    for (int half = 0; half < 2 * map.links().size(); half++) {
      action.accept(firstFace() + map.face(half), firstEdge() + half / 2);
      if (map.nodes().isFinite(map.origin(half))) {
        action.accept(firstEdge() + half / 2, map.origin(half));
        action.accept(firstFace() + map.face(half), map.origin(half));
      }
    }
  }
}
