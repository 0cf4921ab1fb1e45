package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.bitroot.cli.experiment.Family;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;

/** The suites that compare Bitroot with itself on larger input, and with more threads. */
record ScaleSuites(PrintStream out) {
  private static final int MAX_HEAP_MEGABYTES = 4096;

  void growth() {
    Table table = new Table(out, "Growth", "ms", "Heap, MB", "Time", "Over the first of its kind");
    for (List<Instance> kind :
        List.of(
            List.of(random(1000, 64), random(10_000, 64), random(50_000, 64), random(1000, 640)),
            List.of(Families.of(Family.C1, 1000), Families.of(Family.C1, 3000)))) {
      Timing first = time(kind.get(0), 1);
      for (Instance instance : kind) {
        Timing time = instance.equals(kind.get(0)) ? first : time(instance, 1);
        table.row(time.over(first), instance.name(), heap(instance), time);
      }
    }
  }

  void threads() {
    Table table = new Table(out, "Threads", "ms", "One", "Two", "One / two");
    for (Instance instance :
        List.of(
            Families.of(Family.L, 2000),
            Families.of(Family.C1, 2000),
            Families.of(Family.W, 2000))) {
      // Taking turns keeps a slow spell of the machine from favouring one side.
      Timing one = time(instance, 1);
      Timing two = time(instance, 2);
      one = one.faster(time(instance, 1));
      two = two.faster(time(instance, 2));
      table.row(one.over(two), instance.name(), one, two);
    }
    table.printMean();
  }

  private static Timing time(Instance instance, int threads) {
    RealPolynomial f = instance.polynomial();
    RootOptions options = RootOptions.defaults().withThreads(threads);
    return Timing.warm(() -> Roots.real(f, options));
  }

  /** Returns the least power of two that suffices as a heap for the command-line program. */
  private static int heap(Instance instance) {
    String java = ProcessHandle.current().info().command().orElse("java");
    String text = instance.polynomial().toString();
    String command = " -cp benchmarks/target/run/benchmarks.jar org.bitroot.cli.Main real";
    for (int megabytes = 8; megabytes < MAX_HEAP_MEGABYTES; megabytes *= 2) {
      String[] words =
          ("java -Xmx" + megabytes + "m" + command + " --digits=0 --threads=1 -f").split(" ", -1);
      words[0] = java;
      try {
        if (new Processes(60).runOn(text, ".txt", words).isPresent()) {
          return megabytes;
        }
      } catch (UncheckedIOException e) {
        // The program failed, for want of memory.
      }
    }
    return MAX_HEAP_MEGABYTES;
  }

  private static Instance random(int degree, int bits) {
    Random random = new Random(9);
    BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
    return new Instance(
        "Random " + degree + ", " + bits + " bits",
        random
            .ints(degree + 1)
            .mapToObj(i -> new BigInteger(bits, random).subtract(half))
            .toList());
  }
}
