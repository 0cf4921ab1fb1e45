package org.bitroot.cli.picture;

import java.util.Collections;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.curves.Rectangle;

/** The windows that pictures have unless the user chooses one. */
final class Views {
  private static final Rational HALF = Rational.of(1, 2);

  private Views() {}

  /**
   * Returns a square window around some abscissas and ordinates, with a margin. It is stretched
   * only if they span from 8 to 1,000 times as much one way as the other; beyond that, the smaller
   * span is more likely rounding error.
   *
   * @param size the side of the window, as a multiple of their span
   */
  static Rectangle around(List<Rational> xs, List<Rational> ys, Rational size) {
    Rational width = span(xs);
    Rational height = span(ys);
    Rational larger = width.max(height);
    Rational smaller = width.min(height);
    if (larger.compareTo(smaller.multiply(Rational.of(8))) <= 0
        || smaller.multiply(Rational.of(1000)).compareTo(larger) < 0) {
      width =
          larger.signum() > 0 ? larger : Rational.of(2).max(middle(xs).abs()).max(middle(ys).abs());
      height = width;
    }
    Rational dx = width.multiply(size).multiply(HALF);
    Rational dy = height.multiply(size).multiply(HALF);
    return new Rectangle(
        middle(xs).subtract(dx), middle(xs).add(dx), middle(ys).subtract(dy), middle(ys).add(dy));
  }

  private static Rational span(List<Rational> values) {
    return values.isEmpty()
        ? Rational.ZERO
        : Collections.max(values).subtract(Collections.min(values));
  }

  private static Rational middle(List<Rational> values) {
    return values.isEmpty()
        ? Rational.ZERO
        : Collections.min(values).add(span(values).multiply(HALF));
  }
}
