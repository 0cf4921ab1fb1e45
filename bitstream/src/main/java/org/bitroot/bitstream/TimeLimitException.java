package org.bitroot.bitstream;

/** The deadline of the {@link Limits} in force has passed. Every object involved stays usable. */
public final class TimeLimitException extends UndecidedException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with the given message. */
  public TimeLimitException(String message) {
    super(message);
  }
}
