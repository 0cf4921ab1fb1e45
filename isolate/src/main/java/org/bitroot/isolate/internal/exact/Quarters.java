package org.bitroot.isolate.internal.exact;

import java.util.ArrayList;
import java.util.List;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.isolate.solver.BoxSolver.Box;

/** A box of CEVAL, which splits in four and has no predicate beside the driver's T_1. */
public record Quarters(Dyadic re, Dyadic im, Dyadic side) implements Box {
  @Override
  public boolean excludesRoots() {
    return false;
  }

  @Override
  public List<Box> subdivide() {
    Dyadic offset = side.scaleByPowerOfTwo(-2);
    List<Box> parts = new ArrayList<>();
    for (Dyadic x : List.of(re.subtract(offset), re.add(offset))) {
      for (Dyadic y : List.of(im.subtract(offset), im.add(offset))) {
        parts.add(new Quarters(x, y, side.scaleByPowerOfTwo(-1)));
      }
    }
    return parts;
  }
}
