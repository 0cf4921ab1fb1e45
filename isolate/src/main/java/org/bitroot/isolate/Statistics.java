package org.bitroot.isolate;

import java.time.Duration;
import org.bitroot.isolate.internal.run.Run;

/** What a search cost. Immutable. */
public final class Statistics {
  private final Duration elapsed;
  private final int bits;
  private final long nodes;

  Statistics(Run run) {
    this.elapsed = run.elapsed();
    this.bits = run.bits();
    this.nodes = run.nodes();
  }

  /** Returns the time that the search took. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the most bits after the binary point asked of any coefficient; 0 if all are exact. */
  public int bits() {
    return bits;
  }

  /** Returns the size of the subdivision tree. */
  public long nodes() {
    return nodes;
  }

  @Override
  public String toString() {
    return nodes + " nodes, " + bits + " bits, " + elapsed.toMillis() + " ms";
  }
}
