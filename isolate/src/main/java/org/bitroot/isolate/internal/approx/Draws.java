package org.bitroot.isolate.internal.approx;

/** Hears of each request for digits of a coefficient. Called from any thread. */
@FunctionalInterface
public interface Draws {
  /** Notes that a coefficient was asked for this many bits after the binary point. */
  void drew(int index, int bits);
}
