package org.bitroot.isolate.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;

/**
 * The numbers that coefficients are drawn from. An operation that is undefined for its operands
 * throws an {@link ArithmeticException} worded for the user; the expander adds the position.
 */
public interface CoefficientRing<C> {
  /** Returns a rational number as a coefficient. */
  C of(Rational value);

  /** Returns the value if it is known to be rational. */
  Optional<Rational> exact(C value);

  /** Returns about how many bits the exact part of the value occupies. */
  double bits(C value);

  /** Returns the constant with this name, or nothing if the name is free for a variable. */
  Optional<C> constant(String name);

  /** Returns the sum of one or more terms. */
  C sum(List<C> terms);

  /** Returns the product. */
  C multiply(C left, C right);

  /** Returns one over the value. */
  C reciprocal(C value);

  /** Returns the power, where 0^0 is 1. */
  C power(C base, C exponent);

  /** Applies any function but {@link Builtin#ROOT}. */
  C apply(Builtin function, List<C> arguments);

  /** Returns a distinct real root of a polynomial in one variable, counting upwards from 1. */
  C root(SparsePolynomial<C> polynomial, int index);
}
