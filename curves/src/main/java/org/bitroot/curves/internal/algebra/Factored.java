package org.bitroot.curves.internal.algebra;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A polynomial, and what is known of its factors from the way it was made.
 *
 * @param factors whose zeros together are its own, unless it is zero; none if it is its only known
 *     factor
 */
public record Factored(ExactBivariate whole, List<ExactBivariate> factors) {
  /** Returns the product. */
  public Factored multiply(Factored other) {
    return new Factored(
        whole.multiply(other.whole),
        Stream.concat(all().stream(), other.all().stream())
            .filter(factor -> factor.numerator().totalDegree() > 0)
            .toList());
  }

  /** Exchanges x and y. */
  public Factored swap() {
    return new Factored(
        whole.map(PlanePolynomial::swap),
        factors.stream().map(f -> f.map(PlanePolynomial::swap)).toList());
  }

  private List<ExactBivariate> all() {
    return factors.isEmpty() ? List.of(whole) : factors;
  }

  /** Returns a positive multiple, without the terms that are proven to be zero. */
  public PlanePolynomial multiple() {
    return whole.withPlainZeros().numerator();
  }

  /**
   * Returns polynomials whose zeros together are its own, unless it is zero. A constant factor that
   * was left out may be a zero in disguise, so the factors count only if some coefficient shows
   * that it is not.
   */
  public List<PlanePolynomial> parts() {
    PlanePolynomial f = multiple();
    boolean nonZero =
        f.degree() >= 0
            && (f instanceof Bivariate
                || f.streams().coefficient(f.degree()).digits().stream()
                    .anyMatch(c -> c.sign(1024).isNonZero()));
    return nonZero && !factors.isEmpty()
        ? factors.stream().distinct().map(factor -> factor.withPlainZeros().numerator()).toList()
        : List.of(f);
  }

  /** Returns the unproven functions that the coefficients rest on. */
  public Set<String> assumptions() {
    return whole.numerator() instanceof StreamBivariate f ? f.assumptions() : Set.of();
  }
}
