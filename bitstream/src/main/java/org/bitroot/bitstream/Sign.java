package org.bitroot.bitstream;

/** The sign of a number, as far as it is proven. */
public enum Sign {
  /** Proven below zero. */
  NEGATIVE,
  /** Proven to be exactly zero. */
  ZERO,
  /** Proven above zero. */
  POSITIVE,
  /** The precision at hand cannot tell. */
  UNKNOWN
}
