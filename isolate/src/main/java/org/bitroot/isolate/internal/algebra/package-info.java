/** Exact arithmetic on integer polynomials. Uses the kernels. */
@NullMarked
package org.bitroot.isolate.internal.algebra;

import org.jspecify.annotations.NullMarked;
