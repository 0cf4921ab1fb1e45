package org.bitroot.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.cli.output.Numbers;
import org.bitroot.cli.picture.Key.Mark;
import org.bitroot.cli.picture.Key.Stroke;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.paths.BezierPath;
import org.bitroot.curves.paths.PathCrossings;

/** Draws paths as SVG does, with y downwards. */
public final class PathPicture {
  private static final Mark CROSSING = new Mark("common point", Svg.INK, Svg.INK);
  private static final int MOST_NAMED = 6;

  private final Rectangle window;
  private final Frame frame;
  private final List<BezierPath> inputs;

  private PathPicture(String title, List<BezierPath> inputs, Optional<Rectangle> view) {
    this.inputs = inputs;
    this.window = view.orElseGet(() -> around(inputs));
    this.frame = Frame.downwards(title, window).withGrid("x", "y");
  }

  /** Returns the picture of an operation: its result shaded, under the outlines of its inputs. */
  public static String draw(
      String operation, List<BezierPath> inputs, BezierPath result, Optional<Rectangle> view) {
    String title =
        operation
            + ": "
            + Numbers.count(result.pieces(), "piece")
            + ", "
            + Numbers.count(result.holes(), "hole");
    PathPicture picture = new PathPicture(title, inputs, view);
    picture.frame.svg().shape(picture.inPixels(result), Svg.INK);
    picture.frame.key().add(new Stroke("result", Svg.INK, false));
    picture.drawInputs(true);
    return picture.frame.finish();
  }

  /** Returns the picture of paths and their common points. */
  public static String draw(
      List<BezierPath> inputs, PathCrossings crossings, Optional<Rectangle> view) {
    String title =
        "crossings: "
            + Numbers.count(crossings.points().size(), "point")
            + ", "
            + Numbers.count(crossings.overlaps().size(), "overlap");
    PathPicture picture = new PathPicture(title, inputs, view);
    picture.drawInputs(false);
    int bits =
        Views.bitsFor(
            Views.pixel(picture.window.x0(), picture.window.x1(), Frame.SIZE)
                .min(Views.pixel(picture.window.y0(), picture.window.y1(), Frame.SIZE)));
    picture.frame.markAll(
        crossings.points().stream()
            .map(
                p ->
                    new Frame.Dot(
                        picture.frame.place(Views.near(p.x(), bits), Views.near(p.y(), bits)),
                        CROSSING,
                        1))
            .toList(),
        "common points",
        2.8);
    return picture.frame.finish();
  }

  private void drawInputs(boolean dashed) {
    for (int i = 0; i < inputs.size(); i++) {
      String colour = Svg.colour(i % MOST_NAMED);
      frame.svg().outline(inPixels(inputs.get(i)), colour, dashed);
      if (inputs.size() <= MOST_NAMED) {
        frame.key().add(new Stroke("path " + (i + 1), colour, dashed));
      }
    }
  }

  /** The map is exact, so a small shape far from the origin keeps its form. */
  private String inPixels(BezierPath path) {
    double[] corner = frame.place(window.x0(), window.y0());
    Rational across = Views.pixel(window.x0(), window.x1(), Frame.SIZE).reciprocal();
    Rational down = Views.pixel(window.y0(), window.y1(), frame.height()).reciprocal();
    return path.transform(
            Real.of(across),
            Real.ZERO,
            Real.ZERO,
            Real.of(down),
            Real.of(Rational.of(corner[0]).subtract(across.multiply(window.x0()))),
            Real.of(Rational.of(corner[1]).subtract(down.multiply(window.y0()))))
        .toString();
  }

  /** Bounds are in doubles, so they are taken again from a nearer origin until they show a size. */
  private static Rectangle around(List<BezierPath> paths) {
    Rational x = Rational.ZERO;
    Rational y = Rational.ZERO;
    for (int round = 0; ; round++) {
      List<Rational> xs = new ArrayList<>();
      List<Rational> ys = new ArrayList<>();
      for (BezierPath path : paths) {
        BezierPath moved =
            round == 0
                ? path
                : path.transform(
                    Real.ONE,
                    Real.ZERO,
                    Real.ZERO,
                    Real.ONE,
                    Real.of(x.negate()),
                    Real.of(y.negate()));
        moved
            .bounds()
            .ifPresent(
                box -> {
                  xs.addAll(List.of(box.x0(), box.x1()));
                  ys.addAll(List.of(box.y0(), box.y1()));
                });
      }
      Rational side = xs.isEmpty() ? Rational.ZERO : Views.span(xs).max(Views.span(ys));
      if (side.doubleValue() < 1e-280) {
        return new Rectangle(
            x.subtract(Rational.ONE),
            x.add(Rational.ONE),
            y.subtract(Rational.ONE),
            y.add(Rational.ONE));
      }
      x = x.add(Views.middle(xs));
      y = y.add(Views.middle(ys));
      if (Views.middle(xs).abs().max(Views.middle(ys).abs()).divide(side).doubleValue() < 1e9) {
        Rational least = side.multiply(Rational.of(2, 3));
        return Views.around(
            x, y, Views.span(xs).max(least), Views.span(ys).max(least), Rational.of(9, 8));
      }
    }
  }
}
