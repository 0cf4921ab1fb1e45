/**
 * Algebraic curves as pieces for the sweep, pair by pair, and sets of the cells that they make.
 * Uses algebra, filter, lifting, sweep and tracing.
 */
@NullMarked
package org.bitroot.curves.internal.arrangement;

import org.jspecify.annotations.NullMarked;
