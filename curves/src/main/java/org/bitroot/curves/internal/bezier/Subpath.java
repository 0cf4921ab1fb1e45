package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Limits;

/**
 * Segments that follow one another from a start. Neighbours share their {@link PathPoint}, or have
 * equal ones.
 *
 * @param closed whether it was closed; its last segment then ends at its start
 */
public record Subpath(PathPoint start, List<PathSegment> segments, boolean closed) {
  /**
   * Returns the stretches of its outline, closed by a line if need be, and without single points.
   */
  public List<Trim> outline() {
    List<Trim> trims = new ArrayList<>(segments.size() + 1);
    segments.forEach(segment -> trims.addAll(segment.outline()));
    if (!closed && !segments.isEmpty()) {
      trims.add(Bezier.line(segments.get(segments.size() - 1).end(), start).whole());
    }
    trims.removeIf(Trim::isPoint);
    return trims;
  }

  /** Returns its image. */
  public Subpath map(Affine map) {
    return new Subpath(
        map.of(start), segments.stream().map(segment -> segment.map(map)).toList(), closed);
  }

  /** Draws it. Each joint is rounded once, so a closed subpath stays closed. */
  public void draw(Pen pen) {
    int count = segments.size();
    double size =
        count == 0
            ? start.size()
            : Math.min(segments.get(0).size(), segments.get(closed ? count - 1 : 0).size());
    double x = start.across.rounded(size);
    double y = start.up.rounded(size);
    pen.move(x, y);
    for (int i = 0; i < count; i++) {
      Limits.checkpoint();
      PathSegment segment = segments.get(i);
      if (!closed || i < count - 1) {
        size = Math.min(segment.size(), segments.get(Math.min(i + 1, count - 1)).size());
        segment.draw(pen, segment.end().across.rounded(size), segment.end().up.rounded(size));
      } else if (!segment.isLine()) {
        segment.draw(pen, x, y);
      }
    }
    if (closed) {
      pen.close();
    }
  }
}
