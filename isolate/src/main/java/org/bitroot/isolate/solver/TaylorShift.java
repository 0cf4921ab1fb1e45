package org.bitroot.isolate.solver;

/** How an exact solver computes p(x + 1). */
public enum TaylorShift {
  /** Horner's rule: n²/2 additions, vectorised. */
  CLASSICAL,
  /** Divide and conquer over fast multiplication (von zur Gathen and Gerhard's method F). */
  FAST
}
