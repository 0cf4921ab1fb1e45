/**
 * Plane algebraic curves: their topology and intersections, the faces between them, and the regions
 * that they bound. Start at {@link org.bitroot.curves.Curve}, {@link
 * org.bitroot.curves.Arrangement} or {@link org.bitroot.curves.Region}.
 */
@NullMarked
package org.bitroot.curves;

import org.jspecify.annotations.NullMarked;
