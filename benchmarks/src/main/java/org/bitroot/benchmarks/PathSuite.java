package org.bitroot.benchmarks;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.PrintStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitroot.curves.CurveOptions;
import org.bitroot.curves.paths.AwtPaths;
import org.bitroot.curves.paths.BezierPath;
import org.bitroot.curves.paths.PathOperation;

/** Unions of outlines beside {@link Area}. Both sides start from shapes and end with one. */
record PathSuite(PrintStream out) implements Runnable {
  private static final CurveOptions ALONE = CurveOptions.defaults().withThreads(1);

  /**
   * Returns a smooth outline of so many cubics, through points from 30 to 60 away from a centre.
   */
  private static Shape blob(Random random, int segments, double side) {
    double x = side * random.nextDouble();
    double y = side * random.nextDouble();
    double[][] points = new double[segments][];
    double turn = random.nextDouble();
    for (int i = 0; i < segments; i++) {
      double radius = 30 + 30 * random.nextDouble();
      double angle = 2 * Math.PI * (i + turn) / segments;
      points[i] = new double[] {x + radius * Math.cos(angle), y + radius * Math.sin(angle)};
    }
    Path2D path = new Path2D.Double();
    path.moveTo(points[0][0], points[0][1]);
    for (int i = 0; i < segments; i++) {
      double[] before = points[(i + segments - 1) % segments];
      double[] from = points[i];
      double[] to = points[(i + 1) % segments];
      double[] after = points[(i + 2) % segments];
      path.curveTo(
          from[0] + (to[0] - before[0]) / 5,
          from[1] + (to[1] - before[1]) / 5,
          to[0] - (after[0] - from[0]) / 5,
          to[1] - (after[1] - from[1]) / 5,
          to[0],
          to[1]);
    }
    path.closePath();
    return path;
  }

  /** Returns outlines of 5 and 6 segments by turns, with centres so far apart on average. */
  static List<Shape> blobs(int count, double spacing) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(i -> blob(random, 5 + i % 2, spacing * Math.sqrt(count)))
        .toList();
  }

  @Override
  public void run() {
    Table table =
        new Table(out, "Unions of cubic outlines", "ms", "Bitroot", "Area", "Bitroot / Area");
    for (int count : List.of(2, 20, 200, 1200)) {
      compare(table, count * 11 / 2 + " segments", blobs(count, 60));
    }
    table.printMean();

    table =
        new Table(
            out,
            "Unions that are harder for exact work",
            "ms",
            "Bitroot",
            "Area",
            "Bitroot / Area");
    compare(table, "1,100 segments, piled 25 deep", blobs(200, 15));
    compare(
        table,
        "1,100 segments, each twice",
        Stream.concat(blobs(100, 60).stream(), blobs(100, 60).stream()).toList());
    compare(
        table,
        "100 touching discs",
        IntStream.range(0, 100)
            .<Shape>mapToObj(k -> new Ellipse2D.Double(k / 10 * 8, k % 10 * 8, 8, 8))
            .toList());
    compare(
        table,
        "100 overlapping discs on a grid",
        IntStream.range(0, 100)
            .<Shape>mapToObj(k -> new Ellipse2D.Double(k / 10 * 8, k % 10 * 8, 10, 10))
            .toList());
    Shape square = new java.awt.Rectangle(0, 0, 3, 3);
    compare(
        table,
        "400 squares on a grid",
        IntStream.range(0, 400)
            .mapToObj(
                k ->
                    AffineTransform.getTranslateInstance(k / 20 * 2, k % 20 * 2)
                        .createTransformedShape(square))
            .toList());
    table.printMean();

    List<Shape> many = blobs(18_182, 60);
    out.println("\n100,001 segments: " + Timing.warm(() -> exact(many)) + " ms");
  }

  private static void compare(Table table, String name, List<Shape> shapes) {
    Timing ours = Timing.warm(() -> exact(shapes));
    Timing peer = Timing.warm(() -> oneByOne(shapes)).faster(Timing.warm(() -> byHalves(shapes)));
    table.row(ours.over(peer), name, ours, peer);
  }

  static Shape exact(List<Shape> shapes) {
    List<BezierPath> paths = shapes.stream().map(AwtPaths::fromShape).toList();
    return AwtPaths.toShape(BezierPath.combine(PathOperation.UNION, paths, ALONE), 1e-9);
  }

  private static Area oneByOne(List<Shape> shapes) {
    Area union = new Area(shapes.get(0));
    shapes.stream().skip(1).forEach(shape -> union.add(new Area(shape)));
    return union;
  }

  private static Area byHalves(List<Shape> shapes) {
    if (shapes.size() == 1) {
      return new Area(shapes.get(0));
    }
    Area union = byHalves(shapes.subList(0, shapes.size() / 2));
    union.add(byHalves(shapes.subList(shapes.size() / 2, shapes.size())));
    return union;
  }
}
