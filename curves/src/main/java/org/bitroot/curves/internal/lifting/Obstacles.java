package org.bitroot.curves.internal.lifting;

import java.util.Optional;
import java.util.function.Supplier;
import org.bitroot.bitstream.TimeLimitException;
import org.bitroot.bitstream.UndecidedException;

/** Lets work go on past questions that the precision cap leaves open. Thread-safe. */
public final class Obstacles {
  private Optional<UndecidedException> first;

  /** Starts with an obstacle that was met before, if any. */
  public Obstacles(Optional<UndecidedException> earlier) {
    first = earlier;
  }

  /** Returns a result, or nothing if it is undecided. The deadline ends all work. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (TimeLimitException e) {
      throw e;
    } catch (UndecidedException e) {
      note(e);
      return Optional.empty();
    }
  }

  synchronized void note(UndecidedException e) {
    first = first.or(() -> Optional.of(e));
  }

  synchronized Optional<UndecidedException> first() {
    return first;
  }
}
