package org.bitroot.cli.report;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.cli.output.Json;

/** The answer to one problem. Only its long numbers may fail to print after the deadline. */
public interface Report {
  Summary summary();

  /** Adds the members that are particular to the command. */
  void addTo(Json json);

  /** Returns the lines for people that are particular to the command, and tells how far it is. */
  List<String> lines(DoubleConsumer progress);

  /** Returns the same answer, undecided if there was trouble after it was found. */
  default Report unless(Optional<String> trouble) {
    return trouble.<Report>map(why -> new Qualified(this, summary().undecided(why))).orElse(this);
  }

  /**
   * Returns whether the JSON is too long to gather in memory. Writing it must then need no more
   * work.
   */
  default boolean isBulky() {
    return false;
  }

  /** Returns what can be said without a long number, for when the time to print them runs out. */
  default Report withoutLongNumbers(Summary undecided) {
    return new UnfinishedReport(undecided);
  }

  /**
   * What every command reports.
   *
   * @param reason why the answer is undecided; empty if it is certified
   * @param assumptions the special functions that the answer rests on
   */
  record Summary(Optional<String> reason, Set<String> assumptions, Expense work) {
    /** Reports that the limits were reached while the input was read. */
    public static Summary undecidedAtOnce(UndecidedException cause) {
      String reason = String.valueOf(cause.getMessage());
      return new Summary(Optional.of(reason), Set.of(), new Expense(Duration.ZERO, 0, 0));
    }

    /** Reports work that is proven, and of which only the time is known. */
    static Summary certified(long startNanos) {
      return new Summary(
          Optional.empty(),
          Set.of(),
          new Expense(Duration.ofNanos(System.nanoTime() - startNanos), 0, 0));
    }

    public Summary undecided(String why) {
      return new Summary(Optional.of(why), assumptions, work);
    }

    public boolean isCertified() {
      return reason.isEmpty();
    }
  }
}
