package org.bitroot.isolate.internal.syntax;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.SquareFree;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression to a polynomial, operands first. */
final class Expander<C> {
  /** Refining a root refines the roots in its coefficients by recursion, so their depth is low. */
  static final int MAX_ROOT_NESTING = 32;

  /** The most terms of all sums and products over an index, and the most operations in them. */
  private static final int MAX_TERMS = 1_000_000;

  private static final int MAX_LOOP_STEPS = 30 * MAX_TERMS;

  private final String text;
  private final CoefficientRing<C> ring;
  private final int maxDegree;
  private final Budget budget = new Budget();
  private final PolynomialRing<C> polynomials;
  private @Nullable Denominators<C> denominators;

  /** The open loops, the innermost first. */
  private final Deque<Visit<C>> loops = new ArrayDeque<>();

  private long terms;
  private long loopSteps;

  /** The variables of the whole text at the bottom, then those of each open {@code root} call. */
  private final Deque<Variables> scopes = new ArrayDeque<>();

  private Expander(String text, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    this.maxDegree = maxDegree;
    this.text = text;
    this.ring = ring;
    polynomials = new PolynomialRing<>(ring, budget);
    scopes.push(variables);
  }

  /**
   * Expands a polynomial in these variables, which are numbered in order of appearance.
   *
   * @throws InputFault if the text is undefined, not such a polynomial, or too large
   * @throws UndecidedException if the current limits do not suffice to show that it is defined
   */
  static <C> Expanded<C> expand(
      Statement statement, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    return new Expander<>(statement.text(), ring, variables, maxDegree).walk(statement.tree());
  }

  /** The same, where a divisor may have variables. */
  static <C> Ratio<C> expandRatio(
      Statement statement, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    Expander<C> expander = new Expander<>(statement.text(), ring, variables, maxDegree);
    Denominators<C> denominators = new Denominators<>(expander.polynomials, ring);
    expander.denominators = denominators;
    return denominators.finish(expander.walk(statement.tree()));
  }

  private Expanded<C> walk(Syntax tree) {
    Deque<Visit<C>> path = new ArrayDeque<>();
    Visit<C> visit = enter(tree);
    while (true) {
      if (visit.node instanceof Syntax.Loop loop
          && visit.operands.size() == 2
          && visit.values.size() == 2) {
        visit = unrolled(loop, visit);
      }
      if (visit.values.size() < visit.operands.size()) {
        path.push(visit);
        visit = enter(visit.operands.get(visit.values.size()));
      } else {
        Expanded<C> value = leave(visit.node instanceof Syntax.Loop loop ? rolledUp(loop) : visit);
        if (path.isEmpty()) {
          return value;
        }
        visit = path.pop();
        visit.values.add(value);
      }
    }
  }

  /**
   * Adds a copy of the term for each value of the index, after the two ends and before the empty
   * sum or product.
   */
  private Visit<C> unrolled(Syntax.Loop loop, Visit<C> ends) {
    Optional<BigInteger> count =
        whole(ends.values.get(1))
            .flatMap(
                last ->
                    whole(ends.values.get(0))
                        .map(first -> last.subtract(first).add(BigInteger.ONE)));
    if (count.isEmpty() || count.get().signum() < 0) {
      throw new InputFault(
          loop.position(), "an index must run upwards, from one whole number to another");
    }
    terms += count.get().min(BigInteger.valueOf(MAX_TERMS + 1L)).intValue();
    if (terms > MAX_TERMS) {
      throw new InputFault(
          loop.position(), "too many terms over an index; the limit is " + MAX_TERMS);
    }
    List<Syntax> operands = new ArrayList<>(ends.operands);
    operands.addAll(Collections.nCopies(count.get().intValue(), loop.term()));
    operands.add(new Syntax.Value(loop.position(), loop.product() ? Rational.ONE : Rational.ZERO));
    loops.push(new Visit<>(loop, operands, ends.values));
    return loops.element();
  }

  /** Returns a loop whose terms are all known as the sum or product that it is. */
  private Visit<C> rolledUp(Syntax.Loop loop) {
    List<Expanded<C>> values = loops.pop().values;
    Syntax plain =
        loop.product()
            ? new Syntax.Product(loop.position(), List.of())
            : new Syntax.Sum(loop.position(), List.of());
    return new Visit<>(plain, List.of(), values.subList(2, values.size()));
  }

  private Rational index(String name) {
    Visit<C> loop =
        loops.stream()
            .filter(open -> ((Syntax.Loop) open.node).index().equals(name))
            .findFirst()
            .orElseThrow();
    return Rational.of(
        whole(loop.values.get(0)).orElseThrow().add(BigInteger.valueOf(loop.values.size() - 2L)));
  }

  private Optional<BigInteger> whole(Expanded<C> value) {
    return value.below().isEmpty() ? whole(value.polynomial()) : Optional.empty();
  }

  private Optional<BigInteger> whole(SparsePolynomial<C> p) {
    return Optional.of(p)
        .filter(SparsePolynomial::isConstant)
        .flatMap(c -> ring.exact(valueOf(c)))
        .filter(Rational::isInteger)
        .map(Rational::numerator);
  }

  private Visit<C> enter(Syntax node) {
    if (!loops.isEmpty() && ++loopSteps > MAX_LOOP_STEPS) {
      throw new InputFault(
          loops.element().node.position(),
          "the terms over an index are too long; the limit is 30 million operations");
    }
    if (isRootCall(node)) {
      if (scopes.size() > MAX_ROOT_NESTING) {
        throw new InputFault(
            node.position(), "root is nested too deeply; the limit is " + MAX_ROOT_NESTING);
      }
      scopes.push(new Variables(1));
    }
    return new Visit<>(node, node.operands(), new ArrayList<>());
  }

  private Expanded<C> leave(Visit<C> visit) {
    Limits.checkpoint();
    if (isRootCall(visit.node)) {
      scopes.pop();
    }
    try {
      return denominators != null && scopes.size() == 1 && divides(visit)
          ? quotient(visit, denominators)
          : polynomial(visit);
    } catch (UndecidedException e) {
      throw e;
    } catch (ArithmeticException e) {
      throw new InputFault(visit.node.position(), String.valueOf(e.getMessage()));
    }
  }

  private Expanded<C> polynomial(Visit<C> visit) {
    List<SparsePolynomial<C>> operands = new ArrayList<>(visit.values.size());
    visit.values.forEach(value -> operands.add(value.polynomial()));
    return withFactors(evaluate(visit.node, operands), visit);
  }

  /** Returns whether a node has a variable in a denominator, or puts one there. */
  private boolean divides(Visit<C> visit) {
    for (Expanded<C> value : visit.values) {
      if (!value.below().isEmpty()) {
        return true;
      }
    }
    return (visit.node instanceof Syntax.Reciprocal
            || (visit.node instanceof Syntax.Power && isNegative(visit.values.get(1))))
        && !visit.values.get(0).polynomial().isConstant();
  }

  private boolean isNegative(Expanded<C> exponent) {
    return exponent.polynomial().isConstant()
        && ring.exact(valueOf(exponent.polynomial())).filter(n -> n.signum() < 0).isPresent();
  }

  private Expanded<C> quotient(Visit<C> visit, Denominators<C> fractions) {
    Expanded<C> result;
    if (visit.node instanceof Syntax.Reciprocal) {
      result = fractions.reciprocal(visit.values.get(0));
    } else if (visit.node instanceof Syntax.Power) {
      result = raised(visit, fractions);
    } else if (visit.node instanceof Syntax.Sum || visit.node instanceof Syntax.Stretch) {
      result = Folds.balanced(visit.values, (a, b) -> sum(visit.node, List.of(a, b), fractions));
    } else if (visit.node instanceof Syntax.Product || visit.node instanceof Syntax.Negation) {
      result = polynomial(visit).over(fractions.joined(visit.values, false));
    } else {
      throw notAPolynomial("the argument of a function contains a variable");
    }

    checkDegree(result.polynomial().degree());
    checkDegree(
        result.below().entrySet().stream()
            .mapToDouble(e -> (double) e.getKey().degree() * e.getValue())
            .sum());
    return result;
  }

  private Expanded<C> sum(Syntax node, List<Expanded<C>> terms, Denominators<C> fractions) {
    Map<SparsePolynomial<C>, Integer> below = fractions.joined(terms, true);
    return polynomial(
            new Visit<>(
                node,
                List.of(),
                terms.stream().map(term -> fractions.widened(term, below)).toList()))
        .over(below);
  }

  private Expanded<C> raised(Visit<C> visit, Denominators<C> fractions) {
    Expanded<C> exponent = visit.values.get(1);
    if (!exponent.below().isEmpty()) {
      throw notAPolynomial("an exponent contains a variable");
    }
    if (isNegative(exponent)) {
      visit.values.set(0, fractions.reciprocal(visit.values.get(0)));
      visit.values.set(1, Expanded.whole(polynomials.negate(exponent.polynomial())));
    }
    int n =
        naturalNumber(constant(visit.values.get(1).polynomial(), "an exponent"))
            .orElseThrow(() -> notAPolynomial("a variable's exponent must be a whole number"));
    checkDegree(n);
    Map<SparsePolynomial<C>, Integer> below = new LinkedHashMap<>(visit.values.get(0).below());
    below.replaceAll((divisor, power) -> IntMath.saturatedMultiply(power, n));
    return polynomial(visit).over(below);
  }

  private Expanded<C> withFactors(SparsePolynomial<C> value, Visit<C> visit) {
    if (value.isConstant()) {
      return Expanded.whole(value);
    }
    if (visit.node instanceof Syntax.Counted) {
      return Expanded.whole(value);
    }
    if (visit.node instanceof Syntax.Product) {
      return Expanded.product(value, visit.values);
    }
    if (visit.node instanceof Syntax.Power) {
      Expanded<C> base = visit.values.get(0);
      return base.raised(value, value.degree() / base.polynomial().degree());
    }
    // What is left is a variable, a negation or a sum. With one term that is not zero, it has its
    // factors.
    List<Expanded<C>> terms =
        visit.values.stream().filter(term -> term.polynomial().size() > 0).limit(2).toList();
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
    if (node instanceof Syntax.Index index) {
      return polynomials.constant(ring.of(index(index.name())));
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
                            + " must be 0, 1, 2, ..."));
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
  private void checkDegree(double degree) {
    Budget.checkDegree(degree, scopes.size() == 1 ? maxDegree : Budget.MAX_DEGREE);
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

  /** Returns the value if it is a non-negative integer, saturated at the largest {@code int}. */
  private Optional<Integer> naturalNumber(C value) {
    return ring.exact(value)
        .filter(exact -> exact.signum() >= 0 && exact.isInteger())
        .map(Rational::numerator)
        .map(n -> n.bitLength() < Integer.SIZE ? n.intValue() : Integer.MAX_VALUE);
  }

  private C constant(SparsePolynomial<C> p, String role) {
    if (!p.isConstant()) {
      throw notAPolynomial(role + " contains a variable");
    }
    return valueOf(p);
  }

  private C valueOf(SparsePolynomial<C> constant) {
    return constant.size() == 0 ? ring.of(Rational.ZERO) : constant.terms().get(0).coefficient();
  }

  private static ArithmeticException notAPolynomial(String why) {
    return new ArithmeticException("not a polynomial: " + why);
  }

  private static boolean isRootCall(Syntax node) {
    return node instanceof Syntax.Call call && call.function() == Builtin.ROOT;
  }

  /** A node, and the values of those operands that have been expanded. */
  private record Visit<C>(Syntax node, List<Syntax> operands, List<Expanded<C>> values) {}
}
