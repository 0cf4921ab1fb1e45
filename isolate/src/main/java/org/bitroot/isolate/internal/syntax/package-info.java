/**
 * From text to polynomials: {@link Lexer} and {@link Parser} build a tree of {@link Node}s, and
 * {@link Expander} multiplies it out over a {@link CoefficientRing}, within a {@link Budget}.
 *
 * <p>Nothing here recurses on the input. The package uses the bitstream module and no solver.
 */
@NullMarked
package org.bitroot.isolate.internal.syntax;

import org.jspecify.annotations.NullMarked;
