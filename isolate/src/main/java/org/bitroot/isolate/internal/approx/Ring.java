package org.bitroot.isolate.internal.approx;

import static org.bitroot.isolate.internal.approx.NewtonPolygon.SLACK;

import java.util.Arrays;
import org.bitroot.isolate.internal.kernel.Doubles;
import org.bitroot.isolate.internal.kernel.Horner;
import org.bitroot.isolate.internal.kernel.Log2;

/**
 * A polynomial made ready for doubles at the points z = 2^k y with 2^from <= |z| <= 2^to, where |y|
 * is from 1/2 to 4. Only powers of two scale it, so any exponent range costs no accuracy. It gives
 * f(z) / 2^unit as a function of y.
 */
public final class Ring {
  /** The terms may differ by this many bits across the ring, far from any underflow. */
  public static final double SPREAD = 256;

  private static final int STEPS_PER_RESCALE = 64;

  private final ComplexCoefficients f;
  private final Horner horner;
  private final double[] reLow;
  private final double[] imLow;
  private final int hi;
  private final long unit;

  /** Prepares a ring with (to - from) times the degree at most {@link #SPREAD}. */
  public Ring(ComplexCoefficients f, long k, double to, boolean compensated) {
    NewtonPolygon polygon = f.polygon();
    ComplexCoefficients.Pairs pairs = f.pairs();
    this.f = f;
    this.hi = polygon.highest(to, ComplexCoefficients.PAIR_BITS + Log2.ceil(f.degree()));
    this.horner = new Horner(new double[hi + 1], new double[hi + 1], new double[hi + 1]);
    this.reLow = new double[compensated ? hi + 1 : 0];
    this.imLow = new double[reLow.length];
    Arrays.fill(horner.rescale(), 1);
    double peak = polygon.peak(0, to);
    long exponent = (long) (peak - hi * to) - k;
    for (int i = hi; i >= 0; i--) {
      exponent += k; // the sums up to term i are kept over 2^exponent
      double scale = Doubles.powerOfTwo((long) Math.floor(polygon.height(i)) - exponent);
      horner.re()[i] = (compensated ? pairs.re()[i] : pairs.re()[i] + pairs.reLow()[i]) * scale;
      horner.im()[i] = (compensated ? pairs.im()[i] : pairs.im()[i] + pairs.imLow()[i]) * scale;
      if (compensated) {
        reLow[i] = pairs.reLow()[i] * scale;
        imLow[i] = pairs.imLow()[i] * scale;
      }
      if (i % STEPS_PER_RESCALE == 0) {
        long ideal = (long) (peak - i * to);
        horner.rescale()[i] = Doubles.powerOfTwo(exponent - ideal);
        exponent = ideal;
      }
    }
    this.unit = exponent;
  }

  /** Returns the kernel. */
  public Horner horner() {
    return horner;
  }

  /** Returns a bound on the error of a value in plain doubles at |z| = 2^λ. */
  public double valueError(double lambda) {
    return Log2.exp(error(lambda, Log2.of(4.0 * hi + 6) - 53) - (double) unit);
  }

  /** Returns a bound on the error of a derivative by y, in plain doubles. */
  public double slopeError(double lambda) {
    return 4.0 * f.degree() * valueError(lambda);
  }

  /** Returns log2 of the error in f, given that of each term relative to the Newton polygon. */
  private double error(double lambda, double relative) {
    double terms = Log2.ceil(hi + 1);
    double rounding = f.polygon().peak(0, lambda) + terms + relative + SLACK;
    double noise = f.noise(hi, lambda, f.maxBits()) + terms + 1 + SLACK;
    return Log2.sum(Log2.sum(rounding, noise), f.beyond(hi, lambda));
  }

  /** Returns log2 of the error that {@link #jet} would have, ahead of the work. */
  static double compensatedError(ComplexCoefficients f, double lambda) {
    return f.polygon().peak(0, lambda) + 3 * Log2.ceil(f.degree() + 1) - 97;
  }

  /** Returns f and f' at z = 2^k (yr + i yi), in twice the precision of doubles. */
  static Jet jet(ComplexCoefficients f, double yr, double yi, long k) {
    double lambda = (double) k + Log2.of(Math.hypot(yr, yi));
    Ring ring = new Ring(f, k, lambda, true);
    double[] r = ring.horner.compensated(yr, yi, ring.reLow, ring.imLow);
    return new Jet(
        Complex.of(r[0], r[2], ring.unit).add(Complex.of(r[1], r[3], ring.unit)),
        ring.error(lambda, 2 * Log2.ceil(ring.hi + 1) - 99),
        Complex.of(r[4], r[5], ring.unit - k),
        Log2.of(2 * ring.slopeError(lambda)) + (double) (ring.unit - k),
        false);
  }

  /** Returns the exponent of the scale of values. */
  public long unit() {
    return unit;
  }
}
