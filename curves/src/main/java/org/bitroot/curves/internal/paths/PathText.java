package org.bitroot.curves.internal.paths;

import org.bitroot.curves.internal.bezier.Ellipse;
import org.bitroot.curves.internal.bezier.Pen;

/** Writes SVG path data with absolute commands. */
public final class PathText implements Pen {
  /**
   * An arc that leaves a smaller gap is written as two, since its ends would hardly fix its centre.
   */
  private static final double NEARLY_WHOLE = 2 * Math.PI - 0.01;

  private final StringBuilder text = new StringBuilder();
  private double x;
  private double y;

  @Override
  public void move(double x, double y) {
    write('M', x, y);
  }

  @Override
  public void curve(double... controls) {
    write("LQC".charAt(controls.length / 2 - 1), controls);
  }

  @Override
  public void arc(Ellipse ellipse, double from, double to, double endX, double endY) {
    if (Math.abs(to - from) > NEARLY_WHOLE) {
      double middle = (from + to) / 2;
      double[] chord = ellipse.chord(from, middle);
      arc(ellipse, from, middle, x + chord[0], y + chord[1]);
      arc(ellipse, middle, to, endX, endY);
      return;
    }
    double[] axes = ellipse.axes();
    boolean large = Math.abs(to - from) > Math.PI + 1e-12;
    write(
        'A',
        axes[0],
        axes[1],
        axes[2],
        large ? 1 : 0,
        ellipse.isAnticlockwise() == (to > from) ? 1 : 0,
        endX,
        endY);
  }

  @Override
  public void close() {
    text.append('Z');
  }

  private void write(char command, double... numbers) {
    text.append(command);
    for (int i = 0; i < numbers.length; i++) {
      if (!Double.isFinite(numbers[i])) {
        throw new ArithmeticException("a coordinate is too large for a double");
      }
      boolean whole = numbers[i] == Math.rint(numbers[i]) && Math.abs(numbers[i]) < 1e15;
      text.append(i > 0 ? " " : "")
          .append(
              whole
                  ? Long.toString((long) numbers[i])
                  : Double.toString(numbers[i]).replace(".0E", "E").replace('E', 'e'));
    }
    x = numbers[numbers.length - 2];
    y = numbers[numbers.length - 1];
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
