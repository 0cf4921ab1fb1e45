package org.bitroot.bitstream.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.LossOfPrecisionException;
import org.apfloat.OverflowException;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.UndecidedException;
import org.jspecify.annotations.Nullable;

/**
 * A special function of its operands, evaluated by Apfloat.
 *
 * <p>Apfloat promises no error bound, so this is the one node whose ball is an assumption. The
 * function is sampled at the operands' midpoints with two working precisions and at both ends of
 * each operand, once those are narrow and well clear of any singularity. The radius is several
 * times the spread of the samples, plus the digits that Apfloat itself does not vouch for.
 */
public final class Special extends Node {
  private static final int GUARD_DIGITS = 10;

  private final SpecialFunction function;

  /** The base-2 logs of the slopes last seen, by operand; replaced as a whole. */
  private volatile List<Double> slopes = List.of(0.0, 0.0);

  private Special(SpecialFunction function, Node... operands) {
    super(Signs.ANY, function.isDefinedAt(operands), Set.of(function.label()), operands);
    this.function = function;
  }

  /** Returns the function. */
  public SpecialFunction function() {
    return function;
  }

  /** Returns the function of the operands: the argument, and then the order if it has one. */
  public static Node of(SpecialFunction function, Node... operands) {
    Rational exact = function.rationalValue(operands);
    return exact != null ? new Constant(exact) : new Special(function, operands);
  }

  @Override
  @Nullable Ball evaluate(int precision) {
    List<Ball> arguments = new ArrayList<>();
    int working = precision + 16;
    for (Node operand : operands()) {
      Ball ball = operand.ball();
      long size = Math.min(Balls.upper(ball).ceilLog2(), precision);
      working = (int) Math.max(working, precision + 16 + size);
      arguments.add(ball);
    }
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, arguments.get(i).round(working));
    }
    Ball limit = function.limitingValue(arguments.get(0), precision);
    if (limit != null) {
      slopes = List.of((double) Balls.radiusLog(limit));
      return limit;
    }
    if (!function.isSmoothOn(arguments, working)) {
      return null;
    }
    int digits = (int) Digits.forBits(working) + GUARD_DIGITS;
    try {
      return Apfloats.supervised(() -> sample(arguments, digits));
    } catch (LossOfPrecisionException e) {
      return null;
    } catch (OverflowException e) {
      throw BigInts.tooLarge();
    } catch (ApfloatRuntimeException e) {
      throw new UndecidedException("Apfloat cannot evaluate " + function.label() + " here: " + e);
    }
  }

  private Ball sample(List<Ball> arguments, int digits) {
    Ball centre = at(arguments, digits + GUARD_DIGITS);
    Magnitude spread = Magnitude.ZERO;
    List<Double> seen = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Ball argument = arguments.get(i);
      Magnitude moved = Magnitude.ZERO;
      if (!argument.isExact()) {
        // A radius below the working precision would leave the ends indistinguishable.
        long floor = Balls.upper(argument).ceilLog2() - Digits.toBits(digits - GUARD_DIGITS);
        argument = Balls.widen(argument, Magnitude.powerOfTwo(floor));
        for (Dyadic end : List.of(argument.lo(), argument.hi())) {
          List<Ball> shifted = new ArrayList<>(arguments);
          shifted.set(i, Ball.of(end));
          moved = moved.add(Balls.upper(at(shifted, digits).subtract(centre, 32)).scale(1));
        }
      }
      seen.add(argument.isExact() ? 0 : moved.log2() - Balls.radius(argument).log2());
      spread = spread.add(moved);
    }
    if (spread.isZero()) {
      spread = Balls.upper(at(arguments, digits).subtract(centre, 32)).scale(2);
    }
    slopes = List.copyOf(seen);
    return Balls.widen(centre, spread);
  }

  private Ball at(List<Ball> arguments, int digits) {
    Apfloat x = toApfloat(arguments.get(0), digits);
    Apfloat value =
        switch (function) {
          case GAMMA -> ApfloatMath.gamma(x);
          case ZETA -> x.signum() == 0 ? new Apfloat("-0.5", digits, 10) : ApfloatMath.zeta(x);
          case ERF -> ApfloatMath.erf(x);
          case LAMBERT_W -> ApfloatMath.w(x);
          case BESSEL_J -> ApfloatMath.besselJ(toApfloat(arguments.get(1), digits), x);
        };
    return Apfloats.toBall(value, digits);
  }

  private static Apfloat toApfloat(Ball x, int digits) {
    return Apfloats.of(Digits.round(x.midpoint(), digits), digits);
  }

  @Override
  double demand(int operand, double bits) {
    return bits + slopes.get(operand);
  }

  @Override
  String doubt() {
    return "cannot tell whether " + function.label() + " is defined at its argument";
  }
}
