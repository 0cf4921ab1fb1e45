/** Isolation and refinement of complex roots. Uses real, approx, algebra, run and the kernels. */
@NullMarked
package org.bitroot.isolate.internal.complex;

import org.jspecify.annotations.NullMarked;
