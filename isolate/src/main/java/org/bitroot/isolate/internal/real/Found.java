package org.bitroot.isolate.internal.real;

/** A root and its multiplicity in the polynomial that the user gave. */
public record Found(Isolated root, int multiplicity) {
  Found with(Isolated narrower) {
    return new Found(narrower, multiplicity);
  }

  /** Gives the root up as unresolved. */
  Gap asGap() {
    return new Gap(root.lo(), root.hi(), multiplicity);
  }
}
