/** Polynomials that are written as their coefficients. */
@NullMarked
package org.bitroot.cli.formats;

import org.jspecify.annotations.NullMarked;
