package org.bitroot.cli.picture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Rational;

/** How one axis places exact numbers, of any size, from 0 to 1. */
sealed interface Scale {
  /** A labelled place. */
  record Tick(double position, String label) {}

  double position(Rational value);

  /** Returns a short number at about this position. */
  Rational valueAt(double position);

  /** Returns the ticks, ascending. */
  List<Tick> ticks();

  /** Returns the axis's name, with what a reader must know about the labels. */
  String caption(String name);

  /** Returns log10 |x|. */
  static double log10(Rational x) {
    return (log2(x.numerator().abs()) - log2(x.denominator())) * Math.log10(2);
  }

  private static double log2(BigInteger n) {
    int excess = Math.max(0, n.bitLength() - 60);
    return excess + Math.log(n.shiftRight(excess).doubleValue()) / Math.log(2);
  }

  /** Returns a step of 1, 2 or 5 times a power of ten that cuts a length into about six. */
  static BigDecimal step(Rational length) {
    double log = log10(length) - Math.log10(6);
    double lead = Math.pow(10, log - Math.floor(log));
    return BigDecimal.valueOf(lead < 1.5 ? 1 : lead < 3.5 ? 2 : lead < 7.5 ? 5 : 10)
        .scaleByPowerOfTen((int) Math.floor(log));
  }

  static String label(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    return Math.abs(exponent) < 5 || (exponent > 0 && plain.scale() > -3)
        ? plain.toPlainString()
        : plain.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Equal steps. If the labels would be long, they count from an origin that the caption gives. */
  record Linear(Rational lo, Rational hi) implements Scale {
    @Override
    public double position(Rational value) {
      return Math.max(-50, Math.min(50, value.subtract(lo).divide(hi.subtract(lo)).doubleValue()));
    }

    @Override
    public Rational valueAt(double position) {
      Rational length = hi.subtract(lo);
      long unit = (long) (log10(length) / Math.log10(2)) - 16;
      return lo.add(length.multiply(Rational.of(position))).floorDyadic(unit).toRational();
    }

    @Override
    public List<Tick> ticks() {
      BigDecimal step = step(hi.subtract(lo));
      Rational origin = Rational.of(origin());
      Linear moved = new Linear(lo.subtract(origin), hi.subtract(origin));
      List<Tick> ticks = new ArrayList<>();
      for (BigDecimal at = moved.firstMultiple(step);
          Rational.of(at).compareTo(moved.hi) <= 0;
          at = at.add(step)) {
        ticks.add(new Tick(moved.position(Rational.of(at)), label(at)));
      }
      return ticks;
    }

    @Override
    public String caption(String name) {
      BigDecimal origin = origin();
      if (origin.signum() == 0) {
        return name;
      }
      String digits = label(origin.abs());
      if (digits.length() > 52) {
        int exponent = origin.precision() - origin.scale() - 1;
        String all = origin.abs().stripTrailingZeros().scaleByPowerOfTen(-exponent).toPlainString();
        digits = all.substring(0, 20) + "…" + all.substring(all.length() - 20) + "e" + exponent;
      }
      return name + (origin.signum() > 0 ? " − " : " + ") + digits;
    }

    private BigDecimal firstMultiple(BigDecimal step) {
      return step.multiply(new BigDecimal(lo.divide(Rational.of(step)).ceil()));
    }

    /** Far from 0, this is the roundest number in view. */
    private BigDecimal origin() {
      if (lo.abs().compareTo(hi.subtract(lo).multiply(Rational.of(2000))) <= 0) {
        return BigDecimal.ZERO;
      }
      for (int power = (int) Math.ceil(log10(hi.subtract(lo))) + 1; ; power--) {
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(power);
        if (Rational.of(firstMultiple(unit)).compareTo(hi) <= 0) {
          return firstMultiple(unit);
        }
      }
    }
  }

  /** Equal steps for the powers of ten from 10^least outwards, on both sides of 0. */
  record SignedLog(int least, double below, double above) implements Scale {
    /** Returns a scale for nonzero values, with some room around them. */
    static SignedLog around(List<Rational> values) {
      double least = values.stream().mapToDouble(Scale::log10).min().orElse(0);
      double most = values.stream().mapToDouble(Scale::log10).max().orElse(0);
      double room = 0.5 + (most - least) / 12;
      int start = (int) Math.floor(least - room);
      double[] sides = {room, room};
      for (Rational value : values) {
        int side = value.signum() > 0 ? 1 : 0;
        sides[side] = Math.max(sides[side], log10(value) - start + room);
      }
      return new SignedLog(start, sides[0], sides[1]);
    }

    @Override
    public double position(Rational value) {
      double decades = value.signum() == 0 ? 0 : log10(value) - least;
      double smooth = decades > 20 ? decades : Math.log10(1 + Math.pow(10, decades));
      return (below + value.signum() * smooth) / (below + above);
    }

    @Override
    public Rational valueAt(double position) {
      double signed = position * (below + above) - below;
      double decades =
          Math.abs(signed) > 20 ? Math.abs(signed) : Math.log10(Math.pow(10, Math.abs(signed)) - 1);
      double bits = (decades + least) / Math.log10(2);
      return signed == 0 || !Double.isFinite(bits)
          ? Rational.ZERO
          : Dyadic.of(
                  (long) (Math.signum(signed) * Math.pow(2, 16 + bits - Math.floor(bits))),
                  (long) Math.floor(bits) - 16)
              .toRational();
    }

    @Override
    public List<Tick> ticks() {
      int step =
          Math.max(1, step(Rational.of(below + above)).setScale(0, RoundingMode.UP).intValue());
      List<Tick> ticks = new ArrayList<>(List.of(new Tick(position(Rational.ZERO), "0")));
      for (int sign = -1; sign <= 1; sign += 2) {
        int power = Math.floorDiv(least + step / 2 + step, step) * step;
        for (; power - least < (sign < 0 ? below : above); power += step) {
          BigDecimal at = BigDecimal.valueOf(sign).scaleByPowerOfTen(power);
          ticks.add(new Tick(position(Rational.of(at)), label(at)));
        }
      }
      ticks.sort(Comparator.comparingDouble(Tick::position));
      return ticks;
    }

    @Override
    public String caption(String name) {
      return name + ", logarithmic";
    }
  }

  /** A scale that runs the other way. */
  record Flipped(Scale scale) implements Scale {
    @Override
    public double position(Rational value) {
      return 1 - scale.position(value);
    }

    @Override
    public Rational valueAt(double position) {
      return scale.valueAt(1 - position);
    }

    @Override
    public List<Tick> ticks() {
      return scale.ticks().stream()
          .map(tick -> new Tick(1 - tick.position(), tick.label()))
          .toList();
    }

    @Override
    public String caption(String name) {
      return scale.caption(name);
    }
  }
}
