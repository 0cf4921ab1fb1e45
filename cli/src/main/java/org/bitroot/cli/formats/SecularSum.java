package org.bitroot.cli.formats;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.RealPolynomial;

/** The equation a₁/(x - b₁) + ... + aₙ/(x - bₙ) = 1, as a polynomial with the same roots. */
final class SecularSum {
  /** A complex fraction. */
  record Pair(Rational re, Rational im) {
    @Override
    public String toString() {
      return "(" + re + " + (" + im + ")*i)";
    }
  }

  /**
   * A polynomial by its two parts, whose products are far faster than those of complex
   * coefficients.
   */
  private record Parts(RealPolynomial re, RealPolynomial im) {
    Parts plus(Parts other) {
      return new Parts(re.add(other.re), im.add(other.im));
    }

    Parts times(Parts other) {
      return new Parts(
          re.multiply(other.re).subtract(im.multiply(other.im)),
          re.multiply(other.im).add(im.multiply(other.re)));
    }
  }

  private record Sum(Parts top, Parts bottom) {}

  private SecularSum() {}

  /** If the b differ and no a is zero, no b is a root of the numerator. */
  static ComplexPolynomial polynomial(List<Pair> a, List<Pair> b) {
    if (a.isEmpty()
        || Set.copyOf(b).size() < b.size()
        || a.contains(new Pair(Rational.ZERO, Rational.ZERO))) {
      return ComplexPolynomial.parseZeros(
          IntStream.range(0, a.size())
              .mapToObj(k -> " + " + a.get(k) + "/(x - " + b.get(k) + ")")
              .collect(Collectors.joining("", "-1", "")));
    }
    Sum sum = sum(a, b);
    return ComplexPolynomial.of(
        sum.bottom.re.subtract(sum.top.re), sum.bottom.im.subtract(sum.top.im));
  }

  private static Sum sum(List<Pair> a, List<Pair> b) {
    int half = a.size() / 2;
    if (half == 0) {
      return new Sum(
          new Parts(RealPolynomial.of(a.get(0).re), RealPolynomial.of(a.get(0).im)),
          new Parts(
              RealPolynomial.of(b.get(0).re.negate(), Rational.ONE),
              RealPolynomial.of(b.get(0).im.negate())));
    }
    Sum left = sum(a.subList(0, half), b.subList(0, half));
    Sum right = sum(a.subList(half, a.size()), b.subList(half, b.size()));
    return new Sum(
        left.top.times(right.bottom).plus(right.top.times(left.bottom)),
        left.bottom.times(right.bottom));
  }
}
