package org.bitroot.isolate.solver;

/** Which form of Sagraloff's ISO* runs an exact solver on streams. */
public enum IsoStarForm {
  /**
   * With the paper's advice for implementers: a tight root bound, the solver's own inclusion
   * predicate, and CERTIFY merged into ISO-APX. It starts at 32 bits.
   */
  PRACTICAL,
  /** Step for step as in the paper, from Cauchy's bound and 1 bit. */
  LITERAL
}
