package org.bitroot.isolate.internal.exact;

import static org.bitroot.isolate.internal.algebra.Shifts.mirror;
import static org.bitroot.isolate.internal.algebra.Shifts.stretch;
import static org.bitroot.isolate.internal.algebra.Shifts.withoutTwos;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.isolate.internal.exact.Bisection.Counter;
import org.bitroot.isolate.solver.ExactSolver.Tally;
import org.bitroot.isolate.solver.TaylorShift;

/** EVAL (Sagraloff, section 3.1). It keeps f with the interval mapped to (-1, 1). */
public final class Eval implements Counter {
  private final BigInteger[] p;
  private final Shifter shifter;

  private Eval(BigInteger[] p, Shifter shifter) {
    this.p = withoutTwos(p);
    this.shifter = shifter;
  }

  /** Returns the counter of (0, 2^bound). */
  public static Counter start(BigInteger[] f, int bound, TaylorShift shift, Tally tally) {
    Shifter shifter = new Shifter(shift, tally);
    return new Eval(shifter.byOne(stretch(f, bound - 1L)), shifter);
  }

  @Override
  public int count() {
    BigInteger rest = BigInteger.ZERO;
    BigInteger restOfSlope = BigInteger.ZERO;
    BigInteger[] parts = {p[0], BigInteger.ZERO};
    for (int k = 1; k < p.length; k++) {
      rest = rest.add(p[k].abs());
      restOfSlope = restOfSlope.add(p[k].abs().multiply(BigInteger.valueOf(k > 1 ? k : 0)));
      parts[k % 2] = parts[k % 2].add(p[k]);
    }
    if (p[0].abs().compareTo(rest) > 0) {
      return 0; // T_1
    }
    if (p[1].abs().compareTo(restOfSlope) > 0) {
      // T'_1, so p is monotone. Its ends differ in sign if the odd part outweighs the even.
      return parts[1].abs().compareTo(parts[0].abs()) > 0 ? 1 : 0;
    }
    return 2;
  }

  @Override
  public List<Counter> halves() {
    BigInteger[] halved = stretch(p, -1);
    return List.of(
        new Eval(mirror(shifter.byOne(mirror(halved))), shifter),
        new Eval(shifter.byOne(halved), shifter));
  }
}
