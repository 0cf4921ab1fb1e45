package org.bitroot.isolate.internal.isostar;

import org.bitroot.bitstream.Rational;

/** An interval with rational ends. */
record Interval(Rational lo, Rational hi) {
  static Interval around(Rational middle, Rational radius) {
    return new Interval(middle.subtract(radius), middle.add(radius));
  }
}
