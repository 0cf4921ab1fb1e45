package org.bitroot.bitstream;

/**
 * A proof was out of reach within the {@link Limits} in force, as when dividing by a number that
 * cannot be told from zero. The input may be valid, and wider limits may succeed.
 */
public class UndecidedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message says what could not be decided. */
  public UndecidedException(String message) {
    super(message);
  }
}
