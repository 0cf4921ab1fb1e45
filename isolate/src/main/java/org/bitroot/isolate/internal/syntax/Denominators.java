package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bitroot.bitstream.Rational;
import org.bitroot.isolate.internal.algebra.Factor;

/**
 * Lets an {@link Expander} divide by polynomials. Nothing is cancelled, and each divisor is
 * remembered, so the expression is undefined just where one of them is zero, and elsewhere equals
 * its numerator over its denominator.
 */
final class Denominators<C> {
  private final PolynomialRing<C> polynomials;
  private final CoefficientRing<C> ring;
  private final Map<SparsePolynomial<C>, Expanded<C>> divisors = new LinkedHashMap<>();

  Denominators(PolynomialRing<C> polynomials, CoefficientRing<C> ring) {
    this.polynomials = polynomials;
    this.ring = ring;
  }

  /** Returns the numerator, and each divisor with its power in the denominator, which may be 0. */
  Ratio<C> finish(Expanded<C> value) {
    List<Factor<Expanded<C>>> all = new ArrayList<>();
    divisors.forEach(
        (key, divisor) -> all.add(new Factor<>(divisor, value.below().getOrDefault(key, 0))));
    return new Ratio<>(value.over(Map.of()), all);
  }

  /** Returns one over a value. */
  Expanded<C> reciprocal(Expanded<C> value) {
    SparsePolynomial<C> top = value.polynomial();
    if (top.isConstant()) {
      C c = top.size() == 0 ? ring.of(Rational.ZERO) : top.terms().get(0).coefficient();
      return times(Expanded.whole(polynomials.constant(ring.reciprocal(c))), value.below());
    }
    divisors.putIfAbsent(top, value.over(Map.of()));
    return times(Expanded.whole(polynomials.constant(ring.of(Rational.ONE))), value.below())
        .over(Map.of(top, 1));
  }

  /** Returns the denominator of a sum, or else of a product. */
  Map<SparsePolynomial<C>, Integer> joined(List<Expanded<C>> operands, boolean sum) {
    Map<SparsePolynomial<C>, Integer> below = new LinkedHashMap<>();
    for (Expanded<C> operand : operands) {
      operand
          .below()
          .forEach((key, power) -> below.merge(key, power, sum ? Math::max : Integer::sum));
    }
    return below;
  }

  /** Returns the numerator of a term over the denominator of its sum. */
  Expanded<C> widened(Expanded<C> term, Map<SparsePolynomial<C>, Integer> common) {
    Map<SparsePolynomial<C>, Integer> missing = new LinkedHashMap<>(common);
    term.below().forEach((key, power) -> missing.merge(key, -power, Integer::sum));
    return times(term, missing);
  }

  private Expanded<C> times(Expanded<C> top, Map<SparsePolynomial<C>, Integer> powers) {
    List<Expanded<C>> factors = new ArrayList<>(List.of(top));
    powers.forEach(
        (key, power) -> {
          if (power > 0) {
            factors.add(
                Objects.requireNonNull(divisors.get(key))
                    .raised(polynomials.power(key, power), power));
          }
        });
    return Expanded.product(
        polynomials.product(factors.stream().map(Expanded::polynomial).toList()), factors);
  }
}
