package org.bitroot.cli.picture;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.Rectangle;

/** A picture with a title, two labelled axes, and a key. What is drawn in it is clipped. */
final class Frame {
  static final String BLUE = Svg.COLOURS.get(0);
  static final String RED = Svg.COLOURS.get(1);
  static final String GREEN = Svg.COLOURS.get(2);

  static final int SIZE = 560;
  static final int LEFT = 72;
  static final int TOP = 58;
  private static final int LONGEST_TITLE = 72;

  /** A kind of point. */
  record Mark(String meaning, String fill, String stroke) {}

  private final Svg svg;
  private final Scale x;
  private final Scale y;
  private final int height;
  private final List<Mark> used = new ArrayList<>();

  Frame(String title, Scale x, Scale y, int height) {
    String line = title.strip().replaceAll("\\s+", " ");
    String shown =
        line.length() > LONGEST_TITLE ? line.substring(0, LONGEST_TITLE - 1) + "…" : line;
    this.svg = new Svg(LEFT + SIZE + 28.0, TOP + height + 48.0, shown);
    this.x = x;
    this.y = y;
    this.height = height;
    svg.heading(LEFT, 22, shown);
  }

  /** Returns a frame with the grid of a window, ready to be drawn in. */
  static Frame of(String title, Rectangle view, String xName, String yName) {
    double aspect =
        view.y1().subtract(view.y0()).divide(view.x1().subtract(view.x0())).doubleValue();
    int height = aspect >= 0.3 && aspect <= 1.6 ? (int) Math.round(SIZE * aspect) : SIZE;
    return new Frame(
            title,
            new Scale.Linear(view.x0(), view.x1()),
            new Scale.Linear(view.y0(), view.y1()),
            height)
        .withGrid(xName, yName);
  }

  Frame withGrid(String xName, String yName) {
    for (Scale.Tick tick : x.ticks()) {
      svg.line(across(tick.position()), TOP, across(tick.position()), TOP + height, Svg.GRID);
      svg.label(across(tick.position()), TOP + height + 16.0, "middle", Svg.INK, tick.label());
    }
    for (Scale.Tick tick : y.ticks()) {
      svg.line(LEFT, down(tick.position()), LEFT + SIZE, down(tick.position()), Svg.GRID);
      svg.label(LEFT - 6, down(tick.position()) + 4, "end", Svg.INK, tick.label());
    }
    svg.label(LEFT + SIZE, TOP + height + 36.0, "end", Svg.INK, xName + x.caption());
    svg.label(8, TOP - 10, "start", Svg.INK, yName + y.caption());
    return open();
  }

  /** Starts the clipped part with the lines through the origin. */
  Frame open() {
    svg.startClip(LEFT, TOP, SIZE, height);
    double[] origin = place(Rational.ZERO, Rational.ZERO);
    svg.line(origin[0], TOP, origin[0], TOP + height, Svg.FRAME);
    svg.line(LEFT, origin[1], LEFT + SIZE, origin[1], Svg.FRAME);
    return this;
  }

  int height() {
    return height;
  }

  Svg svg() {
    return svg;
  }

  double[] place(Rational px, Rational py) {
    return new double[] {across(x.position(px)), down(y.position(py))};
  }

  private static double across(double position) {
    return LEFT + SIZE * position;
  }

  private double down(double position) {
    return TOP + height * (1 - position);
  }

  /** Marks a point, with its multiplicity beside it if that is above 1. */
  void mark(double[] at, Mark mark, double radius, int multiplicity) {
    svg.dot(at[0], at[1], radius, mark.fill(), mark.stroke());
    if (multiplicity > 1) {
      svg.label(at[0] + 7, at[1] - 7, "start", Svg.INK, "×" + multiplicity);
    }
    if (!used.contains(mark)) {
      used.add(mark);
    }
  }

  String finish() {
    svg.endClip();
    svg.rectangle(LEFT, TOP, SIZE, height, Svg.FRAME);
    double right = LEFT + SIZE;
    for (Mark mark : used) {
      svg.label(right, TOP - 10, "end", Svg.INK, mark.meaning());
      right -= 7.4 * mark.meaning().length() + 10;
      svg.dot(right, TOP - 14, 3.5, mark.fill(), mark.stroke());
      right -= 18;
    }
    return svg.finish();
  }
}
