package org.bitroot.isolate.internal.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bitroot.isolate.internal.approx.ComplexCoefficients;
import org.bitroot.isolate.internal.approx.Ring;
import org.bitroot.isolate.internal.kernel.Horner;
import org.bitroot.isolate.internal.kernel.Horner.Vector;
import org.bitroot.isolate.internal.kernel.Log2;
import org.bitroot.isolate.internal.run.Agenda;
import org.bitroot.isolate.internal.run.Run;

/**
 * Aberth's iteration in doubles, vectorised over blocks of points of about one size. A sweep reads
 * only the points of the sweep before, so the outcome does not depend on the threads.
 */
final class Aberth {
  private static final int MOST_SWEEPS = 120;
  private static final int BLOCK = 512;

  private final ComplexCoefficients f;
  private final Run run;
  private final Wide[] points;
  private final Wide[] next;
  private final boolean[] settled;
  private final double[] logBounds;
  private final double[] logSlopes;

  /** Iterates the starts until each is lost in rounding error. The fixed points only repel. */
  Aberth(ComplexCoefficients f, List<Wide> starts, List<Wide> fixed, Run run) {
    this.f = f;
    this.run = run;
    List<Wide> all = new ArrayList<>(starts);
    all.addAll(fixed);
    this.points = all.toArray(new Wide[0]);
    this.next = starts.toArray(new Wide[0]);
    this.settled = new boolean[next.length];
    this.logBounds = new double[next.length];
    this.logSlopes = new double[next.length];
    Arrays.fill(logBounds, Double.POSITIVE_INFINITY);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<List<Integer>> blocks = blocks();
      if (blocks.isEmpty()) {
        break;
      }
      Agenda.completeAll(run, blocks.size(), b -> advance(blocks.get(b)));
      System.arraycopy(next, 0, points, 0, next.length);
    }
  }

  Wide point(int i) {
    return points[i];
  }

  /** Returns the root that a point proposes, if its derivative is clear of zero. */
  Optional<Single> proposal(int i) {
    return Double.isFinite(logBounds[i])
        ? Optional.of(Single.byNewton(f, points[i].exact(), logBounds[i], logSlopes[i]))
        : Optional.empty();
  }

  private List<List<Integer>> blocks() {
    double[] sizes = new double[next.length];
    Arrays.setAll(sizes, i -> settled[i] ? 0 : points[i].logSize());
    List<Integer> moving =
        IntStream.range(0, next.length)
            .filter(i -> !settled[i])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sizes[i]))
            .toList();
    double width = Math.min(1, Ring.SPREAD / f.degree());
    List<List<Integer>> blocks = new ArrayList<>();
    for (int from = 0, to; from < moving.size(); from = to) {
      to = from + 1;
      while (to < Math.min(moving.size(), from + BLOCK)
          && sizes[moving.get(to)] - sizes[moving.get(from)] <= width) {
        to++;
      }
      blocks.add(moving.subList(from, to));
    }
    return blocks;
  }

  private void advance(List<Integer> block) {
    int m = block.size();
    long k = (long) Math.floor(points[block.get(0)].logSize());
    Vector y = Vector.zeros(m);
    for (int j = 0; j < m; j++) {
      Wide z = points[block.get(j)];
      y.re()[j] = z.re() * z.factorFor(k);
      y.im()[j] = z.im() * z.factorFor(k);
    }
    Ring ring = new Ring(f, k, points[block.get(m - 1)].logSize(), false);
    Vector value = Vector.zeros(m);
    Vector slope = Vector.zeros(m);
    ring.horner().evaluate(y, value, slope);
    Vector repulsion = Vector.zeros(m);
    for (Wide z : points) {
      Horner.addReciprocals(repulsion, y, z.re() * z.factorFor(k), z.im() * z.factorFor(k));
    }
    for (int j = 0; j < m; j++) {
      move(block.get(j), ring, k, at(value, j, 0), at(slope, j, -k), at(repulsion, j, -k));
    }
    run.counters().visit(m, 0);
  }

  private static Wide at(Vector vector, int j, long exponent) {
    return Wide.of(vector.re()[j], vector.im()[j], exponent);
  }

  private void move(int i, Ring ring, long k, Wide value, Wide slope, Wide repulsion) {
    double lambda = points[i].logSize();
    double error = Log2.of(ring.valueError(lambda));
    Wide step = value.divide(slope.subtract(value.multiply(repulsion)));
    Wide moved = points[i].subtract(step);
    settled[i] = value.logSize() <= error || moved.isZero();
    boolean clear = slope.logSize() > Log2.of(ring.slopeError(lambda)) - (double) k + 4;
    next[i] = settled[i] && (!clear || moved.isZero()) ? points[i] : moved;
    if (settled[i] && clear) {
      // The bound on |f/f'| belongs to the point before the step, so the step and its rounding add.
      double newton = Log2.sum(value.logSize(), error) - slope.logSize() + 0.125;
      logBounds[i] = Log2.sum(newton, Log2.sum(step.logSize() + 0.01, lambda - 51));
      logSlopes[i] = slope.logSize() + (double) ring.unit();
    }
  }
}
