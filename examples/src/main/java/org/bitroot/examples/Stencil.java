package org.bitroot.examples;

import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.paths.AwtPaths;
import org.bitroot.curves.paths.BezierPath;

/**
 * Cuts a ring of discs out of a plate. Neighbours touch exactly, so the middle falls out as a piece
 * of its own.
 */
public final class Stencil {
  private Stencil() {}

  /** Runs the example. */
  public static void main(String[] arguments) {
    BezierPath plate = AwtPaths.fromShape(new RoundRectangle2D.Double(-4, -4, 8, 8, 2, 2));
    BezierPath disc = BezierPath.parse("M1 0A1 1 0 0 1 3 0A1 1 0 0 1 1 0Z");

    List<BezierPath> discs = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      discs.add(disc.rotateDegrees(Real.of(60L * k)));
    }
    BezierPath stencil = plate.difference(BezierPath.unionOf(discs));

    System.out.println(stencil.pieces() + " pieces, " + stencil.holes() + " holes");
    System.out.println(plate.area().subtract(stencil.area()).toBigDecimal(20));
    Shape shape = AwtPaths.toShape(stencil, 1e-6);
    System.out.println(shape.contains(0, 0));
  }
}
