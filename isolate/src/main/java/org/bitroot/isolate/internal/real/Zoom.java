package org.bitroot.isolate.internal.real;

import java.math.BigInteger;
import java.util.Optional;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.isolate.internal.approx.Cell;
import org.bitroot.isolate.internal.approx.Coefficients;
import org.bitroot.isolate.internal.approx.Expansion;
import org.bitroot.isolate.internal.approx.PlaneModel;
import org.bitroot.isolate.internal.approx.Terms;
import org.bitroot.isolate.internal.kernel.Log2;
import org.bitroot.isolate.internal.kernel.Planes;
import org.bitroot.isolate.internal.real.Region.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * Quadratic convergence into a cluster of k roots.
 *
 * <p>Newton's method on the (k-1)-th derivative proposes a much smaller disc. Pellet's test proves
 * that it holds k roots, as did the disc around it, so the rest of that one holds none. Each
 * success doubles the bits gained by the next step.
 *
 * @param model the model on the disc, which holds exactly k complex roots
 * @param gain by how many bits the next step tries to shrink the radius; 0 once the roots spread
 */
record Zoom(PlaneModel model, int k, long gain) {
  private static final int FIRST_GAIN = 16;
  private static final int GUARD_BITS = 64;
  private static final int CAP_MARGIN = 12;

  /** Returns a first disc around the model's cell, if the model looks like one cluster. */
  static Optional<Zoom> start(Coefficients f, PlaneModel model, @Nullable Cluster known) {
    Cell cell = model.cell();
    if (cell.centre().floorLog2() - cell.scale() < 5) {
      return Optional.empty(); // the disc would come too near 0
    }
    // If P = (t - z)^k, then P / P' = (i - z) / k at t = i, which is well away from a real z.
    BigInteger[] value = {BigInteger.ZERO, BigInteger.ZERO};
    BigInteger[] slope = {BigInteger.ZERO, BigInteger.ZERO};
    for (int j = 0; j < model.length(); j++) {
      BigInteger c = j % 4 < 2 ? model.planes().get(j) : model.planes().get(j).negate();
      value[j % 2] = value[j % 2].add(c);
      slope[j % 2] = slope[j % 2].add(c.multiply(BigInteger.valueOf(j))); // this sums i P'(i)
    }
    int excess = Math.max(slope[0].bitLength(), slope[1].bitLength()) - 60;
    double a = value[0].shiftRight(excess).doubleValue();
    double b = value[1].shiftRight(excess).doubleValue();
    double c = slope[0].shiftRight(excess).doubleValue();
    double d = slope[1].shiftRight(excess).doubleValue();
    double count = (c * c + d * d) / (a * c + b * d);
    double z = (b * c - a * d) / (a * c + b * d);
    int k = (int) Math.rint(count);
    if (!(k >= 2 && k <= f.degree() && Math.abs(count - k) < 0.25 && Math.abs(z) < 1.5)) {
      return Optional.empty();
    }
    if (known != null && k >= known.roots() && cell.scale() > known.disc().scale() - FIRST_GAIN) {
      return Optional.empty(); // this cluster was just seen to spread
    }
    int wider = Math.abs(z) < 0.99 ? 1 : 2;
    Cell disc = new Cell(cell.at(Math.rint(z * 0x1p30) * 0x1p-30), cell.scale() + wider);
    double atI = Log2.of(Math.hypot(a, b)) + (double) (excess + model.unit());
    double size = atI + model.lowest() * cell.logAt(0) + k * (wider - Log2.of(Math.hypot(1, z)));
    PlaneModel first = expand(f, disc, size - FIRST_GAIN);
    return holds(first, k) ? Optional.of(new Zoom(first, k, FIRST_GAIN)) : Optional.empty();
  }

  Cluster cluster() {
    return new Cluster(model.cell(), k);
  }

  /** Returns log2 of the k-th coefficient, which is about the size of F on the circle. */
  double size() {
    return (double) (model.planes().bits(k) + model.unit());
  }

  /** Returns whether the precision cap, and not the spread of the roots, stops the next step. */
  boolean isAtCap() {
    return gain > 0 && model.starved() && reach(model) < 2;
  }

  /**
   * Returns by how many bits the disc must shrink before it can hold only one distinct root. At 1 /
   * 16n² of the separation, the (k-1)-th derivative has no other root in it either.
   */
  double bitsToOneRoot(Coefficients f) {
    return Math.ceil((double) model.cell().scale() + f.separationBits())
        + 2 * Log2.ceil(f.degree())
        + 4;
  }

  /** Returns the k-fold root of a disc that is that small. It is real, being its own conjugate. */
  Found asOneRoot(Coefficients f) {
    Cell disc = model.cell();
    boolean rising = model.planes().get(k).signum() > 0;
    double slope = inF(model, size()) - (double) k * (double) disc.scale();
    return new Found(new Bracket(f.derivative(k - 1), disc.lo(), disc.hi(), rising, slope), k);
  }

  /** Returns a smaller disc with the same roots, or this one with less gain left. */
  Zoom step(Coefficients f) {
    long enough = (long) Math.min((double) gain, Math.max(2, bitsToOneRoot(f)));
    long bits = model.starved() ? Math.min(enough, reach(model)) : enough;
    for (int attempt = 0; bits >= 2; attempt++) {
      Optional<Cell> disc = propose(bits);
      if (disc.isEmpty()) {
        break;
      }
      long nextGain =
          attempt == 0
              ? (long) Math.min(2.0 * (double) bits, Math.max(2, bitsToOneRoot(f) - (double) bits))
              : 0;
      double size = inF(model, size()) - (double) k * (double) bits;
      PlaneModel next = expand(f, disc.get(), size - (double) Math.max(nextGain, 4L * k));
      if (holds(next, k)) {
        return new Zoom(next, k, nextGain);
      }
      if (next.starved() && reach(next) < bits) {
        return new Zoom(model, k, reach(next) < 2 ? 0 : reach(next));
      }
      bits = attempt == 0 ? bits - shortfall(next, size) : bits / 2;
    }
    return new Zoom(model, k, 0);
  }

  /** Returns by how many bits the disc can shrink before term k sinks into a model's error. */
  private long reach(PlaneModel starved) {
    return (long) (inF(model, size()) - inF(starved, starved.error()) - CAP_MARGIN) / k;
  }

  /** Converts the logarithm of a size in a model of a narrow cell to one in f. */
  private static double inF(PlaneModel model, double size) {
    return size + model.lowest() * model.cell().logAt(0);
  }

  /** Returns the disc of relative radius 2^-bits at Newton's point, if it lies inside this one. */
  private Optional<Cell> propose(long bits) {
    int precision = Math.toIntExact(bits + Log2.ceil(k) + 8);
    BigInteger numerator = model.planes().get(k - 1).shiftLeft(precision).negate();
    BigInteger denominator = model.planes().get(k).multiply(BigInteger.valueOf(k));
    Dyadic z = Dyadic.of(numerator.divide(denominator), -precision);
    Cell disc = new Cell(model.cell().at(z), model.cell().scale() - bits);
    return Optional.of(disc).filter(d -> model.cell().contains(d.lo(), d.hi()));
  }

  /** Returns by how many bits a disc is too small for its k-th term, of size 2^lead, to win. */
  private long shortfall(PlaneModel tooSmall, double lead) {
    double radius = 0;
    for (int j = 0; j < Math.min(k, tooSmall.length()); j++) {
      double term = inF(tooSmall, (double) (tooSmall.planes().bits(j) + tooSmall.unit()));
      radius = Math.max(radius, (term - lead) / (k - j));
    }
    return (long) Math.ceil(radius) + 3;
  }

  /** Expands f on a narrow cell, where f has about the size 2^size. */
  private static PlaneModel expand(Coefficients f, Cell cell, double size) {
    double to = cell.logAt(1);
    double bits = f.polygon().peak(0, to) - size + GUARD_BITS;
    Terms terms = Terms.of(f, cell.logAt(-1), to, bits + Expansion.guardBits(f));
    return Expansion.model(terms, cell, terms.peak() - bits);
  }

  /** Pellet's test: if term k outweighs all others, the closed disc holds exactly k roots. */
  private static boolean holds(PlaneModel model, int k) {
    Planes planes = model.planes();
    double error = Math.ceil(model.error()) - (double) model.unit();
    if (k >= model.length() || error >= planes.bits(k)) {
      return false;
    }
    BigInteger others = BigInteger.ONE.shiftLeft((int) Math.max(0, error));
    for (int j = 0; j < model.length(); j++) {
      others = j == k ? others : others.add(planes.get(j).abs());
    }
    return planes.get(k).abs().compareTo(others) > 0;
  }
}
