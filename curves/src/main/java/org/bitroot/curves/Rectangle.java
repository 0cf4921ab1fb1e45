package org.bitroot.curves;

import org.bitroot.bitstream.Rational;
import org.bitroot.curves.internal.tracing.Viewport;

/** The closed window [x0, x1] × [y0, y1]. */
public record Rectangle(Rational x0, Rational x1, Rational y0, Rational y1) {
  /**
   * Checks the ends.
   *
   * @throws IllegalArgumentException unless x0 is below x1, and y0 below y1
   */
  public Rectangle {
    if (x0.compareTo(x1) >= 0 || y0.compareTo(y1) >= 0) {
      throw new IllegalArgumentException("a rectangle needs x0 below x1, and y0 below y1");
    }
  }

  /**
   * Returns the window with the exact values of these doubles.
   *
   * @throws IllegalArgumentException unless x0 is below x1, and y0 below y1
   */
  public static Rectangle of(double x0, double x1, double y0, double y1) {
    return new Rectangle(Rational.of(x0), Rational.of(x1), Rational.of(y0), Rational.of(y1));
  }

  Viewport viewport() {
    return new Viewport(x0, x1, y0, y1);
  }
}
