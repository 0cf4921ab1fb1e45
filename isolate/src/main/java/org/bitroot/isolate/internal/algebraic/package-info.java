/** Exact algebraic numbers: their defining polynomials and their rounding. Uses algebra. */
@NullMarked
package org.bitroot.isolate.internal.algebraic;

import org.jspecify.annotations.NullMarked;
