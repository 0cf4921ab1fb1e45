/** Polynomials of low degree, solved with proof in doubles alone. */
@NullMarked
package org.bitroot.isolate.internal.small;

import org.jspecify.annotations.NullMarked;
