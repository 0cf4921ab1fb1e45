package org.bitroot.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.Rectangle;
import org.bitroot.curves.Region;
import org.bitroot.isolate.RealRoot;

/** Draws intervals on a number line, with a hollow dot at an end that is left out. */
public final class NumberLine {
  private static final int HEIGHT = 60;
  private static final int MOST_BITS = 4096;

  private NumberLine() {}

  /** Returns the picture as SVG. Of a given view, only the range of x counts. */
  public static String draw(
      Labels labels, String variable, List<Region.Interval> intervals, Optional<Rectangle> view) {
    Extent ends = extent(intervals);
    Rational reach =
        ends.length().signum() > 0
            ? ends.length().multiply(Rational.of(3, 4))
            : ends.centre().abs().max(Rational.ONE);
    Rational lo = view.map(Rectangle::x0).orElse(ends.centre().subtract(reach));
    Rational hi = view.map(Rectangle::x1).orElse(ends.centre().add(reach));
    Frame frame =
        new Frame(
                labels.title(),
                List.of(),
                new Scale.Linear(lo, hi),
                new Scale.Linear(Rational.ONE.negate(), Rational.ONE),
                HEIGHT)
            .withLine(variable);
    int bits = Views.bitsFor(Views.pixel(lo, hi, Frame.SIZE));
    Function<RealRoot, Rational> near = end -> Views.near(end.asReal(), bits);
    List<Frame.Dot> dots = new ArrayList<>();
    for (Region.Interval interval : intervals) {
      double[] from = frame.place(interval.lo().map(near).orElse(lo).min(hi), Rational.ZERO);
      double[] to = frame.place(interval.hi().map(near).orElse(hi).max(lo), Rational.ZERO);
      frame.svg().bar(from[0], to[0], from[1], Frame.BLUE);
      frame.svg().stroke(from[0], from[1], to[0], to[1], Frame.BLUE, false);
      interval.lo().map(near).ifPresent(x -> dots.add(dot(frame, x, interval.includesLo())));
      interval.hi().map(near).ifPresent(x -> dots.add(dot(frame, x, interval.includesHi())));
    }
    dots.forEach(dot -> frame.mark(new double[] {dot.x(), dot.y()}, dot.mark(), 4));
    if (intervals.isEmpty()) {
      frame.key().add(new Key.Note("no solutions"));
    }
    return frame.finish();
  }

  private static Frame.Dot dot(Frame frame, Rational x, boolean kept) {
    return new Frame.Dot(
        frame.place(x, Rational.ZERO), kept ? RegionPicture.KEPT : RegionPicture.LEFT_OUT, 1);
  }

  /** Returns the range of the finite ends. */
  static Extent extent(List<Region.Interval> intervals) {
    List<Real> ends =
        intervals.stream()
            .flatMap(i -> Stream.concat(i.lo().stream(), i.hi().stream()))
            .map(RealRoot::asReal)
            .toList();
    return Extent.of(ends.isEmpty() ? List.of(Real.ZERO) : ends, MOST_BITS);
  }
}
