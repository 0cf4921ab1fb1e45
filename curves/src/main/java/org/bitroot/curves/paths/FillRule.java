package org.bitroot.curves.paths;

/** Which points a path fills, by how often it winds round them. */
public enum FillRule {
  /** Those that it winds round at all, on balance. */
  NONZERO,
  /** Those that it winds round an odd number of times. */
  EVENODD
}
