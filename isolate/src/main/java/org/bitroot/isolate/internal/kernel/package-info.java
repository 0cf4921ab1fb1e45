/** The inner loops: arithmetic on arrays of digits, doubles and residues. Uses only bitstream. */
@NullMarked
package org.bitroot.isolate.internal.kernel;

import org.jspecify.annotations.NullMarked;
