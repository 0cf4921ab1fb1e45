/**
 * A polynomial seen at finite precision: its coefficients, its values and its local models, each
 * with a proven error. Uses algebra and the kernels.
 */
@NullMarked
package org.bitroot.isolate.internal.approx;

import org.jspecify.annotations.NullMarked;
