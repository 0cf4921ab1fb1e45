package org.bitroot.isolate.internal.kernel;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bitroot.bitstream.Limits;

/** Arithmetic modulo a prime below 2^31. Residues lie in [0, prime). */
public final class PrimeField {
  private final long prime;

  private final long reciprocal;

  private PrimeField(long prime) {
    this.prime = prime;
    this.reciprocal = Long.divideUnsigned(-1, prime);
  }

  /** Returns the field of the largest prime below 2^31. */
  public static PrimeField first() {
    return new PrimeField(Integer.MAX_VALUE);
  }

  /** Returns the field of the next smaller prime. */
  public PrimeField next() {
    for (long candidate = prime - 2; ; candidate -= 2) {
      PrimeField field = new PrimeField(candidate);
      // Jaeschke (1993): these three bases decide primality below 4,759,123,141.
      if (field.isStrongProbablePrime(2)
          && field.isStrongProbablePrime(7)
          && field.isStrongProbablePrime(61)) {
        return field;
      }
    }
  }

  private boolean isStrongProbablePrime(long base) {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    long x = power(base, (prime - 1) >> twos);
    if (x == 1) {
      return true;
    }
    for (int i = 1; i < twos && x != prime - 1; i++) {
      x = multiply(x, x);
    }
    return x == prime - 1;
  }

  /** Returns the modulus. */
  public long prime() {
    return prime;
  }

  /** Returns the residue of x. */
  public long reduce(BigInteger x) {
    if (x.bitLength() < Long.SIZE) {
      return Math.floorMod(x.longValue(), prime);
    }
    // Horner's rule on the words is several times faster than BigInteger's division.
    ByteBuffer bytes = ByteBuffer.wrap(x.toByteArray());
    long head = bytes.get(); // it has the sign
    while (bytes.remaining() % Integer.BYTES != 0) {
      head = head << Byte.SIZE | Byte.toUnsignedLong(bytes.get());
    }
    long residue = Math.floorMod(head, prime);
    while (bytes.hasRemaining()) {
      residue = reduce(residue << Integer.SIZE | Integer.toUnsignedLong(bytes.getInt()));
    }
    return residue;
  }

  /** Returns a + b. */
  public long add(long a, long b) {
    long sum = a + b - prime;
    return sum + ((sum >> 63) & prime);
  }

  /** Returns a - b. */
  public long subtract(long a, long b) {
    return a < b ? a - b + prime : a - b;
  }

  /** Returns ab. */
  public long multiply(long a, long b) {
    return reduce(a * b);
  }

  /** Returns the residue of an x from 0 to 2^63. Barrett's quotient is short by at most one. */
  long reduce(long x) {
    long rest = x - Math.multiplyHigh(x, reciprocal) * prime - prime;
    return rest + ((rest >> 63) & prime);
  }

  /** Returns a^exponent, for an exponent that is not negative. */
  public long power(long a, long exponent) {
    long result = 1;
    long square = a;
    for (long e = exponent; e > 0; e >>= 1, square = multiply(square, square)) {
      if ((e & 1) != 0) {
        result = multiply(result, square);
      }
    }
    return result;
  }

  /** Returns 1/a, for a nonzero residue. */
  public long inverse(long a) {
    int r = (int) prime;
    int nextR = (int) a;
    long t = 0;
    long nextT = 1;
    while (nextR != 0) {
      int quotient = r / nextR;
      int remainder = r - quotient * nextR;
      long cofactor = t - quotient * nextT;
      r = nextR;
      nextR = remainder;
      t = nextT;
      nextT = cofactor;
    }
    return t < 0 ? t + prime : t;
  }

  /** Returns p(x), for ascending coefficients. */
  public long evaluate(long[] p, long x) {
    long value = 0;
    for (int i = p.length - 1; i >= 0; i--) {
      value = reduce(value * x + p[i]);
    }
    return value;
  }

  /** Returns the monic gcd of two polynomials, ascending, whose last coefficients are nonzero. */
  public long[] gcd(long[] f, long[] g) {
    long[] a = reversed(f);
    long[] b = reversed(g);
    int lengthA = a.length;
    int lengthB = b.length;
    while (lengthB > 0) {
      Limits.checkpoint();
      int remainder = reduceBy(a, lengthA, b, lengthB);
      long[] swap = a;
      a = b;
      b = swap;
      lengthA = lengthB;
      lengthB = remainder;
    }
    long scale = inverse(a[0]);
    long[] gcd = reversed(Arrays.copyOf(a, lengthA));
    Arrays.setAll(gcd, i -> multiply(gcd[i], scale));
    return gcd;
  }

  /** Returns f / g, ascending, for a monic g that divides f. */
  public long[] quotient(long[] f, long[] g) {
    long[] q = new long[f.length - g.length + 1];
    int top = g.length - 1;
    for (int i = q.length - 1; i >= 0; i--) {
      Limits.checkpoint();
      q[i] = f[i + top];
      for (int j = 1; j <= top && i + j < q.length; j++) {
        q[i] = subtract(q[i], multiply(q[i + j], g[top - j]));
      }
    }
    return q;
  }

  /** Replaces a by a mod b, both descending from index 0, and returns its length. */
  private int reduceBy(long[] a, int lengthA, long[] b, int lengthB) {
    long inverse = inverse(b[0]);
    long[] window = lengthA > 2 * lengthB ? new long[lengthB] : a;
    int start = 0;
    int length = lengthA;
    while (length >= lengthB) {
      long factor = prime - multiply(a[start], inverse);
      // Both operands must start at index 0 for the loop to vectorise.
      if (window != a) {
        System.arraycopy(a, start, window, 0, lengthB);
        addMultiple(window, b, factor, lengthB);
        System.arraycopy(window, 0, a, start, lengthB);
      } else {
        System.arraycopy(a, start, a, 0, length);
        start = 0;
        addMultiple(a, b, factor, lengthB);
      }
      while (length > 0 && a[start] == 0) {
        start++;
        length--;
      }
      if ((length & 0xff) == 0) {
        Limits.checkpoint();
      }
    }
    System.arraycopy(a, start, a, 0, length);
    return length;
  }

  /**
   * Adds {@code factor} times b to a. Shoup's precomputed quotient is short by at most one, so the
   * product lies in [0, 2 * prime).
   */
  public void addMultiple(long[] a, long[] b, long factor, int length) {
    long p = prime;
    long quotient = (factor << 32) / p;
    for (int i = 0; i < length; i++) {
      long sum = a[i] + factor * b[i] - ((quotient * b[i]) >>> 32) * p - p;
      sum += ((sum >> 63) & p) - p;
      a[i] = sum + ((sum >> 63) & p);
    }
  }

  private static long[] reversed(long[] p) {
    long[] reversed = new long[p.length];
    Arrays.setAll(reversed, i -> p[p.length - 1 - i]);
    return reversed;
  }
}
