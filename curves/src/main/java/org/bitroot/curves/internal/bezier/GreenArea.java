package org.bitroot.curves.internal.bezier;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.RealStreams;

/** The area within closed outlines, by Green's theorem. */
public final class GreenArea {
  /**
   * With more computed parameters than this, no algebra on the sum could finish, and it would fill
   * the heap.
   */
  private static final int MOST_EXACT = 500;

  private static final int LEAST_BITS = 96;

  private GreenArea() {}

  /** Returns the area on the left of some stretches: as an exact expression, or else as digits. */
  public static Real of(List<Trim> trims) {
    long computed =
        trims.stream()
            .flatMap(trim -> Stream.of(trim.start(), trim.end()))
            .filter(cut -> cut.t().near().radius() != 0)
            .count();
    return computed <= MOST_EXACT
        ? sum(trims).divide(Real.of(2))
        : RealStreams.source(bits -> enclose(trims, Math.max(LEAST_BITS, bits)), Set.of());
  }

  private static Real sum(List<Trim> trims) {
    Limits.checkpoint();
    int half = trims.size() / 2;
    return half > 0
        ? sum(trims.subList(0, half)).add(sum(trims.subList(half, trims.size())))
        : trims.isEmpty() ? Real.ZERO : moment(trims.get(0));
  }

  private static Ball enclose(List<Trim> trims, int bits) {
    for (int precision = bits + 64; ; precision *= 2) {
      Ball sum = Ball.ZERO;
      for (Trim trim : trims) {
        Limits.checkpoint();
        sum =
            sum.add(
                trim.curve().sector != null
                    ? moment(trim).enclose(precision)
                    : new BallCurve(trim.curve(), precision)
                        .moment(
                            trim.entry().t().enclose(precision),
                            trim.exit().t().enclose(precision)),
                precision);
      }
      if (sum.radius().compareTo(Dyadic.of(1, -bits)) <= 0) {
        return sum.scaleByPowerOfTwo(-1);
      }
    }
  }

  /** Returns the integral of x dy - y dx along a stretch, which is twice its share of an area. */
  private static Real moment(Trim trim) {
    Bezier curve = trim.curve();
    PathPoint from = trim.entry().point();
    PathPoint to = trim.exit().point();
    if (curve.sector != null) {
      Ellipse ellipse = curve.sector.ellipse();
      Real angle =
          curve
              .sector
              .angle(trim.exit().t().exact())
              .subtract(curve.sector.angle(trim.entry().t().exact()));
      return ellipse
          .centre()
          .cross(to.minus(from))
          .exact()
          .add(ellipse.u().cross(ellipse.v()).exact().multiply(angle));
    }
    if (curve.degree() <= 1) {
      return from.cross(to).exact();
    }
    Real[] x =
        RealTerms.fromBernstein(
            curve.controls.stream().map(p -> p.across.exact()).toArray(Real[]::new));
    Real[] y =
        RealTerms.fromBernstein(
            curve.controls.stream().map(p -> p.up.exact()).toArray(Real[]::new));
    Real[] rate = RealTerms.cross(x, y, RealTerms.derivative(x), RealTerms.derivative(y));
    Real[] integral = new Real[rate.length + 1];
    Arrays.setAll(integral, i -> i == 0 ? Real.ZERO : rate[i - 1].divide(Real.of(i)));
    return RealTerms.value(integral, trim.exit().t().exact())
        .subtract(RealTerms.value(integral, trim.entry().t().exact()));
  }
}
