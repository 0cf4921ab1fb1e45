/**
 * From the roots of resultants up to the points over them. Uses algebra, and isolate's public
 * solvers.
 */
@NullMarked
package org.bitroot.curves.internal.lifting;

import org.jspecify.annotations.NullMarked;
