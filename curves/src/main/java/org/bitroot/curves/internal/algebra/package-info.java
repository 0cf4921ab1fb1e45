/** Integer polynomials in x and y: gcds and subresultants. Uses isolate's algebra and kernels. */
@NullMarked
package org.bitroot.curves.internal.algebra;

import org.jspecify.annotations.NullMarked;
