package org.bitroot.curves.paths;

import org.bitroot.curves.internal.paths.Overlay;

/** A Boolean operation on any number of filled paths. */
public enum PathOperation {
  /** What some path fills. */
  UNION,
  /** What all of them fill. */
  INTERSECTION,
  /** What the first fills, and no other. */
  DIFFERENCE,
  /** What an odd number of them fill. */
  XOR;

  Overlay.Rule rule(int operands) {
    return (filling, first) ->
        switch (this) {
          case UNION -> true;
          case INTERSECTION -> filling == operands;
          case DIFFERENCE -> first && filling == 1;
          case XOR -> filling % 2 == 1;
        };
  }
}
