package org.bitroot.cli.picture;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.cli.picture.Counts.Area;
import org.bitroot.cli.picture.Key.Mark;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Tracing;

/** A picture with a title, two labelled axes, and a key. What is drawn in it is clipped. */
final class Frame {
  static final String BLUE = Svg.COLOURS.get(0);
  static final String RED = Svg.COLOURS.get(1);
  static final String GREEN = Svg.COLOURS.get(2);
  static final String PINK = Svg.COLOURS.get(3);
  static final String ORANGE = Svg.COLOURS.get(4);

  static final int SIZE = 560;
  private static final int MARGIN = 28;
  private static final int TITLE_LINES = 3;

  /** Points at one place in pixels, with the sum of their multiplicities. */
  record Dot(double x, double y, Mark mark, int points, int total) {
    Dot(double[] at, Mark mark, int multiplicity) {
      this(at[0], at[1], mark, 1, multiplicity);
    }
  }

  private final Svg svg;
  private final Key key = new Key();
  private final Scale x;
  private final Scale y;
  private final Area plot;

  /** Starts with the title, and below it the remarks. */
  Frame(String title, List<String> remarks, Scale x, Scale y, int height) {
    this.svg = new Svg(title);
    this.x = x;
    this.y = y;
    double widestTick =
        y.ticks().stream().mapToDouble(t -> Text.width(t.label(), Text.PLAIN)).max().orElse(0);
    double left = Math.max(56, Math.ceil(widestTick) + 12);
    double top = 4;
    for (String line : Text.wrap(title, Text.HEADING, SIZE, TITLE_LINES)) {
      top += 18;
      svg.heading(left, top, line);
    }
    for (String remark : remarks) {
      top += 17;
      svg.label(left, top, "start", Svg.FAINT, Text.shorten(remark, Text.PLAIN, SIZE));
    }
    this.plot = new Area(left, top + 30, left + SIZE, top + 30 + height);
  }

  /** Returns a frame for a window, with equal scales unless that would make it a sliver. */
  static Frame of(String title, List<String> remarks, Rectangle view) {
    return of(title, remarks, view, new Scale.Linear(view.y0(), view.y1()));
  }

  /** Returns such a frame in which y grows downwards. */
  static Frame downwards(String title, Rectangle view) {
    return of(title, List.of(), view, new Scale.Flipped(new Scale.Linear(view.y0(), view.y1())));
  }

  private static Frame of(String title, List<String> remarks, Rectangle view, Scale y) {
    double aspect =
        view.y1().subtract(view.y0()).divide(view.x1().subtract(view.x0())).doubleValue();
    boolean equal = aspect >= 0.3 && aspect <= 1.6;
    List<String> all = new ArrayList<>(remarks);
    if (!equal) {
      all.add("the axes have different scales");
    }
    return new Frame(
        title,
        all,
        new Scale.Linear(view.x0(), view.x1()),
        y,
        equal ? (int) Math.round(SIZE * aspect) : SIZE);
  }

  /** Returns an open frame with a grid, for a window of the plane. */
  static Frame ofPlane(Labels labels, Rectangle window) {
    List<String> remarks = new ArrayList<>(labels.scope());
    remarks.add(labels.horizontal() + " horizontal, " + labels.vertical() + " vertical");
    return of(labels.title(), remarks, window).withGrid(labels.horizontal(), labels.vertical());
  }

  /** Draws and names the horizontal axis alone, and then does as {@link #open}. */
  Frame withLine(String name) {
    drawColumns();
    svg.label(across(0.5), plot.bottom() + 34, "middle", Svg.INK, x.caption(name));
    return open();
  }

  private void drawColumns() {
    double free = 0;
    for (Scale.Tick tick : x.ticks()) {
      double at = across(tick.position());
      double half = Text.width(tick.label(), Text.PLAIN) / 2;
      svg.line(at, plot.top(), at, plot.bottom(), Svg.GRID);
      if (at - half >= free && at + half <= plot.right() + MARGIN) {
        svg.label(at, plot.bottom() + 16, "middle", Svg.INK, tick.label());
        free = at + half + 4;
      }
    }
  }

  /** Draws the grid and names the axes, and then does as {@link #open}. */
  Frame withGrid(String xName, String yName) {
    drawColumns();
    for (Scale.Tick tick : y.ticks()) {
      double at = down(tick.position());
      svg.line(plot.left(), at, plot.right(), at, Svg.GRID);
      svg.label(plot.left() - 6, at + 4, "end", Svg.INK, tick.label());
    }
    svg.label(across(0.5), plot.bottom() + 34, "middle", Svg.INK, x.caption(xName));
    svg.label(plot.left() - 24, plot.top() - 10, "start", Svg.INK, y.caption(yName));
    return open();
  }

  /** Starts the clipped part with the lines through the origin. */
  Frame open() {
    svg.startClip(plot.left(), plot.top(), SIZE, height());
    double[] origin = place(Rational.ZERO, Rational.ZERO);
    svg.line(origin[0], plot.top(), origin[0], plot.bottom(), Svg.FRAME);
    svg.line(plot.left(), origin[1], plot.right(), origin[1], Svg.FRAME);
    return this;
  }

  int height() {
    return (int) (plot.bottom() - plot.top());
  }

  Svg svg() {
    return svg;
  }

  Key key() {
    return key;
  }

  double[] place(Rational px, Rational py) {
    return new double[] {across(x.position(px)), down(y.position(py))};
  }

  List<double[]> place(List<Tracing.Point> points) {
    return points.stream().map(p -> place(p.x(), p.y())).toList();
  }

  private double across(double position) {
    return plot.left() + SIZE * position;
  }

  private double down(double position) {
    return plot.top() + height() * (1 - position);
  }

  /** Marks a point if it is in view, and returns whether it is. */
  boolean mark(double[] at, Mark mark, double radius) {
    boolean visible = new Area(at[0] - 0.5, at[1] - 0.5, at[0] + 0.5, at[1] + 0.5).meets(plot);
    if (visible) {
      svg.dot(at[0], at[1], radius, mark.fill(), mark.stroke());
      key.add(mark);
    }
    return visible;
  }

  /** Marks {@code things}, a plural, and counts those that share a dot or are out of view. */
  void markAll(List<Dot> dots, String things, double radius) {
    Counts counts = new Counts(things, radius);
    int outside = 0;
    for (Dot dot : dots) {
      if (mark(new double[] {dot.x(), dot.y()}, dot.mark(), radius)) {
        counts.add(dot);
      } else {
        outside += dot.points();
      }
    }
    counts.draw(svg, plot, key);
    if (outside > 0) {
      key.add(
          new Key.Note(
              things
                  + " out of view: "
                  + outside
                  + " of "
                  + dots.stream().mapToInt(Dot::points).sum()));
    }
  }

  /** Says across the plot why there is nothing to see. */
  void announce(String words) {
    String shown = Text.shorten(words, Text.HEADING, SIZE - 20);
    svg.banner(across(0.5), down(0.9), Text.width(shown, Text.HEADING), shown);
  }

  String finish() {
    svg.endClip();
    svg.rectangle(plot.left(), plot.top(), SIZE, height(), Svg.FRAME);
    return svg.finish(
        plot.right() + MARGIN, key.draw(svg, plot.left(), plot.bottom() + 38, SIZE) + 12);
  }
}
