package org.bitroot.curves.internal.arrangement;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.algebra.BivariateText;
import org.bitroot.curves.internal.algebra.Factored;
import org.bitroot.isolate.internal.algebra.Factor;
import org.bitroot.isolate.internal.syntax.Step;

/**
 * A set of points, as it was put together. Conditions are equal only to themselves, and may be
 * nested to any depth. Immutable.
 */
public final class Condition {
  private enum Kind {
    TEST,
    AND,
    OR,
    NOT,
    CLOSURE
  }

  /** What a condition can be worked out on: some cells, or a single point. */
  public interface Space {
    /** Returns all of it. */
    BitSet all();

    /** Returns where a polynomial has a sign, which is -1 or 0. */
    BitSet where(Factored f, int sign);

    /** Returns the closure of a part. */
    BitSet closure(BitSet part);
  }

  private final Kind kind;
  private final List<Condition> operands;
  private final List<Factor<Factored>> quotient;
  private final Set<Sign> signs;

  private Condition(
      Kind kind, List<Condition> operands, List<Factor<Factored>> quotient, Set<Sign> signs) {
    this.kind = kind;
    this.operands = operands;
    this.quotient = quotient;
    this.signs = signs;
  }

  private static Condition of(Kind kind, Condition... operands) {
    return new Condition(kind, List.of(operands), List.of(), Set.of());
  }

  /** Says that a polynomial has one of some signs. */
  public static Condition test(Factored f, Set<Sign> signs) {
    return new Condition(Kind.TEST, List.of(), List.of(new Factor<>(f, 1)), signs);
  }

  /** Reads a formula. */
  public static Condition parse(String text) {
    Deque<Condition> stack = new ArrayDeque<>();
    for (Step<List<Factor<Factored>>> step : BivariateText.parseFormula(text)) {
      if (step instanceof Step.Test<List<Factor<Factored>>> test) {
        stack.push(new Condition(Kind.TEST, List.of(), test.value(), test.signs()));
      } else if (step instanceof Step.Join<List<Factor<Factored>>> join) {
        Condition second = stack.pop();
        stack.push(of(join.both() ? Kind.AND : Kind.OR, stack.pop(), second));
      } else {
        stack.push(stack.pop().not());
      }
    }
    return stack.pop();
  }

  /** Returns the intersection. */
  public Condition and(Condition other) {
    return of(Kind.AND, this, other);
  }

  /** Returns the union. */
  public Condition or(Condition other) {
    return of(Kind.OR, this, other);
  }

  /** Returns the complement. */
  public Condition not() {
    return of(Kind.NOT, this);
  }

  /** Returns the closure. */
  public Condition closure() {
    return of(Kind.CLOSURE, this);
  }

  /** Returns each part once, after its operands. */
  private Iterable<Condition> parts() {
    return Traverser.<Condition>forGraph(part -> part.operands).depthFirstPostOrder(this);
  }

  /** Returns whether a point's signs alone tell if it belongs. */
  public boolean isPointwise() {
    return Streams.stream(parts()).noneMatch(part -> part.kind == Kind.CLOSURE);
  }

  /** Returns the distinct polynomials, in the order of their first use. */
  public List<Factored> polynomials() {
    return Streams.stream(parts())
        .flatMap(part -> part.quotient.stream())
        .map(Factor::polynomial)
        .distinct()
        .toList();
  }

  /** Returns the part of a space that belongs. A result is dropped after its last use. */
  public BitSet on(Space space) {
    Multiset<Condition> uses = HashMultiset.create();
    parts().forEach(part -> uses.addAll(part.operands));
    Map<Condition, BitSet> results = new HashMap<>();
    for (Condition part : parts()) {
      Limits.checkpoint();
      results.put(part, part.apply(space, part.operands.stream().map(results::get).toList()));
      part.operands.stream()
          .filter(operand -> uses.remove(operand, 1) == 1)
          .forEach(results::remove);
    }
    return Objects.requireNonNull(results.get(this));
  }

  private BitSet apply(Space space, List<BitSet> values) {
    BitSet result = kind == Kind.OR ? new BitSet() : space.all();
    switch (kind) {
      case TEST -> restrict(result, space);
      case AND -> values.forEach(result::and);
      case OR -> values.forEach(result::or);
      case NOT -> result.andNot(values.get(0));
      case CLOSURE -> result.and(space.closure(values.get(0)));
    }
    return result;
  }

  /** Leaves the places where no divisor is zero, and the quotient has one of the signs. */
  private void restrict(BitSet result, Space space) {
    BitSet zero = space.where(quotient.get(0).polynomial(), 0);
    BitSet negative = new BitSet();
    for (int i = 0; i < quotient.size(); i++) {
      if (i > 0) {
        result.andNot(space.where(quotient.get(i).polynomial(), 0));
      }
      if (quotient.get(i).multiplicity() % 2 == 1) {
        negative.xor(space.where(quotient.get(i).polynomial(), -1));
      }
    }
    negative.andNot(zero);
    BitSet positive = space.all();
    positive.andNot(zero);
    positive.andNot(negative);
    result.andNot(signs.contains(Sign.ZERO) ? new BitSet() : zero);
    result.andNot(signs.contains(Sign.NEGATIVE) ? new BitSet() : negative);
    result.andNot(signs.contains(Sign.POSITIVE) ? new BitSet() : positive);
  }
}
