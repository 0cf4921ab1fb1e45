/** Polynomials and their certified roots. Start at {@link org.bitroot.isolate.Roots}. */
@NullMarked
package org.bitroot.isolate;

import org.jspecify.annotations.NullMarked;
