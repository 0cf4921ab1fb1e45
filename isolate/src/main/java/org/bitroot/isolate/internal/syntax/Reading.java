package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.Roots;
import org.bitroot.isolate.SyntaxException;
import org.bitroot.isolate.internal.syntax.SparsePolynomial.Term;

/**
 * The way into this package: from a user's text to a polynomial, or to a {@link SyntaxException}.
 */
public final class Reading {
  /** A coefficient times powers of named variables. */
  public record Monomial(Real coefficient, Map<String, Integer> powers) {}

  private Reading() {}

  /** Returns a ring for one text. */
  public static RealRing ring() {
    return new RealRing(
        f -> Roots.real(RealPolynomial.of(f)).stream().map(RealRoot::asReal).toList());
  }

  /** Expands a text with at most this many variables. */
  public static <C> Expanded<C> expand(String text, CoefficientRing<C> ring, int variables) {
    return expand(text, ring, new Variables(variables), Budget.MAX_DEGREE);
  }

  private static <C> Expanded<C> expand(
      String text, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    try {
      return Expander.expand(text, ring, variables, maxDegree);
    } catch (InputFault fault) {
      throw new SyntaxException(String.valueOf(fault.getMessage()), text, fault.position());
    }
  }

  /**
   * Returns the terms of a text with at most this many variables, and at most this total degree.
   */
  public static List<Monomial> monomials(String text, int count, int maxDegree) {
    RealRing ring = ring();
    Variables variables = new Variables(count);
    List<Monomial> monomials = new ArrayList<>();
    for (Term<Scaled> term : expand(text, ring, variables, maxDegree).polynomial().terms()) {
      Map<String, Integer> powers = new HashMap<>();
      for (int v = 0; v < variables.names().size(); v++) {
        powers.put(variables.names().get(v), Monomials.exponent(term.monomial(), v));
      }
      monomials.add(new Monomial(ring.toReal(term.coefficient()), powers));
    }
    return monomials;
  }
}
