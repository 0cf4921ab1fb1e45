/**
 * From text to polynomials: {@link Lexer} and {@link Parser} build a {@link Syntax} tree, and
 * {@link Expander} multiplies it out over a {@link CoefficientRing}, within a {@link Budget}.
 *
 * <p>Nothing may be dropped or invented on the way. {@link Body} takes off wrappers, {@link Sides}
 * judges names on the left, and {@link Layout}, {@link Pitfalls} and {@link Names} refuse or note
 * what people write with another meaning.
 *
 * <p>Nothing here recurses on the input. Uses algebra and kernel.
 */
@NullMarked
package org.bitroot.isolate.internal.syntax;

import org.jspecify.annotations.NullMarked;
