package org.bitroot.isolate.internal.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.internal.BigInts;
import org.bitroot.isolate.internal.kernel.Log2;

/** Multiplies nonempty arrays of ascending coefficients. */
final class Products {
  private static final int SCHOOLBOOK_TERMS = 24;

  /** The longest packed product, in bits; longer ones are split. */
  private static final long MAX_PACKED = 1L << 26;

  private Products() {}

  static BigInteger[] multiply(BigInteger[] f, BigInteger[] g) {
    if (f.length < g.length) {
      return multiply(g, f);
    }
    BigInteger[] product = new BigInteger[f.length + g.length - 1];
    Arrays.fill(product, BigInteger.ZERO);
    if (g.length <= SCHOOLBOOK_TERMS) {
      for (int i = 0; i < f.length; i++) {
        Limits.checkpoint();
        for (int j = 0; j < g.length; j++) {
          product[i + j] = product[i + j].add(BigInts.multiply(f[i], g[j]));
        }
      }
      return product;
    }
    int width = longest(f) + longest(g) + Log2.ceil(g.length) + 2;
    if ((long) width * product.length <= MAX_PACKED) {
      // Kronecker substitution: evaluate at 2^width, where the product's terms do not overlap.
      BigInteger packed =
          BigInts.multiply(pack(f, 0, f.length, width), pack(g, 0, g.length, width));
      unpack(packed, product, 0, product.length, width);
      return product;
    }
    int half = f.length / 2;
    addAt(product, 0, multiply(Arrays.copyOf(f, half), g));
    addAt(product, half, multiply(Arrays.copyOfRange(f, half, f.length), g));
    return product;
  }

  private static void addAt(BigInteger[] sum, int offset, BigInteger[] part) {
    for (int i = 0; i < part.length; i++) {
      sum[offset + i] = sum[offset + i].add(part[i]);
    }
  }

  private static int longest(BigInteger[] f) {
    return Arrays.stream(f).mapToInt(BigInteger::bitLength).max().orElseThrow();
  }

  private static BigInteger pack(BigInteger[] f, int from, int to, int width) {
    if (to - from == 1) {
      return f[from];
    }
    int middle = (from + to) >>> 1;
    return pack(f, middle, to, width)
        .shiftLeft((middle - from) * width)
        .add(pack(f, from, middle, width));
  }

  private static void unpack(BigInteger packed, BigInteger[] f, int from, int to, int width) {
    if (to - from == 1) {
      f[from] = packed;
      return;
    }
    int middle = (from + to) >>> 1;
    int bits = (middle - from) * width;
    BigInteger high = packed.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
    unpack(packed.subtract(high.shiftLeft(bits)), f, from, middle, width);
    unpack(high, f, middle, to, width);
  }
}
