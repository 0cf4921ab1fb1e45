package org.bitroot.isolate.internal.real;

import java.util.Optional;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.isolate.internal.approx.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The closed interval lo < hi for which a task answers. The regions of different tasks share at
 * most an end, although their cells may overlap.
 *
 * @param cluster a disc around the interval whose roots are counted, if one is known
 * @param retries how many models on the way here have run out of precision
 */
record Region(Dyadic lo, Dyadic hi, @Nullable Cluster cluster, int retries) {
  /** A disc that holds exactly this many complex roots. */
  record Cluster(Cell disc, int roots) {}

  /** Returns the part within [from, to], unless that is at most a point. */
  Optional<Region> within(Dyadic from, Dyadic to) {
    Dyadic start = lo.max(from);
    Dyadic end = hi.min(to);
    return start.compareTo(end) < 0
        ? Optional.of(new Region(start, end, cluster, retries))
        : Optional.empty();
  }

  Optional<Region> within(Cell cell) {
    return within(cell.lo(), cell.hi());
  }

  Region inside(Cluster counted) {
    return new Region(lo, hi, counted, retries);
  }

  Region retried() {
    return new Region(lo, hi, cluster, retries + 1);
  }

  Dyadic width() {
    return hi.subtract(lo);
  }
}
