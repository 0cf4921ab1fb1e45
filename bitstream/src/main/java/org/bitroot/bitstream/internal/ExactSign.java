package org.bitroot.bitstream.internal;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.bitroot.bitstream.UndecidedException;

/** The exact sign of an algebraic expression: refine until it shows, or until only zero is left. */
public final class ExactSign {
  /** A {@link Separation} bound beyond this many bits is out of reach. */
  public static final int REACH = 1 << 24;

  /** Most signs show by here, without the cost of a bound. */
  private static final int CHEAP_BITS = 128;

  private ExactSign() {}

  /**
   * Returns the sign of an algebraic x. If that is zero, x's ball becomes exact.
   *
   * @throws UndecidedException if the bound is out of reach and the sign does not show at the cap
   */
  public static Sign of(Node x) {
    Sign sign = Queries.sign(x, CHEAP_BITS);
    if (sign != Sign.UNKNOWN) {
      return sign;
    }
    double bound = new Separation(List.of(x)).zeroBits(x);
    boolean reachable = bound < REACH;
    sign = Queries.sign(x, reachable ? (int) bound + 3 : Limits.current().maxBits());
    if (sign == Sign.UNKNOWN && !reachable) {
      throw new UndecidedException(
          "an algebraic number cannot be told from zero, and the exact test is out of reach");
    }
    if (sign == Sign.UNKNOWN) {
      x.offer(Ball.ZERO);
    }
    return sign == Sign.UNKNOWN ? Sign.ZERO : sign;
  }

  /**
   * Domains end at integers. If an algebraic x has just one in its ball, this makes the ball exact
   * or moves it off the integer, and returns true.
   */
  static boolean settleNearInteger(Node x) {
    Ball ball = x.ball();
    if (!x.isAlgebraic() || ball.isExact() || Balls.radiusLog(ball) > -2) {
      return false;
    }
    BigInteger nearest = Balls.nearest(ball.midpoint(), 0);
    if (!ball.contains(Rational.of(nearest))) {
      return false;
    }
    if (of(Sum.of(x, new Constant(Rational.of(nearest.negate())))) == Sign.ZERO) {
      x.offer(Ball.of(Dyadic.of(nearest)));
    }
    return true;
  }
}
