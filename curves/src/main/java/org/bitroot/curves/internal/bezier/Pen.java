package org.bitroot.curves.internal.bezier;

/** Takes a path in doubles. Each segment starts where the last one ended. */
public interface Pen {
  /** Starts a subpath. */
  void move(double x, double y);

  /** Draws a line, a quadratic or a cubic, given x and y of each control point after the first. */
  void curve(double... controls);

  /** Draws an ellipse between two of its angles, to a point. */
  void arc(Ellipse ellipse, double from, double to, double x, double y);

  /** Ends a subpath with a line to its start. */
  void close();
}
