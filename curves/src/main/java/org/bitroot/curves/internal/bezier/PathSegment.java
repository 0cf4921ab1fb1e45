package org.bitroot.curves.internal.bezier;

import java.util.List;
import org.bitroot.bitstream.Real;

/** One drawing command of a path. Immutable and thread-safe. */
public sealed interface PathSegment permits GivenSegment, TrimmedSegment {
  /** Returns whether it is drawn as a line. */
  boolean isLine();

  /** Returns where it ends. */
  PathPoint end();

  /**
   * Returns stretches that wind round each point off them as it does. One may be a single point.
   */
  List<Trim> outline();

  /** Returns stretches that pass through just its points, in order. */
  List<Trim> trace();

  /** Returns its own parameter, from 0 to 1, at a cut in one of the stretches of its trace. */
  Real parameter(int stretch, Cut cut);

  /** Returns its image. */
  PathSegment map(Affine map);

  /** Returns about the size of its coordinates. */
  double size();

  /** Draws it to an end that is rounded already. */
  void draw(Pen pen, double x, double y);

  /** Draws a Bézier curve to such an end. */
  static void draw(List<PathPoint> controls, double size, Pen pen, double x, double y) {
    double[] rounded = new double[2 * controls.size() - 2];
    for (int i = 1; i < controls.size() - 1; i++) {
      rounded[2 * i - 2] = controls.get(i).across.rounded(size);
      rounded[2 * i - 1] = controls.get(i).up.rounded(size);
    }
    rounded[rounded.length - 2] = x;
    rounded[rounded.length - 1] = y;
    pen.curve(rounded);
  }
}
