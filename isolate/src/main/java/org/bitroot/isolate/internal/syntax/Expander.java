package org.bitroot.isolate.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.UndecidedException;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression to a polynomial, operands first, with a stack of its own. */
final class Expander<C> {
  /** Refining a root refines the roots in its coefficients by recursion, so their depth is low. */
  static final int MAX_ROOT_NESTING = 32;

  /** The most terms of all sums and products over an index, and the most operations in them. */
  private static final int MAX_TERMS = 1_000_000;

  private static final int MAX_LOOP_STEPS = 30 * MAX_TERMS;

  /** A node, and the values of those operands that have been expanded. */
  private record Visit<C>(Syntax node, List<Syntax> operands, List<Expanded<C>> values) {}

  /**
   * A sum or a product in the making. Its index is the first value, plus the number of terms so
   * far.
   */
  private record OpenLoop<C>(String index, BigInteger first, Visit<C> terms) {}

  private final Operations<C> operations;
  private final @Nullable Denominators<C> denominators;

  /** The innermost is the first. */
  private final Deque<OpenLoop<C>> loops = new ArrayDeque<>();

  private long terms;
  private long loopSteps;

  private Expander(Operations<C> operations, @Nullable Denominators<C> denominators) {
    this.operations = operations;
    this.denominators = denominators;
  }

  /**
   * Expands a polynomial in these variables, which are numbered in order of appearance.
   *
   * @throws InputFault if the text is undefined, not such a polynomial, or too large
   * @throws UndecidedException if the current limits do not suffice to show that it is defined
   */
  static <C> Expanded<C> expand(
      Statement statement, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    return new Expander<>(new Operations<>(statement.text(), ring, variables, maxDegree), null)
        .walk(statement.tree());
  }

  /** The same, where a divisor may have variables. */
  static <C> Ratio<C> expandRatio(
      Statement statement, CoefficientRing<C> ring, Variables variables, int maxDegree) {
    Operations<C> operations = new Operations<>(statement.text(), ring, variables, maxDegree);
    Denominators<C> denominators = new Denominators<>(operations);
    return denominators.finish(new Expander<>(operations, denominators).walk(statement.tree()));
  }

  private Expanded<C> walk(Syntax tree) {
    Deque<Visit<C>> path = new ArrayDeque<>();
    Visit<C> visit = enter(tree);
    while (true) {
      if (visit.values.size() < visit.operands.size()) {
        path.push(visit);
        visit = enter(visit.operands.get(visit.values.size()));
      } else if (visit.node instanceof Syntax.Loop loop) {
        visit = unrolled(loop, visit.values);
      } else {
        Expanded<C> value = leave(visit);
        if (path.isEmpty()) {
          return value;
        }
        visit = path.pop();
        visit.values.add(value);
      }
    }
  }

  private Visit<C> enter(Syntax node) {
    if (!loops.isEmpty() && ++loopSteps > MAX_LOOP_STEPS) {
      throw new InputFault(
          loops.element().terms.node.position(),
          "the terms over an index are too long; the limit is 30 million operations");
    }
    if (Operations.isRootCall(node)) {
      if (operations.scopes.size() > MAX_ROOT_NESTING) {
        throw new InputFault(
            node.position(), "root is nested too deeply; the limit is " + MAX_ROOT_NESTING);
      }
      operations.scopes.push(new Variables(1));
    }
    return new Visit<>(
        node instanceof Syntax.Index index ? valueOf(index) : node,
        node.operands(),
        new ArrayList<>());
  }

  private Syntax valueOf(Syntax.Index index) {
    OpenLoop<C> loop =
        loops.stream().filter(open -> open.index.equals(index.name())).findFirst().orElseThrow();
    return new Syntax.Value(
        index.position(),
        Rational.of(loop.first.add(BigInteger.valueOf(loop.terms.values.size()))));
  }

  /**
   * Returns the plain sum or product of a loop whose ends are known. Its last operand is the empty
   * one.
   */
  private Visit<C> unrolled(Syntax.Loop loop, List<Expanded<C>> ends) {
    int at = loop.position();
    List<BigInteger> range =
        ends.stream()
            .filter(end -> end.below().isEmpty())
            .flatMap(end -> operations.whole(end.polynomial()).stream())
            .toList();
    BigInteger count =
        range.size() < 2
            ? BigInteger.ONE.negate()
            : range.get(1).subtract(range.get(0)).add(BigInteger.ONE);
    if (count.signum() < 0) {
      throw new InputFault(at, "an index must run upwards, from one whole number to another");
    }
    terms += count.min(BigInteger.valueOf(MAX_TERMS + 1L)).intValue();
    if (terms > MAX_TERMS) {
      throw new InputFault(at, "too many terms over an index; the limit is " + MAX_TERMS);
    }
    List<Syntax> operands = new ArrayList<>(Collections.nCopies(count.intValue(), loop.term()));
    operands.add(new Syntax.Value(at, loop.product() ? Rational.ONE : Rational.ZERO));
    Syntax plain = loop.product() ? new Syntax.Product(at, operands) : new Syntax.Sum(at, operands);
    loops.push(
        new OpenLoop<>(
            loop.index(), range.get(0), new Visit<>(plain, operands, new ArrayList<>())));
    return loops.element().terms;
  }

  @SuppressWarnings("ReferenceEquality") // a record's own equals would walk the whole tree
  private Expanded<C> leave(Visit<C> visit) {
    Limits.checkpoint();
    if (Operations.isRootCall(visit.node)) {
      operations.scopes.pop();
    }
    if (!loops.isEmpty() && loops.element().terms == visit) {
      loops.pop();
    }
    try {
      return denominators != null
              && operations.isOutermost()
              && denominators.divides(visit.node, visit.values)
          ? denominators.apply(visit.node, visit.values)
          : operations.apply(visit.node, visit.values);
    } catch (UndecidedException e) {
      throw e;
    } catch (ArithmeticException e) {
      throw new InputFault(visit.node.position(), String.valueOf(e.getMessage()));
    }
  }
}
