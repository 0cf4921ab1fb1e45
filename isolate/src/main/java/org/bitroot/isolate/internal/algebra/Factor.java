package org.bitroot.isolate.internal.algebra;

/** A factor of a product, and its exponent there. */
public record Factor<P>(P polynomial, int multiplicity) {}
