package org.bitroot.cli.report;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Limits;

/** Works out the many numbers of one report on several threads. */
final class Parallel {
  /** Fewer tasks are not worth a thread. */
  private static final int FEW = 64;

  private Parallel() {}

  /** Returns the results of so many tasks, which obey the caller's limits. */
  static <T> List<T> map(int count, int threads, DoubleConsumer progress, IntFunction<T> task) {
    Limits limits = Limits.current();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              Limits.checkpoint();
              results.set(i, task.apply(i));
              if (i % FEW == 0) {
                progress.accept((double) i / count);
              }
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    while (helpers.size() + 1 < Math.min(threads, count / FEW)) {
      helpers.add(new Thread(() -> limits.run(work), "bitroot-report"));
    }
    helpers.forEach(Thread::start);
    work.run();
    helpers.forEach(Uninterruptibles::joinUninterruptibly);
    Optional.ofNullable(failure.get()).ifPresent(Throwables::throwIfUnchecked);
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
