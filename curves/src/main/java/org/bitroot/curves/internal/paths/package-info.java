/**
 * Whole paths: their text, their crossings, and Boolean operations on the sweep. Uses bezier,
 * filter and sweep.
 */
@NullMarked
package org.bitroot.curves.internal.paths;

import org.jspecify.annotations.NullMarked;
