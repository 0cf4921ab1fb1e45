package org.bitroot.isolate.internal.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches for {@code 1/2x} in a text that divides by a variable elsewhere, where it is as likely to
 * mean 1/(2x).
 */
final class Slashes {
  private @Nullable Token factor;
  private boolean quotient;

  /** Takes a factor that follows a constant divisor without an operator. */
  void seeFactor(Token token) {
    factor = factor == null ? token : factor;
  }

  void seeVariableDivisor() {
    quotient = true;
  }

  /** Returns that factor, if it is in doubt. */
  Optional<Token> doubt() {
    return Optional.ofNullable(factor).filter(unused -> quotient);
  }
}
