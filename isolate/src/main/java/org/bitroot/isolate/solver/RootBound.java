package org.bitroot.isolate.solver;

/** A bound on the positive roots of a polynomial. Each is rounded up to a power of two. */
public enum RootBound {
  /** Cauchy's rule, which shares the leading term among the negative ones. Linear time. */
  CAUCHY,
  /** Kioustelidis' bound. Linear time. */
  KIOUSTELIDIS,
  /** Hong's bound, by Sharma's procedure U. Quadratic time. */
  HONG,
  /** The local-max-quadratic bound of Akritas, Strzeboński and Vigklas. Quadratic time. */
  LOCAL_MAX_QUADRATIC
}
