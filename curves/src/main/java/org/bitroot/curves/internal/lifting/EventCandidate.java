package org.bitroot.curves.internal.lifting;

/**
 * An x over which something may happen.
 *
 * @param order its multiplicity in the resultant
 */
public record EventCandidate(Coordinate x, int order) {
  EventCandidate refine(int digits) {
    return new EventCandidate(x.refine(digits), order);
  }
}
