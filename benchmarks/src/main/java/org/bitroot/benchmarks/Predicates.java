package org.bitroot.benchmarks;

import java.util.Random;
import org.bitroot.isolate.AlgebraicNumber;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Geometric predicates from double coordinates to a sign, exactly and in plain doubles. */
@State(Scope.Thread)
public class Predicates {
  private static final int COUNT = 1 << 12;

  private final double[] c = new Random(1).doubles(COUNT + 6L).toArray();
  private int at;

  private int next() {
    at = (at + 7) & (COUNT - 1);
    return at;
  }

  private AlgebraicNumber exact(int index) {
    return AlgebraicNumber.of(c[index]);
  }

  /** On which side of a line a point lies. */
  @Benchmark
  public int orientation_Doubles() {
    int i = next();
    double det =
        (c[i + 2] - c[i]) * (c[i + 5] - c[i + 1]) - (c[i + 3] - c[i + 1]) * (c[i + 4] - c[i]);
    return det > 0 ? 1 : det < 0 ? -1 : 0;
  }

  /** The same, exactly. */
  @Benchmark
  public int orientation_Bitroot() {
    int i = next();
    AlgebraicNumber x = exact(i);
    AlgebraicNumber y = exact(i + 1);
    return exact(i + 2)
        .subtract(x)
        .multiply(exact(i + 5).subtract(y))
        .compareTo(exact(i + 3).subtract(y).multiply(exact(i + 4).subtract(x)));
  }

  /** The order of two numbers a + b√c, such as points where circles meet. */
  @Benchmark
  public int radicals_Doubles() {
    int i = next();
    return Double.compare(
        c[i] + c[i + 1] * Math.sqrt(c[i + 2]), c[i + 3] + c[i + 4] * Math.sqrt(c[i + 5]));
  }

  /** The same, exactly. */
  @Benchmark
  public int radicals_Bitroot() {
    int i = next();
    return exact(i)
        .add(exact(i + 1).multiply(exact(i + 2).sqrt()))
        .compareTo(exact(i + 3).add(exact(i + 4).multiply(exact(i + 5).sqrt())));
  }
}
