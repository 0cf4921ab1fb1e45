package org.bitroot.isolate;

/**
 * Hears of a search's progress: at most twenty times a second, and at the end of each phase. Calls
 * come from the threads that do the work, one at a time. An exception ends the search.
 */
@FunctionalInterface
public interface ProgressListener {
  /** The phases of a search, in order. */
  enum Phase {
    /** Separating the roots. */
    ISOLATING,
    /** Computing their digits. */
    REFINING
  }

  /**
   * Reports progress.
   *
   * @param fraction a rough share of the phase that is done, from 0 to 1
   * @param statistics the cost so far
   */
  void onProgress(Phase phase, double fraction, Statistics statistics);
}
