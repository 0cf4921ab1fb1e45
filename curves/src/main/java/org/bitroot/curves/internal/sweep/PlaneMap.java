package org.bitroot.curves.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bitroot.isolate.internal.run.Run;

/**
 * The nodes, edges and faces into which some pieces cut the plane, as a half-edge structure on
 * numbers. Face 0 is the lowest at x = -∞. Immutable.
 */
public final class PlaneMap<S extends Site<S>, P extends Piece<S>> {
  private final Nodes<S> nodes;
  private final List<Link<P>> links;
  private final List<int[]> around;
  private final List<Integer> frame;
  private final int[] next;
  private final int[] faceOver;
  private final int[] lowestFace;
  private final List<Trapezoid<P>> trapezoids;
  private final BitSet unbounded;
  private final int faces;

  /** Sweeps the pieces, and some points. One that is on a piece must be among its sites too. */
  public PlaneMap(List<P> pieces, List<S> lone, Run run) {
    PlaneSweep<S, P> sweep = new PlaneSweep<>(pieces, lone, run);
    this.nodes = sweep.nodes;
    this.links = sweep.links;
    this.around = sweep.rings.around;
    this.frame = sweep.rings.frame();
    this.next = sweep.rings.successors(links.size());
    this.faceOver = sweep.faceOver;
    this.lowestFace = sweep.lowestFace;
    this.trapezoids = sweep.trapezoids;
    this.faces = sweep.faces;
    this.unbounded = sweep.unbounded;
  }

  /** Returns the nodes. */
  public Nodes<S> nodes() {
    return nodes;
  }

  /** Returns the edges, by their earlier nodes and then from the bottom up. */
  public List<Link<P>> links() {
    return links;
  }

  /** Returns the number of faces. */
  public int faces() {
    return faces;
  }

  /** Returns whether a face is bounded. */
  public boolean isBounded(int face) {
    return !unbounded.get(face);
  }

  /** Returns the trapezoids, which cover the faces but for vertical cuts. */
  public List<Trapezoid<P>> trapezoids() {
    return trapezoids;
  }

  /** Returns the half-edges that leave a finite node, anticlockwise. */
  public IntStream leaving(int node) {
    return Arrays.stream(around.get(node));
  }

  /** Returns the number of ends of edges at a finite node. */
  public int degree(int node) {
    return around.get(node).length;
  }

  /** Returns a face that touches a finite node. */
  public int faceAt(int node) {
    return faceOver[node];
  }

  /** Returns the half-edge that follows one along its face, if need be by way of infinity. */
  public int next(int half) {
    return next[half];
  }

  /** Returns the node at which a half-edge starts. */
  public int origin(int half) {
    return half % 2 == 0 ? links.get(half / 2).from() : links.get(half / 2).to();
  }

  /** Returns the face on the left of a half-edge. */
  public int face(int half) {
    return half % 2 == 0 ? links.get(half / 2).above : links.get(half / 2).below;
  }

  /**
   * Returns, for each face but 0, a half-edge with that face on its left. On its right is face 0,
   * or the face of an earlier one.
   */
  public int[] spanningTree() {
    int[] first = new int[faces];
    int[] sibling = new int[next.length];
    Arrays.fill(first, -1);
    for (int half = 0; half < next.length; half++) {
      sibling[half] = first[face(half ^ 1)];
      first[face(half ^ 1)] = half;
    }
    int[] tree = new int[faces - 1];
    BitSet reached = new BitSet(faces);
    reached.set(0);
    for (int done = -1, size = 0; done < size; done++) {
      for (int half = first[done < 0 ? 0 : face(tree[done])]; half >= 0; half = sibling[half]) {
        if (!reached.get(face(half))) {
          reached.set(face(half));
          tree[size++] = half;
        }
      }
    }
    return tree;
  }

  /** Returns the half-edges that come in from infinity. */
  List<Integer> frame() {
    return frame;
  }

  /** Returns the lowest face on the sweep line just behind a node. */
  int lowestFace(int node) {
    return node < 0 ? 0 : lowestFace[node];
  }
}
