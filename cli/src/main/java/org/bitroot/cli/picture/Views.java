package org.bitroot.cli.picture;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.Rectangle;

/** The arithmetic of windows, at any scale and offset. */
final class Views {
  static final Rational HALF = Rational.of(1, 2);
  private static final Rational MOST_UNSTRETCHED = Rational.of(8);

  private Views() {}

  /**
   * Returns a window around a box, with a margin. It is square unless the box is more than 8 times
   * as long one way as the other. A side of zero goes by the other one.
   *
   * @param size the window's sides, as a multiple of the box's
   */
  static Rectangle around(Rational x, Rational y, Rational width, Rational height, Rational size) {
    Rational larger = width.max(height);
    boolean square = width.min(height).signum() == 0 || !isOblong(width, height);
    Rational dx = (square ? larger : width).multiply(size).multiply(HALF);
    Rational dy = (square ? larger : height).multiply(size).multiply(HALF);
    return new Rectangle(x.subtract(dx), x.add(dx), y.subtract(dy), y.add(dy));
  }

  /** Returns whether a box is too long one way to be shown in a square. */
  static boolean isOblong(Rational width, Rational height) {
    return width.max(height).compareTo(width.min(height).multiply(MOST_UNSTRETCHED)) > 0;
  }

  static Rational span(List<Rational> values) {
    return values.isEmpty()
        ? Rational.ZERO
        : Collections.max(values).subtract(Collections.min(values));
  }

  static Rational middle(List<Rational> values) {
    return values.isEmpty()
        ? Rational.ZERO
        : Collections.min(values).add(span(values).multiply(HALF));
  }

  /** Returns the bits after the point that place a number far within a pixel of this length. */
  static int bitsFor(Rational length) {
    return (int) Math.max(0, 32 - Scale.log10(length) / Math.log10(2));
  }

  /** Returns the significant digits that place any point of a window well within a pixel. */
  static int digitsFor(Rectangle view) {
    Rational farthest =
        view.x0().abs().max(view.x1().abs()).max(view.y0().abs()).max(view.y1().abs());
    Rational shortest = view.x1().subtract(view.x0()).min(view.y1().subtract(view.y0()));
    return 8 + (int) Scale.log10(farthest.divide(shortest));
  }

  /** Returns x to within 2^-bits. */
  static Rational near(Real x, int bits) {
    return x.exact().orElseGet(() -> x.enclose(bits).midpoint().toRational());
  }

  /** Returns about 10^exponent. */
  static Rational power(double exponent) {
    int whole = (int) Math.floor(exponent) - 2;
    return Rational.of(BigDecimal.valueOf(Math.round(Math.pow(10, exponent - whole)), -whole));
  }

  /** Returns the length of one of so many pixels from lo to hi. */
  static Rational pixel(Rational lo, Rational hi, int pixels) {
    return hi.subtract(lo).divide(Rational.of(pixels));
  }
}
