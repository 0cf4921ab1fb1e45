package org.bitroot.examples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.bitroot.isolate.AlgebraicNumber;

/**
 * A small exact kernel: it orders the points where lines and circles meet the upper half of the
 * unit circle, and sees which of them coincide. Doubles get both wrong on this input.
 */
public final class CircleKernel {
  private CircleKernel() {}

  /** The line ax + by = c. */
  private record Line(String name, double a, double b, double c) {
    /** A circle meets the unit circle where their common chord does. */
    static Line chordOf(String name, int x, int y, int squaredRadius) {
      return new Line(name, 2.0 * x, 2.0 * y, 1.0 + x * x + y * y - squaredRadius);
    }

    /** Returns the x of each meeting point above the axis. */
    List<AlgebraicNumber> exactHits() {
      AlgebraicNumber p = AlgebraicNumber.of(a);
      AlgebraicNumber q = AlgebraicNumber.of(b);
      AlgebraicNumber r = AlgebraicNumber.of(c);
      AlgebraicNumber norm = p.pow(2).add(q.pow(2));
      AlgebraicNumber discriminant = norm.subtract(r.pow(2));
      List<AlgebraicNumber> hits = new ArrayList<>();
      if (discriminant.signum() >= 0) {
        AlgebraicNumber root = discriminant.sqrt();
        for (AlgebraicNumber s :
            root.signum() == 0 ? List.of(root) : List.of(root, root.negate())) {
          if (q.multiply(r).subtract(p.multiply(s)).signum() > 0) {
            hits.add(p.multiply(r).add(q.multiply(s)).divide(norm));
          }
        }
      }
      return hits;
    }

    /** The same in doubles. */
    List<Double> roundedHits() {
      double norm = a * a + b * b;
      double root = Math.sqrt(norm - c * c);
      List<Double> hits = new ArrayList<>();
      for (double s : new double[] {root, -root}) {
        if (b * c - a * s > 0) {
          hits.add((a * c + b * s) / norm);
        }
      }
      return hits;
    }
  }

  /** Runs the example. */
  public static void main(String[] arguments) {
    List<Line> curves =
        List.of(
            new Line("diagonal", 1, -1, 0),
            new Line("same diagonal", 49, -49, 0),
            new Line("vertical", 1, 0, Math.sqrt(0.5)),
            new Line("horizontal", 0, 1, Math.sqrt(0.5)),
            Line.chordOf("circle", 3, -3, 19),
            Line.chordOf("large circle", 10, 0, 91));
    System.out.println("exact:   " + counterclockwise(curves, Line::exactHits));
    System.out.println("doubles: " + counterclockwise(curves, Line::roundedHits));
  }

  /** Lists the points by falling x, each as the curves through it. */
  private static <X extends Comparable<X>> List<List<String>> counterclockwise(
      List<Line> curves, Function<Line, List<X>> hits) {
    Map<X, List<String>> points = new TreeMap<>(Comparator.reverseOrder());
    for (Line curve : curves) {
      for (X x : hits.apply(curve)) {
        points.computeIfAbsent(x, unused -> new ArrayList<>()).add(curve.name());
      }
    }
    return List.copyOf(points.values());
  }
}
