package org.bitroot.isolate.internal.approx;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.kernel.Log2;

/** Coefficients of which at least one is known only as a stream. */
final class StreamSource implements CoefficientSource {
  private static final int FIRST_BITS = 88;

  /**
   * Bits drawn and rounded away. The last bit that a stream gives may depend on what it has cached,
   * and so on the timing of threads; the rounded value all but never does.
   */
  private static final int SPARE_BITS = 24;

  private final List<Real> coefficients;
  private final Draws drawn;
  private final BitSet streams = new BitSet();
  private final BitSet integers = new BitSet();
  private final Sizes sizes;
  private final int[] probed;
  private final Map<List<Long>, Snapshot> snapshots = new ConcurrentHashMap<>();

  StreamSource(List<Real> coefficients, int maxBits, Draws drawn) {
    this.coefficients = coefficients;
    this.drawn = drawn;
    this.sizes = new Sizes(coefficients.size());
    this.probed = new int[coefficients.size()];
    for (int i = 0; i < probed.length; i++) {
      Optional<Rational> exact = coefficients.get(i).exact();
      if (exact.isEmpty()) {
        streams.set(i);
        probe(i, Math.min(FIRST_BITS, maxBits));
      } else if (exact.get().isInteger()) {
        integers.set(i);
        sizes.setExact(i, exact.get().numerator(), 0);
      } else {
        Rational c = exact.get();
        probe(i, FIRST_BITS + c.denominator().bitLength() - c.numerator().bitLength());
      }
    }
    settleLeading(maxBits);
    settleTrailing(maxBits);
  }

  /** Only a nonzero leading coefficient bounds the roots. */
  private void settleLeading(int maxBits) {
    for (int i = probed.length - 1; i > sizes.lastKnown(); i--) {
      while (deepen(i, maxBits)) {
        Limits.checkpoint();
      }
    }
  }

  /** One root near 0 needs no sign of the constant term, but two would be a cluster. */
  private void settleTrailing(int maxBits) {
    if (sizes.lastKnown() < 0) {
      return;
    }
    for (boolean deeper = true; deeper; ) {
      settleMiddle(maxBits);
      deeper = false;
      int first = sizes.firstKnown();
      if (first > 1 || (first == 1 && !sizes.innerCircle().exact())) {
        for (int i = 0; i < first; i++) {
          deeper |= deepen(i, maxBits);
        }
      }
    }
  }

  /** A coefficient of unknown sign does no harm once it is well under the Newton polygon. */
  private void settleMiddle(int maxBits) {
    NewtonPolygon known = sizes.lowerPolygon();
    for (int i = sizes.firstKnown(), last = sizes.lastKnown(); i < last; i++) {
      while (sizes.upper(i) > known.height(i) - 8 && deepen(i, maxBits)) {
        Limits.checkpoint();
      }
    }
  }

  /** Doubles the precision of a coefficient of unknown sign, and returns whether it could. */
  private boolean deepen(int i, int maxBits) {
    if (!sizes.isOpen(i) || probed[i] >= maxBits) {
      return false;
    }
    probe(i, (int) Math.min(maxBits, 2L * probed[i]));
    return true;
  }

  private void probe(int i, int bits) {
    probed[i] = bits;
    sizes.setApproximate(i, draw(i, bits), -bits);
  }

  private BigInteger draw(int i, int bits) {
    Limits.checkpoint();
    if (streams.get(i)) {
      drawn.drew(i, bits);
    }
    return coefficients.get(i).approximate(bits);
  }

  @Override
  public Sizes sizes() {
    return sizes;
  }

  @Override
  public Snapshot snapshot(NewtonPolygon polygon, double bits, int maxBits) {
    // Levels are 64, 96, 128, 192, ...: few enough to share, close enough to waste little.
    long power = 1L << Log2.ceil((long) Math.ceil(Math.max(64, bits)));
    long level = power > 64 && bits <= 0.75 * power ? power / 4 * 3 : power;
    List<Long> key = List.of(level, (long) maxBits);
    Snapshot snapshot = snapshots.get(key);
    if (snapshot == null) {
      snapshot = take(polygon, level, maxBits);
      snapshots.put(key, snapshot);
    }
    return snapshot;
  }

  private Snapshot take(NewtonPolygon polygon, long level, int maxBits) {
    BigInteger[] mantissas = new BigInteger[probed.length];
    long[] exponents = new long[probed.length];
    for (int i = 0; i < probed.length; i++) {
      if (integers.get(i)) {
        mantissas[i] = coefficients.get(i).exact().orElseThrow().numerator();
        continue;
      }
      int cap = streams.get(i) ? maxBits : Integer.MAX_VALUE;
      int bits = (int) Math.min(cap, level - (long) Math.floor(polygon.height(i)));
      int spare = (int) Math.min(SPARE_BITS, (long) cap - bits);
      BigInteger m = draw(i, bits + spare);
      mantissas[i] = spare == 0 ? m : m.shiftRight(spare - 1).add(BigInteger.ONE).shiftRight(1);
      exponents[i] = -bits;
    }
    return new Snapshot(mantissas, exponents, false);
  }

  @Override
  public double noise(int lo, int hi, double lambda, int maxBits) {
    int worst = lambda > 0 ? streams.previousSetBit(hi) : streams.nextSetBit(lo);
    return worst < lo || worst > hi ? Log2.ZERO : (worst - lo) * lambda - maxBits;
  }

  @Override
  public Optional<IntPolynomial> exact() {
    return Optional.empty();
  }

  @Override
  public List<Real> reals() {
    return coefficients;
  }
}
