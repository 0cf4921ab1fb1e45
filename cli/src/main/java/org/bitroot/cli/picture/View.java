package org.bitroot.cli.picture;

import java.util.Collections;
import java.util.List;
import org.bitroot.bitstream.Rational;

/** The window of a picture, with x0 below x1 and y0 below y1. */
public record View(Rational x0, Rational x1, Rational y0, Rational y1) {
  private static final Rational HALF = Rational.of(1, 2);

  /**
   * Returns a square window around some abscissas and ordinates, with a margin. It is stretched
   * only if they span more than eight times as much one way as the other.
   *
   * @param size the side of the window, as a multiple of their span
   */
  static View around(List<Rational> xs, List<Rational> ys, Rational size) {
    Rational width = span(xs);
    Rational height = span(ys);
    Rational larger = width.max(height);
    Rational smaller = width.min(height);
    if (smaller.signum() == 0
        || larger.compareTo(smaller.multiply(Rational.of(8))) <= 0
        || smaller.multiply(Rational.of(1000)).compareTo(larger) < 0) {
      width =
          larger.signum() > 0 ? larger : Rational.of(2).max(middle(xs).abs()).max(middle(ys).abs());
      height = width;
    }
    Rational dx = width.multiply(size).multiply(HALF);
    Rational dy = height.multiply(size).multiply(HALF);
    return new View(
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
