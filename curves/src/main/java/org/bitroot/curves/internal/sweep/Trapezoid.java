package org.bitroot.curves.internal.sweep;

import org.jspecify.annotations.Nullable;

/**
 * The part of a face between two edges, over the open range between the columns of two nodes.
 *
 * @param lower null if it is unbounded below
 * @param upper null if it is unbounded above
 */
public record Trapezoid<P>(
    @Nullable Link<P> lower, @Nullable Link<P> upper, int from, int to, int face) {}
