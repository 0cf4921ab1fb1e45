package org.bitroot.cli.picture;

import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.cli.picture.Key.Mark;
import org.bitroot.cli.picture.Key.Stroke;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Region;
import org.bitroot.curves.RegionTracing;
import org.bitroot.curves.Tracing.Point;

/**
 * Draws a region: its area filled, and its boundary solid where it belongs and dashed where not.
 */
public final class RegionPicture {
  static final Mark KEPT = new Mark("point in the set", Frame.BLUE, Frame.BLUE);
  static final Mark LEFT_OUT = new Mark("point left out", "white", Frame.BLUE);
  private static final double RADIUS = 3.4;

  private RegionPicture() {}

  /** Returns the picture as SVG. */
  public static String draw(Labels labels, Region region, Optional<Rectangle> view) {
    Rectangle window = view.orElseGet(() -> window(region));
    Frame frame = Frame.ofPlane(labels, window);
    RegionTracing tracing =
        region.trace(
            window,
            Views.pixel(window.x0(), window.x1(), Frame.SIZE),
            Views.pixel(window.y0(), window.y1(), frame.height()));
    boolean blank = tracing.polygons().isEmpty();
    for (List<List<Point>> polygon : tracing.polygons()) {
      frame.svg().fill(polygon.stream().map(frame::place).toList(), Frame.BLUE);
    }
    for (boolean kept : List.of(false, true)) {
      for (List<Point> line : tracing.lines(kept)) {
        frame.svg().polyline(frame.place(line), Frame.BLUE, !kept);
        frame
            .key()
            .add(new Stroke(kept ? "boundary in the set" : "boundary left out", Frame.BLUE, !kept));
        blank = false;
      }
    }
    for (boolean kept : List.of(false, true)) {
      for (Point point : tracing.points(kept)) {
        blank &= !frame.mark(frame.place(point.x(), point.y()), kept ? KEPT : LEFT_OUT, RADIUS);
      }
    }
    if (blank) {
      frame.announce(region.isEmpty() ? "no solutions" : "no solutions in this view");
    }
    return frame.finish();
  }

  /** A bounded region fills the view. Otherwise all that its curves do may matter. */
  private static Rectangle window(Region region) {
    List<Region.Component> components = region.components();
    if (!components.isEmpty() && components.stream().allMatch(Region.Component::isBounded)) {
      Extent across = NumberLine.extent(region.projectX());
      Extent upwards = NumberLine.extent(region.projectY());
      Rational longer = across.length().max(upwards.length());
      if (longer.signum() > 0) {
        return Views.around(
            across.centre(),
            upwards.centre(),
            across.length().signum() > 0 ? across.length() : longer,
            upwards.length().signum() > 0 ? upwards.length() : longer,
            Rational.of(3, 2));
      }
    }
    return CurveView.of(region.arrangement());
  }
}
