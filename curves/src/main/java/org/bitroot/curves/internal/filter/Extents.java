package org.bitroot.curves.internal.filter;

/** A closed box, whose sides may be infinite. */
public record Extents(double x0, double x1, double y0, double y1) {
  /** Returns whether two boxes have a common point. */
  public boolean meets(Extents other) {
    return x0 <= other.x1 && other.x0 <= x1 && y0 <= other.y1 && other.y0 <= y1;
  }

  /** Returns the box round two. */
  public Extents joined(Extents other) {
    return new Extents(
        Math.min(x0, other.x0),
        Math.max(x1, other.x1),
        Math.min(y0, other.y0),
        Math.max(y1, other.y1));
  }
}
