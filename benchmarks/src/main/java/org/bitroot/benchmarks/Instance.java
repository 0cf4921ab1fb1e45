package org.bitroot.benchmarks;

import java.math.BigInteger;
import java.util.List;
import org.bitroot.isolate.RealPolynomial;

/** A named integer polynomial, with ascending coefficients. */
record Instance(String name, List<BigInteger> coefficients) {
  static Instance of(String name, RealPolynomial f) {
    return new Instance(
        name + " " + f.degree(),
        f.coefficients().stream().map(c -> c.exact().orElseThrow().numerator()).toList());
  }

  int degree() {
    return coefficients.size() - 1;
  }

  RealPolynomial polynomial() {
    return RealPolynomial.of(coefficients.toArray(BigInteger[]::new));
  }
}
