package org.bitroot.curves.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Sign;
import org.bitroot.isolate.internal.kernel.Doubles;

/**
 * Encloses the real roots of a polynomial in doubles, if all are simple and well apart.
 *
 * <p>Degrees 1 and 2 go by formula. Otherwise x = centre ± scale t/(1 - t) maps t from 0 to 1 onto
 * each half of the axis, and the coefficients over the binomials are the Bernstein coefficients in
 * t. An interval has no root if they have one sign, and one simple root if they change sign once.
 */
public final class SimpleRoots {
  /** Keeps the ends of intervals exact in doubles. */
  private static final int MOST_DEPTH = 48;

  /** Keeps split points away from the short fractions that are often roots. */
  private static final double ODD = 0.0137135;

  private final Approx centre;
  private final Approx scale;
  private final Approx[] local;
  private final double lo;
  private final double hi;
  private final List<Approx> found = new ArrayList<>();

  private SimpleRoots(Approx[] p, double centre, double scale, double lo, double hi) {
    this.centre = Approx.of(centre);
    this.scale = Approx.of(scale);
    this.local = ApproxPolynomials.moved(p, this.centre, this.scale);
    this.lo = lo;
    this.hi = hi;
  }

  /** Returns all real roots, as {@link #covering} does. */
  public static Optional<List<Approx>> of(Approx[] p) {
    return covering(p, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns ascending balls, each with one simple root and no other, or else nothing. They hold all
   * roots from lo to hi, and perhaps more.
   */
  public static Optional<List<Approx>> covering(Approx[] given, double lo, double hi) {
    Approx[] p = ApproxPolynomials.trimmed(given);
    if (p.length == 0) {
      return Optional.empty();
    }
    if (p.length <= 3 && p[p.length - 1].isNonZero()) {
      return p.length == 3
          ? quadratic(p)
          : Optional.of(p.length == 1 ? List.of() : List.of(p[0].negate().divide(p[1])));
    }
    double size = hi - lo < Double.POSITIVE_INFINITY ? hi - lo : balance(p);
    double scale = size > 0 && size < Double.POSITIVE_INFINITY ? size * (1 + ODD) : 1 + ODD;
    // From the point nearest to 0, the shift hardly adds to the errors.
    double centre = Math.max(lo, Math.min(hi, 0)) - ODD * scale;
    SimpleRoots left = new SimpleRoots(p, centre, -scale, lo, hi);
    SimpleRoots right = new SimpleRoots(p, centre, scale, lo, hi);
    if (!left.search() || !right.search()) {
      return Optional.empty();
    }
    Collections.reverse(left.found);
    left.found.addAll(right.found);
    return Optional.of(left.found);
  }

  /** Guesses the size of the roots. */
  private static double balance(Approx[] p) {
    int low = p.length > 2 && !p[0].isNonZero() ? 1 : 0;
    int top = p.length - 1;
    return Math.pow(Math.abs(p[low].mid() / p[top].mid()), 1.0 / Math.max(1, top - low));
  }

  private static Optional<List<Approx>> quadratic(Approx[] p) {
    Approx half = p[1].multiply(Approx.of(-0.5));
    Approx discriminant = half.multiply(half).subtract(p[0].multiply(p[2]));
    if (discriminant.sign() == Sign.NEGATIVE) {
      return Optional.of(List.of());
    }
    Approx sum =
        half.mid() < 0 ? half.subtract(discriminant.sqrt()) : half.add(discriminant.sqrt());
    Approx a = sum.divide(p[2]);
    Approx b = p[0].divide(sum);
    return a.hi() < b.lo()
        ? Optional.of(List.of(a, b))
        : b.hi() < a.lo() ? Optional.of(List.of(b, a)) : Optional.empty();
  }

  private boolean search() {
    int n = local.length - 1;
    double[] mids = new double[n + 1];
    double[] radii = new double[n + 1];
    Approx binomial = Approx.ONE;
    for (int i = 0; i <= n; i++) {
      Approx b = local[i].divide(binomial);
      mids[i] = b.mid();
      radii[i] = b.radius();
      binomial = binomial.multiply(Approx.of(n - i)).divide(Approx.of(i + 1));
    }
    return search(mids, radii, 0, 1, 0);
  }

  private boolean search(double[] mids, double[] radii, double from, double to, int depth) {
    if (isOutside(from, to)) {
      return true;
    }
    int changes = 0;
    for (int i = 0; i < mids.length; i++) {
      boolean known = Math.abs(mids[i]) > radii[i];
      changes += !known ? 2 : i > 0 && (mids[i] > 0) != (mids[i - 1] > 0) ? 1 : 0;
    }
    if (changes == 0 || (changes == 1 && to < 1)) {
      return changes == 0 || narrow(along(from), along(to), mids[0] > 0);
    }
    double[] leftMids = new double[mids.length];
    double[] leftRadii = new double[mids.length];
    for (int k = 0; k < mids.length; k++) {
      leftMids[k] = mids[0];
      leftRadii[k] = radii[0];
      for (int i = 0; i + k + 1 < mids.length; i++) {
        mids[i] = (mids[i] + mids[i + 1]) / 2;
        radii[i] =
            ((radii[i] + radii[i + 1]) / 2 + Math.abs(mids[i]) * Doubles.U) * Approx.SAFE
                + Approx.TINY;
      }
    }
    double middle = (from + to) / 2;
    return depth < MOST_DEPTH
        && search(leftMids, leftRadii, from, middle, depth + 1)
        && search(mids, radii, middle, to, depth + 1);
  }

  private static Approx along(double t) {
    return Approx.of(t).divide(Approx.of(1 - t));
  }

  private Approx onAxis(Approx z) {
    return centre.add(scale.multiply(z));
  }

  private boolean isOutside(double from, double to) {
    Approx near = onAxis(along(from));
    Approx far = to < 1 ? onAxis(along(to)) : Approx.UNKNOWN;
    return scale.mid() > 0 ? near.lo() > hi || far.hi() < lo : near.hi() < lo || far.lo() > hi;
  }

  /** Newton's method proposes the one root of an interval, and a change of sign proves it. */
  private boolean narrow(Approx from, Approx to, boolean falling) {
    double[] p = new double[local.length];
    Arrays.setAll(p, i -> local[i].mid());
    double z = Newton.root(p, 0, from.mid(), to.mid(), !falling);
    Approx value = ApproxPolynomials.value(local, Approx.of(z));
    double reach =
        4 * (Math.abs(value.mid()) + value.radius()) / Math.abs(Doubles.slope(p, z))
            + 2 * Math.ulp(z);
    Sign before = ApproxPolynomials.value(local, Approx.of(z - reach)).sign();
    Sign after = ApproxPolynomials.value(local, Approx.of(z + reach)).sign();
    Approx root = onAxis(Approx.between(z - reach, z + reach));
    found.add(root);
    // The ball that is handed out must be inside the interval too, or it might hold a second root.
    Approx a = onAxis(scale.mid() > 0 ? from : to);
    Approx b = onAxis(scale.mid() > 0 ? to : from);
    return before.times(after) == Sign.NEGATIVE && a.hi() < root.lo() && root.hi() < b.lo();
  }
}
