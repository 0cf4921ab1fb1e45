/** Polylines along arcs. Uses lifting and algebra. */
@NullMarked
package org.bitroot.curves.internal.tracing;

import org.jspecify.annotations.NullMarked;
