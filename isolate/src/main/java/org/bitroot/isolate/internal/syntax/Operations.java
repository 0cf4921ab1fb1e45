package org.bitroot.isolate.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.SquareFree;

/** What each kind of node does with polynomials. For one text, on one thread. */
final class Operations<C> {
  final CoefficientRing<C> ring;
  final PolynomialRing<C> polynomials;

  /** The variables of the whole text at the bottom, then those of each open {@code root} call. */
  final Deque<Variables> scopes = new ArrayDeque<>();

  private final String text;
  private final int maxDegree;
  private final Budget budget = new Budget();

  Operations(String text, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    this.text = text;
    this.ring = ring;
    this.maxDegree = maxDegree;
    this.polynomials = new PolynomialRing<>(ring, budget);
    scopes.push(variables);
  }

  /** Returns whether no call of root is open. */
  boolean isOutermost() {
    return scopes.size() == 1;
  }

  /** Returns the value of a node, from the numerators of its operands. */
  Expanded<C> apply(Syntax node, List<Expanded<C>> values) {
    List<SparsePolynomial<C>> operands = new ArrayList<>(values.size());
    values.forEach(value -> operands.add(value.polynomial()));
    return withFactors(evaluate(node, operands), node, values);
  }

  private Expanded<C> withFactors(
      SparsePolynomial<C> value, Syntax node, List<Expanded<C>> values) {
    if (value.isConstant() || node instanceof Syntax.Counted) {
      return Expanded.whole(value);
    }
    if (node instanceof Syntax.Product) {
      return Expanded.product(value, values);
    }
    if (node instanceof Syntax.Power) {
      Expanded<C> base = values.get(0);
      return base.raised(value, value.degree() / base.polynomial().degree());
    }
    // What is left is a variable, a negation or a sum. With one term that is not zero, it has its
    // factors.
    List<Expanded<C>> terms =
        values.stream().filter(term -> term.polynomial().size() > 0).limit(2).toList();
    return terms.size() == 1 ? terms.get(0).rescaled(value) : Expanded.whole(value);
  }

  private SparsePolynomial<C> evaluate(Syntax node, List<SparsePolynomial<C>> operands) {
    if (node instanceof Syntax.Literal literal) {
      String number = text.substring(literal.position(), literal.end());
      return polynomials.constant(ring.of(Literals.value(number, budget)));
    }
    if (node instanceof Syntax.Name name) {
      return ring.constant(name.text())
          .map(polynomials::constant)
          .orElseGet(() -> polynomials.variable(scopes.element().indexOf(name)));
    }
    if (node instanceof Syntax.Sum || node instanceof Syntax.Stretch) {
      return polynomials.sum(operands);
    }
    if (node instanceof Syntax.Product) {
      checkDegree(operands.stream().mapToDouble(SparsePolynomial::degree).sum());
      return polynomials.product(operands);
    }
    if (node instanceof Syntax.Negation) {
      return polynomials.negate(operands.get(0));
    }
    if (node instanceof Syntax.Reciprocal) {
      return polynomials.constant(ring.reciprocal(constant(operands.get(0), "a divisor")));
    }
    if (node instanceof Syntax.Power) {
      return power(operands.get(0), constant(operands.get(1), "an exponent"));
    }
    if (isRootCall(node) && node.operands().get(0) instanceof Syntax.SquareFreeOnly) {
      try {
        return polynomials.constant(call(Builtin.ROOT, operands));
      } catch (UndecidedException e) {
        throw e;
      } catch (ArithmeticException e) {
        throw new ArithmeticException(
            "this is none of the polynomial's real roots, and only those are read");
      }
    }
    return node instanceof Syntax.Call call
        ? polynomials.constant(call(call.function(), operands))
        : borrowed(node, operands);
  }

  /** Evaluates the nodes that other systems' notations bring in. */
  private SparsePolynomial<C> borrowed(Syntax node, List<SparsePolynomial<C>> operands) {
    if (node instanceof Syntax.Value value) {
      return polynomials.constant(ring.of(value.value()));
    }

    if (node instanceof Syntax.Counted counted) {
      return discrete(counted.function(), operands);
    }
    if (node instanceof Syntax.Whole && whole(operands.get(0)).isEmpty()) {
      throw new ArithmeticException("expected a whole number in this call");
    }
    if (node instanceof Syntax.SquareFreeOnly && !isSquareFree(operands.get(0))) {
      throw new ArithmeticException(
          "this polynomial must be rational and have no repeated root; root(P, k) counts the distinct real roots of any");
    }
    return operands.get(0);
  }

  private SparsePolynomial<C> discrete(Discrete function, List<SparsePolynomial<C>> operands) {
    SparsePolynomial<C> order = operands.get(function.order());
    SparsePolynomial<C> other = operands.get(operands.size() - 1 - function.order());
    int n =
        Optional.of(order)
            .filter(SparsePolynomial::isConstant)
            .flatMap(c -> naturalNumber(valueOf(c)))
            .orElseThrow(
                () ->
                    new ArithmeticException(
                        "in "
                            + function.usage
                            + ", "
                            + (function == Discrete.BINOMIAL ? "k" : "n")
                            + " must be one of the constants 0, 1, 2, ..."));
    checkDegree((double) n * other.degree());
    return function.apply(n, other, polynomials, ring, budget);
  }

  private boolean isSquareFree(SparsePolynomial<C> p) {
    List<Rational> dense = new ArrayList<>(Collections.nCopies(p.degree() + 1, Rational.ZERO));
    for (SparsePolynomial.Term<C> term : p.terms()) {
      Optional<Rational> exact = ring.exact(term.coefficient());
      if (exact.isEmpty()) {
        return false;
      }
      dense.set((int) term.monomial(), exact.get());
    }
    return p.isConstant()
        || SquareFree.part(IntPolynomial.clearDenominators(dense)).degree() == p.degree();
  }

  private SparsePolynomial<C> power(SparsePolynomial<C> base, C exponent) {
    if (base.isConstant()) {
      return polynomials.constant(polynomials.power(valueOf(base), exponent));
    }
    int n =
        naturalNumber(exponent)
            .orElseThrow(() -> notAPolynomial("a variable's exponent must be 0, 1, 2, ..."));
    checkDegree((double) n * base.degree());
    return polynomials.power(base, n);
  }

  /**
   * Refuses a product before it is expanded. The polynomial in a call of root has its own limit.
   */
  void checkDegree(double degree) {
    Budget.checkDegree(degree, isOutermost() ? maxDegree : Budget.MAX_DEGREE);
  }

  private C call(Builtin function, List<SparsePolynomial<C>> arguments) {
    if (function == Builtin.ROOT) {
      SparsePolynomial<C> k = arguments.get(1);
      int index = k.isConstant() ? naturalNumber(valueOf(k)).orElse(0) : 0;
      if (index == 0) {
        throw new ArithmeticException("in root(P, k), k must be 1, 2, 3, ...");
      }
      return ring.root(arguments.get(0), index);
    }
    String role = "the argument of " + function.written();
    return ring.apply(function, arguments.stream().map(p -> constant(p, role)).toList());
  }

  Optional<BigInteger> whole(SparsePolynomial<C> p) {
    return Optional.of(p)
        .filter(SparsePolynomial::isConstant)
        .flatMap(c -> ring.exact(valueOf(c)))
        .filter(Rational::isInteger)
        .map(Rational::numerator);
  }

  /** Returns the value if it is a non-negative integer, saturated at the largest {@code int}. */
  Optional<Integer> naturalNumber(C value) {
    return ring.exact(value)
        .filter(exact -> exact.signum() >= 0 && exact.isInteger())
        .map(Rational::numerator)
        .map(n -> n.bitLength() < Integer.SIZE ? n.intValue() : Integer.MAX_VALUE);
  }

  C constant(SparsePolynomial<C> p, String role) {
    if (!p.isConstant()) {
      throw notAPolynomial(role + " contains a variable");
    }
    return valueOf(p);
  }

  C valueOf(SparsePolynomial<C> constant) {
    return constant.size() == 0 ? ring.of(Rational.ZERO) : constant.terms().get(0).coefficient();
  }

  static ArithmeticException notAPolynomial(String why) {
    return new ArithmeticException("not a polynomial: " + why);
  }

  static boolean isRootCall(Syntax node) {
    return node instanceof Syntax.Call call && call.function() == Builtin.ROOT;
  }
}
