package org.bitroot.bitstream.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.LossOfPrecisionException;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.bitroot.bitstream.UndecidedException;
import org.jspecify.annotations.Nullable;

/**
 * A special function of its operands, evaluated by Apfloat with the help of {@link Zeta}.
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
    Ball x = operand(0).ball();
    Ball limit = function.limitingValue(x, precision);
    if (limit != null) {
      slopes = List.of((double) Balls.radiusLog(limit));
      return limit;
    }
    // Large arguments need their bits before the point as well.
    int working = precision + 16;
    for (Node operand : operands()) {
      long size = Math.min(Balls.upper(operand.ball()).ceilLog2(), precision);
      working = (int) Math.max(working, precision + 16 + size);
    }
    List<Ball> arguments = new ArrayList<>();
    for (Node operand : operands()) {
      arguments.add(operand.ball().round(working));
    }
    if (!function.isSmoothOn(arguments, working)) {
      return null;
    }
    if (function == SpecialFunction.ZETA && arguments.get(0).sign() == Sign.POSITIVE) {
      // Near the pole the slope is about zeta^2, and the terms' errors add up.
      Ball value = Zeta.enclose(x, precision);
      slopes = value == null ? slopes : List.of(2 * Balls.upper(value).log2() + 16);
      return value;
    }
    return throughApfloat(arguments, (int) Digits.forBits(working) + GUARD_DIGITS);
  }

  private @Nullable Ball throughApfloat(List<Ball> arguments, int digits) {
    try {
      return Apfloats.supervised(() -> sample(arguments, digits));
    } catch (LossOfPrecisionException e) {
      return null;
    } catch (ApfloatRuntimeException e) {
      throw new UndecidedException(
          "Apfloat cannot evaluate " + function.label() + " here: " + e.getMessage());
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

  /** Evaluates the function at the midpoints. */
  private Ball at(List<Ball> arguments, int digits) {
    Dyadic point = arguments.get(0).midpoint();
    Apfloat x = toApfloat(point, digits);
    return switch (function) {
      case GAMMA -> gamma(point, digits);
      case ZETA -> Zeta.at(point, (int) Digits.toBits(digits), t -> gamma(t, digits));
      case ERF -> Apfloats.toBall(ApfloatMath.erf(x), digits);
      case LAMBERT_W -> Apfloats.toBall(ApfloatMath.w(x), digits);
      case BESSEL_J -> {
        Apfloat order = toApfloat(arguments.get(1).midpoint(), digits);
        yield Apfloats.toBall(ApfloatMath.besselJ(order, x), digits);
      }
    };
  }

  private static Ball gamma(Dyadic x, int digits) {
    return Apfloats.toBall(ApfloatMath.gamma(toApfloat(x, digits)), digits);
  }

  private static Apfloat toApfloat(Dyadic x, int digits) {
    return Apfloats.of(Digits.round(x, digits), digits);
  }

  @Override
  double demand(int operand, double bits) {
    return bits + slopes.get(operand);
  }

  @Override
  String doubt() {
    return "cannot tell whether " + function.label() + " is defined at its argument";
  }

  @Override
  public boolean isAlgebraic() {
    return false;
  }
}
