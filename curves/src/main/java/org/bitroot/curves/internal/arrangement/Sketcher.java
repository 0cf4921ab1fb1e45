package org.bitroot.curves.internal.arrangement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.algebra.ExactBivariate;
import org.bitroot.curves.internal.algebra.Factored;
import org.bitroot.curves.internal.algebra.StreamBivariate;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.curves.internal.sweep.Contours;
import org.bitroot.curves.internal.sweep.PlaneMap;
import org.bitroot.curves.internal.tracing.Corner;
import org.bitroot.curves.internal.tracing.Tolerance;
import org.bitroot.curves.internal.tracing.Viewport;

/**
 * The part of a set in a window, as polygons, polylines and points.
 *
 * <p>A cell of the boundary is <i>kept</i> if it belongs to the set, and otherwise <i>left out</i>.
 * The window's own edges are no boundary. A point is listed only if the lines through it do not
 * show its state.
 */
public final class Sketcher {
  private final CellSpace space;
  private final PlaneMap<CurveSite, CurvePiece> map;
  private final BitSet set;
  private final BitSet boundary;
  private final BitSet atTheEdge;
  private final List<List<List<Integer>>> pieces;
  private final EdgeChords chords;

  /** Arranges the set's curves with the window's four lines, and traces its boundary. */
  public Sketcher(Condition condition, Viewport window, Tolerance tolerance, SolverCalls work) {
    Condition frame =
        side(1, 0, window.x0())
            .and(side(-1, 0, window.x1()))
            .and(side(0, 1, window.y0()))
            .and(side(0, -1, window.y1()));
    space = new CellSpace(condition.and(frame).polynomials(), false, work);
    map = space.curves().map();
    set = condition.on(space);
    BitSet visible = frame.on(space);
    boundary = space.closure(set);
    BitSet rest = space.all();
    rest.andNot(set);
    boundary.and(space.closure(rest));
    boundary.and(visible);
    atTheEdge = frame.not().closure().on(space);

    visible.and(set);
    pieces =
        new Contours(map, visible.get(space.firstFace(), space.firstFace() + map.faces())).pieces();
    BitSet edges = boundary.get(space.firstEdge(), space.firstFace());
    pieces.forEach(piece -> piece.forEach(loop -> loop.forEach(half -> edges.set(half / 2))));
    chords = new EdgeChords(space.curves(), edges, window, tolerance, work);
    work.run().endPhase();
  }

  /**
   * Returns the closed half-plane that the direction (dx, dy) points into, from a value of x or y
   * on.
   */
  private static Condition side(int dx, int dy, Rational at) {
    StreamBivariate line =
        StreamBivariate.linear(
            Real.of(dx), Real.of(dy), Real.of(at.multiply(Rational.of(-dx - dy))));
    return Condition.test(
        new Factored(ExactBivariate.of(line), List.of()), Set.of(Sign.ZERO, Sign.POSITIVE));
  }

  /** Returns the closed rings of each piece of the interior, the outer one first. */
  public List<List<List<Corner>>> polygons() {
    return pieces.stream().map(piece -> piece.stream().map(this::joined).toList()).toList();
  }

  private List<Corner> joined(List<Integer> halves) {
    List<Corner> points = new ArrayList<>(List.of(chords.corner(map.origin(halves.get(0)))));
    halves.forEach(half -> chords.along(half).stream().skip(1).forEach(points::add));
    return points;
  }

  /** Returns the boundary's edges that are kept, or else left out, joined where just two meet. */
  public List<List<Corner>> lines(boolean kept) {
    List<List<Corner>> lines = new ArrayList<>();
    BitSet done = new BitSet();
    for (boolean open : List.of(true, false)) {
      for (int start = 0; start < 2 * map.links().size(); start++) {
        if (isLine(start, kept)
            && !done.get(start / 2)
            && (!open || linesAt(map.origin(start), kept).length != 2)) {
          lines.add(joined(chain(start, kept, done)));
        }
      }
    }
    return lines;
  }

  private List<Integer> chain(int start, boolean kept, BitSet done) {
    List<Integer> chain = new ArrayList<>();
    for (int half = start; !done.get(half / 2); ) {
      done.set(half / 2);
      chain.add(half);
      int[] onward = linesAt(map.origin(half ^ 1), kept);
      half = onward.length == 2 ? onward[0] ^ onward[1] ^ half ^ 1 : half;
    }
    return chain;
  }

  private boolean isLine(int half, boolean kept) {
    int cell = space.firstEdge() + half / 2;
    return boundary.get(cell) && set.get(cell) == kept;
  }

  private int[] linesAt(int node, boolean kept) {
    return map.leaving(node).filter(half -> isLine(half, kept)).toArray();
  }

  /**
   * Returns the boundary's points that are kept, or else left out, unless a line in that state just
   * passes.
   */
  public List<Corner> points(boolean kept) {
    return boundary.get(0, space.firstEdge()).stream()
        .filter(node -> set.get(node) == kept && !isPlain(node, kept))
        .mapToObj(chords::corner)
        .toList();
  }

  /** Lines that cross in the set need no mark, nor does one that leaves the window. */
  private boolean isPlain(int node, boolean kept) {
    int alike = linesAt(node, kept).length;
    return linesAt(node, !kept).length == 0
        && (alike == 2 || (alike > 2 && kept) || (alike == 1 && atTheEdge.get(node)));
  }
}
