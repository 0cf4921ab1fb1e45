/**
 * Lines, Bézier curves and elliptical arcs with exact coordinates, and where two of them meet. Uses
 * algebra, filter, lifting and sweep.
 */
@NullMarked
package org.bitroot.curves.internal.bezier;

import org.jspecify.annotations.NullMarked;
