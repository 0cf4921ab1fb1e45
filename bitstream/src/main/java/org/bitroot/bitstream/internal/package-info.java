/**
 * What the other Bitroot modules share with this one: fast integer arithmetic and the expression
 * graph behind a real number. Not a public API. Uses the rest of this module and nothing above it.
 */
@NullMarked
package org.bitroot.bitstream.internal;

import org.jspecify.annotations.NullMarked;
