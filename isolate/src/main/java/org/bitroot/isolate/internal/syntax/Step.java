package org.bitroot.isolate.internal.syntax;

import java.util.Set;
import java.util.function.Function;
import org.bitroot.bitstream.Sign;

/** One step of a formula in postfix order. */
public sealed interface Step<T> {
  /** Says that a value has one of some signs. */
  record Test<T>(T value, Set<Sign> signs) implements Step<T> {}

  /** Joins the last two results by "and", or else by "or". */
  record Join<T>(boolean both) implements Step<T> {}

  /** Negates the last result. */
  record Not<T>() implements Step<T> {}

  /** Returns the same step on another form of the value. */
  default <U> Step<U> map(Function<T, U> change) {
    if (this instanceof Test<T> test) {
      return new Test<>(change.apply(test.value()), test.signs());
    }
    return this instanceof Join<T> join ? new Join<>(join.both()) : new Not<>();
  }
}
