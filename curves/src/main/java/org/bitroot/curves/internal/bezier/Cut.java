package org.bitroot.curves.internal.bezier;

/** A parameter of a {@link Bezier}, and its point. */
public record Cut(Scalar t, PathPoint point) {}
