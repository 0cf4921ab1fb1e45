package org.bitroot.curves.internal.lifting;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bitroot.curves.internal.algebra.Bivariate;
import org.bitroot.curves.internal.algebra.Subresultants;
import org.bitroot.isolate.internal.algebra.Gcd;
import org.bitroot.isolate.internal.algebra.IntPolynomial;

/** Two polynomials, and how much they have in common over any x. Thread-safe. */
public final class Pair {
  private final Bivariate f;
  private final Bivariate g;

  /** By the degrees in y that are left where leading coefficients vanish. */
  private final Map<List<Integer>, Subresultants> truncations = new ConcurrentHashMap<>();

  /** Pairs two polynomials. */
  public Pair(Bivariate f, Bivariate g) {
    this.f = f;
    this.g = g;
  }

  /** Pairs a polynomial with its derivative by y. */
  public static Pair withDerivative(Bivariate f) {
    return new Pair(f, f.byY());
  }

  /** Returns the first polynomial. */
  public Bivariate first() {
    return f;
  }

  /** Returns the second polynomial. */
  public Bivariate second() {
    return g;
  }

  /** Returns the resultant of two nonzero polynomials. */
  IntPolynomial resultant(Work work) {
    return subresultants(f.degree(), g.degree()).get(0, work.run());
  }

  /** Returns the degree in y of p over x, which is -1 if p vanishes on the whole line. */
  static int degreeOver(Bivariate p, Coordinate x) {
    int degree = p.degree();
    while (degree >= 0 && x.isRootOf(p.row(degree))) {
      degree--;
    }
    return degree;
  }

  /**
   * Returns the degree of the gcd over x.
   *
   * @param order the multiplicity of x in the resultant, or -1 if that is not known. Unless a
   *     leading coefficient vanishes, it bounds the answer, and is 0 just if that is
   */
  int gcdDegree(Coordinate x, int order, Work work) {
    int m = degreeOver(f, x);
    int n = degreeOver(g, x);
    if (Math.min(m, n) <= 0) {
      return Math.min(m, n) == 0 ? 0 : Math.max(m, n);
    }
    if (x.exact().isPresent()) {
      return Gcd.of(f.at(x.exact().get()), g.at(x.exact().get())).divisor().degree();
    }
    boolean informed = order >= 0 && m == f.degree() && n == g.degree();
    int most = Math.min(Math.min(m, n), informed ? order : Integer.MAX_VALUE);
    int degree = informed ? Math.min(1, order) : 0;
    while (degree < most && x.isRootOf(subresultants(m, n).get(degree, work.run()))) {
      degree++;
    }
    return degree;
  }

  /** Computes ahead what several threads would otherwise each compute for a multiple root. */
  void prepare(int order, Work work) {
    int most = Math.min(Math.min(f.degree(), g.degree()), order) - 1;
    if (most >= 1) {
      var unused = subresultants(f.degree(), g.degree()).get(1, work.run());
    }
  }

  private Subresultants subresultants(int m, int n) {
    return truncations.computeIfAbsent(
        List.of(m, n), key -> new Subresultants(f.truncate(m), g.truncate(n)));
  }
}
