package org.bitroot.cli.experiment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoots;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;

/**
 * What the user chose to measure.
 *
 * @param limit the time allowed for each search
 * @param progress hears the share of the rows that is done
 */
public record Plan(
    List<Family> families,
    List<Integer> degrees,
    List<Method> methods,
    Duration limit,
    DoubleConsumer progress) {
  private static final Duration REPEAT_FOR = Duration.ofMillis(500);

  /** Returns options for one thread, under the time limit. */
  RootOptions options(Method method) {
    return method.applyTo(RootOptions.defaults().withThreads(1).withTimeout(limit));
  }

  /** Repeats a short search for a while, so that the JVM warms up, and returns the fastest. */
  static RealRoots fastest(Supplier<RealPolynomial> f, RootOptions options) {
    RealRoots best = Roots.searchReal(f.get(), options);
    for (Duration spent = best.statistics().elapsed();
        spent.compareTo(REPEAT_FOR) < 0 && best.isCertified(); ) {
      RealRoots next = Roots.searchReal(f.get(), options);
      spent = spent.plus(next.statistics().elapsed()).plusMillis(1);
      best = next.isCertified() && seconds(next) < seconds(best) ? next : best;
    }
    return best;
  }

  static double seconds(RealRoots result) {
    return result.statistics().elapsed().toNanos() / 1e9;
  }

  /** Computes the rows, telling of the progress. */
  List<List<Object>> measure(List<Supplier<List<Object>>> jobs) {
    List<List<Object>> rows = new ArrayList<>();
    for (Supplier<List<Object>> job : jobs) {
      progress.accept((double) rows.size() / jobs.size());
      rows.add(job.get());
    }
    return rows;
  }
}
