package org.bitroot.curves.internal.arrangement;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.algebra.IntegerUnivariate;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.algebra.Univariate;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.filter.ApproxBivariate;
import org.bitroot.curves.internal.filter.ApproxPolynomials;
import org.bitroot.curves.internal.sweep.FaceSamples.Sample;
import org.bitroot.curves.internal.sweep.PlaneMap;
import org.bitroot.isolate.internal.algebra.RealStreams;

/**
 * The signs of the curves' polynomials on the faces. Along a spanning tree of the faces, a sign is
 * worked out only behind an edge of its own curve. Thread-safe.
 */
public final class FaceSigns {
  private final CurveMap curves;
  private final List<PlanePolynomial> polynomials;

  /** The faces in the order of the tree, and for each its parent and the curves between the two. */
  private final int[] order;

  private final int[] parent;
  private final BitSet[] crossed;
  private final AtomicReferenceArray<BitSet> negative;

  /** Takes the polynomials whose factors were arranged. */
  public FaceSigns(CurveMap curves, List<PlanePolynomial> polynomials) {
    PlaneMap<CurveSite, CurvePiece> map = curves.map();
    this.curves = curves;
    this.polynomials = polynomials;
    this.negative = new AtomicReferenceArray<>(polynomials.size());
    this.order = new int[map.faces()];
    this.parent = new int[map.faces()];
    this.crossed = new BitSet[map.faces()];
    int reached = 1;
    for (int half : map.spanningTree()) {
      order[reached] = map.face(half);
      parent[reached] = map.face(half ^ 1);
      crossed[reached++] = map.links().get(half / 2).piece().owners();
    }
  }

  /** Returns -1 or 1, or 0 for the zero polynomial. */
  public int of(int curve, int face) {
    if (polynomials.get(curve).degree() < 0) {
      return 0;
    }
    BitSet known = negative.get(curve);
    if (known == null) {
      known = negativeFaces(curve);
      negative.set(curve, known);
    }
    return known.get(face) ? -1 : 1;
  }

  private BitSet negativeFaces(int curve) {
    Limits.checkpoint();
    PlanePolynomial f = polynomials.get(curve);
    ApproxBivariate near = ApproxBivariate.of(f);
    BitSet faces = new BitSet(order.length);
    for (int i = 0; i < order.length; i++) {
      if ((i == 0 || crossed[i].get(curve))
          ? isNegative(f, near, curves.faceSample(order[i]))
          : faces.get(parent[i])) {
        faces.set(order[i]);
      }
    }
    return faces;
  }

  /** A sample is on no curve, but a constant may still be a zero in disguise. */
  private static boolean isNegative(PlanePolynomial f, ApproxBivariate near, Sample at) {
    Approx value = ApproxPolynomials.value(near.at(Approx.of(at.x())), Approx.of(at.y()));
    if (value.isNonZero()) {
      return value.mid() < 0;
    }
    Univariate fibre = f.over(at.x());
    return fibre instanceof IntegerUnivariate p
        ? p.integers().scaledValue(at.y()).signum() < 0
        : RealStreams.evaluate(fibre.streams().digits(), Real.of(at.y())).signum() < 0;
  }
}
