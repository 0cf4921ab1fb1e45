package org.bitroot.curves.internal.bezier;

import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.sweep.Site;
import org.jspecify.annotations.Nullable;

/** A point of a path. Points are equal only to themselves; {@link #isAt} compares their places. */
public final class PathPoint implements Site<PathPoint> {
  /** The abscissa. */
  public final Scalar across;

  /** The ordinate. */
  public final Scalar up;

  private final @Nullable ClearCrossing origin;

  /** Takes the coordinates. */
  public PathPoint(Scalar across, Scalar up) {
    this(across, up, null);
  }

  PathPoint(Scalar across, Scalar up, @Nullable ClearCrossing origin) {
    this.across = across;
    this.up = up;
    this.origin = origin;
  }

  /** Copies of two curves cross where those do, which takes no algebra to see. */
  boolean isTwin(PathPoint other) {
    return origin != null
        && other.origin != null
        && nearX().mayEqual(other.nearX())
        && nearY().mayEqual(other.nearY())
        && origin.isSame(other.origin, other);
  }

  /** Returns a point with the exact values of two finite doubles. */
  public static PathPoint of(double x, double y) {
    return new PathPoint(Scalar.of(x), Scalar.of(y));
  }

  /** Returns any point. */
  public static PathPoint of(Real x, Real y) {
    return new PathPoint(Scalar.of(x), Scalar.of(y));
  }

  /** Returns whether another point is at the same place. */
  public boolean isAt(PathPoint other) {
    return equals(other)
        || (nearX().mayEqual(other.nearX())
            && nearY().mayEqual(other.nearY())
            && compareX(other) == 0
            && compareY(other) == 0);
  }

  PathPoint minus(PathPoint other) {
    return new PathPoint(across.subtract(other.across), up.subtract(other.up));
  }

  PathPoint towards(PathPoint other, Scalar share) {
    return new PathPoint(across.towards(other.across, share), up.towards(other.up, share));
  }

  /** Returns the cross product of two vectors. */
  Scalar cross(PathPoint other) {
    return across.multiply(other.up).subtract(up.multiply(other.across));
  }

  /** Returns about the size of the coordinates. */
  double size() {
    return Math.max(Math.abs(nearX().mid()), Math.abs(nearY().mid()));
  }

  @Override
  public Approx nearX() {
    return across.near();
  }

  @Override
  public Approx nearY() {
    return up.near();
  }

  @Override
  public Real x() {
    return across.exact();
  }

  @Override
  public int compareX(PathPoint other) {
    return isTwin(other) ? 0 : across.compare(other.across);
  }

  @Override
  public int compareY(PathPoint other) {
    return isTwin(other) ? 0 : up.compare(other.up);
  }
}
