package org.bitroot.curves.internal.bezier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bitroot.bitstream.Real;

/**
 * The map from (x, y) to (ax + by + e, cx + dy + f), at work on one path. What its segments share,
 * their images share too.
 */
public final class Affine {
  private final List<Scalar> entries;
  private final Map<PathPoint, PathPoint> points = new HashMap<>();
  private final Map<Bezier, Bezier> curves = new HashMap<>();
  private final Map<Ellipse, Ellipse> ellipses = new HashMap<>();

  /** Takes a, b, c, d, e and f, and refuses a map without an inverse. */
  public Affine(Real... entries) {
    this.entries = Stream.of(entries).map(Scalar::of).toList();
    checkArgument(
        entries[0].multiply(entries[3]).subtract(entries[1].multiply(entries[2])).signum() != 0,
        "the map has no inverse: its determinant is 0");
  }

  private PathPoint vector(PathPoint v) {
    return new PathPoint(
        entries.get(0).multiply(v.across).add(entries.get(1).multiply(v.up)),
        entries.get(2).multiply(v.across).add(entries.get(3).multiply(v.up)));
  }

  /** Returns the image of a point. */
  public PathPoint of(PathPoint point) {
    return points.computeIfAbsent(point, this::image);
  }

  private PathPoint image(PathPoint point) {
    PathPoint turned = vector(point);
    return new PathPoint(turned.across.add(entries.get(4)), turned.up.add(entries.get(5)));
  }

  Trim of(Trim trim) {
    return new Trim(
        curves.computeIfAbsent(trim.curve(), this::image),
        of(trim.start()),
        of(trim.end()),
        trim.reversed());
  }

  private Cut of(Cut cut) {
    return new Cut(cut.t(), of(cut.point()));
  }

  private Bezier image(Bezier curve) {
    Ellipse.Sector sector = curve.sector;
    return new Bezier(
        curve.controls.stream().map(this::of).toList(),
        sector == null
            ? null
            : new Ellipse.Sector(
                ellipses.computeIfAbsent(
                    sector.ellipse(),
                    e -> new Ellipse(of(e.centre()), vector(e.u()), vector(e.v()))),
                sector.quarter(),
                sector.reach()));
  }
}
