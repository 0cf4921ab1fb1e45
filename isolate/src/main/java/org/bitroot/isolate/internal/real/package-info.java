/** Isolation and refinement of real roots. Uses approx, algebra, run and the kernels. */
@NullMarked
package org.bitroot.isolate.internal.real;

import org.jspecify.annotations.NullMarked;
