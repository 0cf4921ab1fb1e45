/**
 * The exact solvers as strategies, and the driver that runs one on an integer polynomial. Uses
 * real, algebra and the kernels.
 */
@NullMarked
package org.bitroot.isolate.internal.exact;

import org.jspecify.annotations.NullMarked;
