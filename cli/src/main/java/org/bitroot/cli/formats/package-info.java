/** Polynomials that are written as their coefficients, and SVG documents. Uses output. */
@NullMarked
package org.bitroot.cli.formats;

import org.jspecify.annotations.NullMarked;
