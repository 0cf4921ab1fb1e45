package org.bitroot.curves;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.bitroot.curves.internal.lifting.SolverCalls;
import org.bitroot.isolate.internal.run.Run;
import org.bitroot.isolate.solver.ExactSolver;
import org.jspecify.annotations.Nullable;

/**
 * How to work on curves. Immutable: each {@code with} method returns a changed copy. For a
 * deadline, call within {@link org.bitroot.bitstream.Limits}.
 */
public final class CurveOptions {
  private final int threads;
  private final @Nullable DoubleConsumer progress;

  private final @Nullable ExactSolver solver;

  private CurveOptions(
      int threads, @Nullable DoubleConsumer progress, @Nullable ExactSolver solver) {
    this.threads = threads;
    this.progress = progress;
    this.solver = solver;
  }

  /** Returns the defaults: all cores, and no listener. */
  public static CurveOptions defaults() {
    return new CurveOptions(Runtime.getRuntime().availableProcessors(), null, null);
  }

  /**
   * Uses at most this many threads, the caller's included.
   *
   * @throws IllegalArgumentException unless {@code threads} is positive
   */
  public CurveOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be positive: " + threads);
    }
    return new CurveOptions(threads, progress, solver);
  }

  /** Reports, one call at a time, the share from 0 to 1 that is done of the current step. */
  public CurveOptions withProgress(DoubleConsumer progress) {
    return new CurveOptions(threads, Objects.requireNonNull(progress, "progress"), solver);
  }

  /**
   * Puts a solver to work under ISO*, on the projection and on each fibre whose roots are simple.
   * The default engine takes the other fibres.
   */
  public CurveOptions withSolver(ExactSolver solver) {
    return new CurveOptions(threads, progress, Objects.requireNonNull(solver, "solver"));
  }

  /** Returns the most threads. */
  public int threads() {
    return threads;
  }

  /** Returns the listener for progress, if there is one. */
  public Optional<DoubleConsumer> progress() {
    return Optional.ofNullable(progress);
  }

  /** Returns text such as {@code CurveOptions[threads=4]}. */
  @Override
  public String toString() {
    return "CurveOptions[threads="
        + threads
        + (progress == null ? "" : ", progress=true")
        + (solver == null ? "" : ", solver=" + solver)
        + "]";
  }

  SolverCalls start() {
    DoubleConsumer listener = progress;
    return new SolverCalls(
        new Run(
            SolverCalls.PROJECTION,
            threads,
            listener == null ? null : (run, second, fraction) -> listener.accept(fraction)),
        threads,
        solver == null
            ? SolverCalls.OPTIONS
            : SolverCalls.OPTIONS.withSolver(solver).withIsoStarForced(true),
        false);
  }
}
