package org.bitroot.isolate.internal.real;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

/**
 * The outcome of a solver on one polynomial: every real root in the range searched is one of the
 * simple {@code roots} or lies in one of the {@code gaps}. Neighbours may touch.
 */
public record Isolation(List<Isolated> roots, List<Gap> gaps) {
  /** Returns the root of a polynomial of degree 1. */
  public static Isolation ofLinear(IntPolynomial f) {
    Isolated root = new Isolated.Point(Rational.of(f.get(0).negate(), f.get(1)));
    return new Isolation(List.of(root), List.of());
  }

  /** Returns the outcome for f(-x). */
  Isolation negate() {
    List<Isolated> mirrored = new ArrayList<>();
    for (int i = roots.size() - 1; i >= 0; i--) {
      mirrored.add(roots.get(i).negate());
    }
    List<Gap> mirroredGaps = new ArrayList<>();
    gaps.forEach(gap -> mirroredGaps.add(gap.negate()));
    return new Isolation(mirrored, mirroredGaps);
  }

  Isolation plus(Isolation other) {
    List<Isolated> allRoots = new ArrayList<>(roots);
    allRoots.addAll(other.roots);
    List<Gap> allGaps = new ArrayList<>(gaps);
    allGaps.addAll(other.gaps);
    return new Isolation(allRoots, allGaps);
  }
}
