/**
 * Plane algebraic curves: their topology, intersections and polylines. Start at {@link
 * org.bitroot.curves.Curve}.
 */
@NullMarked
package org.bitroot.curves;

import org.jspecify.annotations.NullMarked;
