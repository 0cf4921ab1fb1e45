package org.bitroot.isolate.internal.exact;

import java.math.BigInteger;
import org.bitroot.isolate.internal.algebra.Shifts;
import org.bitroot.isolate.solver.ExactSolver.Tally;
import org.bitroot.isolate.solver.TaylorShift;

/** The chosen Taylor shift, counted. */
record Shifter(TaylorShift method, Tally tally) {
  /** Returns p(x + 1). */
  BigInteger[] byOne(BigInteger[] p) {
    tally.taylorShift();
    return method == TaylorShift.FAST ? Shifts.byOneFast(p) : Shifts.byOne(p);
  }

  /** Returns p(x + 2^k). */
  BigInteger[] byPowerOfTwo(BigInteger[] p, long k) {
    return Shifts.unstretch(byOne(Shifts.stretch(p, k)), k);
  }

  /** Returns (1 + x)^n p(1 / (1 + x)), whose positive roots stand for p's in (0, 1). */
  BigInteger[] invert(BigInteger[] p) {
    tally.inversion();
    return byOne(Shifts.reverse(p));
  }
}
