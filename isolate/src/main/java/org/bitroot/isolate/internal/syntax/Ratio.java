package org.bitroot.isolate.internal.syntax;

import java.util.List;
import org.bitroot.isolate.internal.algebra.Factor;

/**
 * A quotient of polynomials, which is undefined where a divisor is zero.
 *
 * @param divisors each with its power in the denominator, which may be 0
 */
public record Ratio<C>(Expanded<C> numerator, List<Factor<Expanded<C>>> divisors) {}
