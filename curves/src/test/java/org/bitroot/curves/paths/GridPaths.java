package org.bitroot.curves.paths;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Outlines with their control points on a small grid, among which ties are the rule. */
final class GridPaths {
  private GridPaths() {}

  /** Returns the control points of each segment of a closed outline, as x and y by turns. */
  static List<double[]> outline(Random random) {
    int count = 2 + random.nextInt(3);
    int[] corners = random.ints(2L * count, 0, 4).toArray();
    List<double[]> segments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] controls = random.ints(4 + 2L * random.nextInt(3), 0, 4).asDoubleStream().toArray();
      for (int axis = 0; axis < 2; axis++) {
        controls[axis] = corners[2 * i + axis];
        controls[controls.length - 2 + axis] = corners[2 * ((i + 1) % count) + axis];
      }
      segments.add(controls);
    }
    return segments;
  }

  static String text(List<double[]> segments) {
    StringBuilder text = new StringBuilder("M" + segments.get(0)[0] + " " + segments.get(0)[1]);
    for (double[] controls : segments) {
      text.append("LQC".charAt(controls.length / 2 - 2));
      Arrays.stream(controls).skip(2).forEach(c -> text.append(c).append(' '));
    }
    return text + "Z";
  }

  /**
   * Returns the same outline with each segment cut in two, and perhaps backwards. Doubles hold that
   * exactly.
   */
  static List<double[]> disguised(List<double[]> segments, Random random) {
    List<double[]> parts = new ArrayList<>();
    for (double[] controls : segments) {
      double t = (1 + random.nextInt(7)) / 8.0;
      double[] right = controls.clone();
      double[] left = new double[right.length];
      for (int k = 0; k < left.length; k += 2) {
        System.arraycopy(right, 0, left, k, 2);
        for (int i = 0; i + k + 2 < right.length; i++) {
          right[i] += t * (right[i + 2] - right[i]);
        }
      }
      parts.addAll(List.of(left, right));
    }
    return random.nextBoolean()
        ? parts
        : Lists.reverse(parts).stream().map(GridPaths::backwards).toList();
  }

  private static double[] backwards(double[] controls) {
    return IntStream.range(0, controls.length)
        .mapToDouble(i -> controls[(controls.length - 1 - i) ^ 1])
        .toArray();
  }

  static BezierPath path(Random random) {
    String text = random.nextInt(3) == 0 ? withArcs(random) : text(outline(random));
    return BezierPath.parse(text)
        .withFillRule(random.nextBoolean() ? FillRule.NONZERO : FillRule.EVENODD);
  }

  private static String withArcs(Random random) {
    StringBuilder text = new StringBuilder("M" + random.nextInt(4) + " " + random.nextInt(4));
    for (int i = random.nextInt(3); i >= 0; i--) {
      text.append(
          "A%s %s %s %s %s %s %s"
              .formatted(
                  random.nextInt(3),
                  1 + random.nextInt(2),
                  90 * random.nextInt(2),
                  random.nextInt(2),
                  random.nextInt(2),
                  random.nextInt(4),
                  random.nextInt(4)));
    }
    return text + "Z";
  }
}
