package org.bitroot.curves.internal.paths;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Limits;
import org.bitroot.curves.internal.bezier.PathPiece;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.Subpath;
import org.bitroot.curves.internal.bezier.Trim;
import org.bitroot.curves.internal.bezier.TrimmedSegment;
import org.bitroot.curves.internal.sweep.Contours;
import org.bitroot.curves.internal.sweep.Link.Part;
import org.bitroot.curves.internal.sweep.Locator;
import org.bitroot.curves.internal.sweep.PlaneMap;
import org.bitroot.isolate.internal.run.Run;

/**
 * The faces that the outlines of some paths make, and those of them that an operation keeps.
 * Immutable.
 */
public final class Overlay {
  /** A path with its fill rule. */
  public record Operand(List<Subpath> subpaths, boolean evenOdd) {
    boolean fills(int winding) {
      return evenOdd ? winding % 2 != 0 : winding != 0;
    }
  }

  /** Chooses faces. */
  public interface Rule {
    /** Returns whether to keep a face that so many operands fill, the first among them or not. */
    boolean keeps(int filling, boolean first);
  }

  /**
   * The outline of the kept faces.
   *
   * @param pieces for each, the loop round it and then those round its holes
   * @param holes the bounded components of the exterior
   */
  public record Outline(List<List<Subpath>> pieces, int holes) {}

  private final PlaneMap<PathPoint, PathPiece> map;
  private final BitSet kept = new BitSet();
  private final Supplier<Locator<PathPoint, PathPiece>> locator;

  /** Cuts the paths where they meet, sweeps them, and chooses the faces. */
  public Overlay(List<Operand> operands, Rule rule, Run run) {
    List<PathPiece> pieces = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (Subpath subpath : operands.get(i).subpaths()) {
        for (Trim trim : subpath.outline()) {
          Limits.checkpoint();
          for (Trim part : trim.monotone()) {
            pieces.add(new PathPiece(part, i));
          }
        }
      }
    }
    for (Meetings.Meeting meeting : Meetings.of(pieces, true, run)) {
      pieces.get(meeting.first()).meet(pieces.get(meeting.second()), meeting.contact());
    }
    PlaneMap<PathPoint, PathPiece> swept = new PlaneMap<>(pieces, List.of(), run);
    this.map = swept;
    this.locator = Suppliers.memoize(() -> new Locator<>(swept));
    choose(operands, rule);
    run.endPhase();
  }

  /** Walks a spanning tree of the faces depth first, and keeps all winding numbers up to date. */
  private void choose(List<Operand> operands, Rule rule) {
    int[] child = new int[map.faces()];
    int[] sibling = new int[map.faces()];
    int[] entry = new int[map.faces()];
    for (int half : map.spanningTree()) {
      entry[map.face(half)] = half;
      sibling[map.face(half)] = child[map.face(half ^ 1)];
      child[map.face(half ^ 1)] = map.face(half);
    }
    int[] windings = new int[operands.size()];
    int filling = 0;
    for (int face = 0; face != 0 || child[0] != 0; ) {
      int next = child[face];
      int half = next != 0 ? entry[next] : entry[face] ^ 1;
      child[face] = sibling[next];
      filling += cross(half, windings, operands);
      face = map.face(half);
      kept.set(face, filling > 0 && rule.keeps(filling, operands.get(0).fills(windings[0])));
    }
  }

  /** Steps onto the left of a half-edge, and returns how many more operands fill the face there. */
  private int cross(int half, int[] windings, List<Operand> operands) {
    int change = 0;
    for (Part<PathPiece> part : map.links().get(half / 2).parts()) {
      PathPiece piece = part.piece();
      Operand operand = operands.get(piece.operand);
      boolean alongHalf = (piece.ascends() != piece.trim.reversed()) == (half % 2 == 0);
      change -= operand.fills(windings[piece.operand]) ? 1 : 0;
      windings[piece.operand] += alongHalf ? 1 : -1;
      change += operand.fills(windings[piece.operand]) ? 1 : 0;
    }
    return change;
  }

  /** Returns the outline, with the kept faces on its left. */
  public Outline outline() {
    Contours contours = new Contours(map, kept);
    return new Outline(
        contours.pieces().stream()
            .map(loops -> loops.stream().map(this::subpath).toList())
            .toList(),
        contours.count(false) - 1);
  }

  /**
   * Where stretches coincide, one that goes on from the last is preferred, and else the longest.
   */
  private Subpath subpath(List<Integer> loop) {
    List<Trim> trims = new ArrayList<>(loop.size());
    for (int i = 0; i < loop.size(); i++) {
      int at = i;
      List<Part<PathPiece>> parts = map.links().get(loop.get(i) / 2).parts();
      Function<Part<PathPiece>, Trim> trim =
          part -> part.piece().between(part.start(), part.end(), loop.get(at) % 2 == 1);
      trims.add(
          parts.size() == 1
              ? trim.apply(parts.get(0))
              : parts.stream()
                  .map(trim)
                  .filter(next -> at > 0 && TrimmedSegment.continues(trims.get(at - 1), next))
                  .findFirst()
                  .orElseGet(
                      () ->
                          trim.apply(
                              Collections.max(
                                  parts,
                                  Comparator.comparingInt(
                                      part -> reach(part.piece(), loop, at))))));
    }

    // The loop must not start within a segment.
    int start = 0;
    while (start < trims.size()
        && TrimmedSegment.continues(
            trims.get((start + trims.size() - 1) % trims.size()), trims.get(start))) {
      start++;
    }
    Collections.rotate(trims, -start);
    return new Subpath(trims.get(0).entry().point(), TrimmedSegment.joining(trims), true);
  }

  /** Returns how far along a loop a piece goes from some place on. */
  private int reach(PathPiece piece, List<Integer> loop, int from) {
    int to = from;
    while (to < loop.size()
        && map.links().get(loop.get(to) / 2).parts().stream()
            .anyMatch(part -> part.piece().equals(piece))) {
      to++;
    }
    return to;
  }

  /** Returns 1 if only kept faces touch a point, -1 if none does, and otherwise 0. */
  public int locate(PathPoint point) {
    Locator.Found found = locator.get().locate(point);
    IntStream faces =
        switch (found.dimension()) {
          case 0 -> map.leaving(found.index()).map(map::face);
          case 1 -> IntStream.of(map.face(2 * found.index()), map.face(2 * found.index() + 1));
          default -> IntStream.of(found.index());
        };
    return faces.map(face -> kept.get(face) ? 1 : -1).distinct().sum();
  }
}
