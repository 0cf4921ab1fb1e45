/**
 * Paths of lines, Bézier curves and elliptical arcs, with exact crossings and Boolean operations.
 * Start at {@link org.bitroot.curves.paths.BezierPath}.
 */
@NullMarked
package org.bitroot.curves.paths;

import org.jspecify.annotations.NullMarked;
