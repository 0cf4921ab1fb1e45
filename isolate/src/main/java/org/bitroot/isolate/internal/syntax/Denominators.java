package org.bitroot.isolate.internal.syntax;

import com.google.common.math.IntMath;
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
  private final Operations<C> operations;
  private final PolynomialRing<C> polynomials;
  private final CoefficientRing<C> ring;
  private final Map<SparsePolynomial<C>, Expanded<C>> divisors = new LinkedHashMap<>();

  Denominators(Operations<C> operations) {
    this.operations = operations;
    this.polynomials = operations.polynomials;
    this.ring = operations.ring;
  }

  /** Returns the numerator, and each divisor with its power in the denominator, which may be 0. */
  Ratio<C> finish(Expanded<C> value) {
    List<Factor<Expanded<C>>> all = new ArrayList<>();
    divisors.forEach(
        (key, divisor) -> all.add(new Factor<>(divisor, value.below().getOrDefault(key, 0))));
    return new Ratio<>(value.over(Map.of()), all);
  }

  /** Returns whether a node has a variable in a denominator, or puts one there. */
  boolean divides(Syntax node, List<Expanded<C>> values) {
    for (Expanded<C> value : values) {
      if (!value.below().isEmpty()) {
        return true;
      }
    }
    return (node instanceof Syntax.Reciprocal
            || (node instanceof Syntax.Power && isNegative(values.get(1))))
        && !values.get(0).polynomial().isConstant();
  }

  private boolean isNegative(Expanded<C> exponent) {
    return exponent.polynomial().isConstant()
        && ring.exact(operations.valueOf(exponent.polynomial()))
            .filter(n -> n.signum() < 0)
            .isPresent();
  }

  /** Returns the value of such a node. */
  Expanded<C> apply(Syntax node, List<Expanded<C>> values) {
    Expanded<C> result;
    if (node instanceof Syntax.Reciprocal) {
      result = reciprocal(values.get(0));
    } else if (node instanceof Syntax.Power) {
      result = raised(node, values);
    } else if (node instanceof Syntax.Sum || node instanceof Syntax.Stretch) {
      result = Folds.balanced(values, (a, b) -> sum(node, List.of(a, b)));
    } else if (node instanceof Syntax.Product || node instanceof Syntax.Negation) {
      result = operations.apply(node, values).over(joined(values, false));
    } else {
      throw Operations.notAPolynomial("the argument of a function contains a variable");
    }

    operations.checkDegree(result.polynomial().degree());
    operations.checkDegree(
        result.below().entrySet().stream()
            .mapToDouble(e -> (double) e.getKey().degree() * e.getValue())
            .sum());
    return result;
  }

  private Expanded<C> sum(Syntax node, List<Expanded<C>> terms) {
    Map<SparsePolynomial<C>, Integer> below = joined(terms, true);
    return operations
        .apply(node, terms.stream().map(term -> widened(term, below)).toList())
        .over(below);
  }

  private Expanded<C> raised(Syntax node, List<Expanded<C>> values) {
    Expanded<C> exponent = values.get(1);
    if (!exponent.below().isEmpty()) {
      throw Operations.notAPolynomial("an exponent contains a variable");
    }
    if (isNegative(exponent)) {
      values.set(0, reciprocal(values.get(0)));
      values.set(1, Expanded.whole(polynomials.negate(exponent.polynomial())));
    }
    int n =
        operations
            .naturalNumber(operations.constant(values.get(1).polynomial(), "an exponent"))
            .orElseThrow(
                () -> Operations.notAPolynomial("a variable's exponent must be a whole number"));
    operations.checkDegree(n);
    Map<SparsePolynomial<C>, Integer> below = new LinkedHashMap<>(values.get(0).below());
    below.replaceAll((divisor, power) -> IntMath.saturatedMultiply(power, n));
    return operations.apply(node, values).over(below);
  }

  private Expanded<C> reciprocal(Expanded<C> value) {
    SparsePolynomial<C> top = value.polynomial();
    if (top.isConstant()) {
      C c = operations.valueOf(top);
      return times(Expanded.whole(polynomials.constant(ring.reciprocal(c))), value.below());
    }
    divisors.putIfAbsent(top, value.over(Map.of()));
    return times(Expanded.whole(polynomials.constant(ring.of(Rational.ONE))), value.below())
        .over(Map.of(top, 1));
  }

  /** Returns the denominator of a sum, or else of a product. */
  private Map<SparsePolynomial<C>, Integer> joined(List<Expanded<C>> operands, boolean sum) {
    Map<SparsePolynomial<C>, Integer> below = new LinkedHashMap<>();
    for (Expanded<C> operand : operands) {
      operand
          .below()
          .forEach((key, power) -> below.merge(key, power, sum ? Math::max : Integer::sum));
    }
    return below;
  }

  /** Returns the numerator of a term over the denominator of its sum. */
  private Expanded<C> widened(Expanded<C> term, Map<SparsePolynomial<C>, Integer> common) {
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
