package org.bitroot.isolate.internal.complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Ball;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.complex.Located.Crowd;
import org.bitroot.isolate.internal.run.Run;

/**
 * One edge of a closed box.
 *
 * @param imaginary whether it bounds the imaginary part
 * @param inward 1 for a lower bound, -1 for an upper
 */
public record BoxEdge(Real at, boolean imaginary, int inward) {
  /** Drops what lies beyond this edge. A root that cannot be placed becomes a crowd. */
  List<Counted> clip(List<Counted> claims, Run run) {
    List<Counted> kept = new ArrayList<>();
    for (Counted claim : claims) {
      try {
        place(claim.where(), run).ifPresent(where -> kept.add(claim.with(where)));
      } catch (UndecidedException e) {
        run.giveUp(e);
        kept.add(claim.with(new Crowd(claim.disc(), run.maxBits())));
      }
    }
    return kept;
  }

  private Optional<Located> place(Located root, Run run) {
    if (imaginary && ComplexSearch.isReal(root)) {
      return inward * at.signum() <= 0 ? Optional.of(root) : Optional.empty();
    }
    double onEdge = Double.NaN;
    Located current = root;
    for (long bits = 64; ; bits *= 2) {
      Disc disc = current.disc();
      Dyadic part = imaginary ? disc.centre().im() : disc.centre().re();
      Ball edge = at.enclose((int) bits);
      Dyadic depth = part.subtract(edge.midpoint()).multiply(Dyadic.of(inward));
      Dyadic doubt = disc.radius().add(edge.radius());
      if (depth.compareTo(doubt) >= 0 || depth.negate().compareTo(doubt) > 0) {
        return depth.signum() >= 0 ? Optional.of(current) : Optional.empty();
      }
      if (current instanceof Crowd) {
        return Optional.of(current);
      }
      onEdge = Double.isNaN(onEdge) ? Arrangement.polynomial(root).lineBits(at) : onEdge;
      if ((double) doubt.floorLog2() < -onEdge - 3) {
        return Optional.of(root);
      }
      if (Double.isInfinite(onEdge) && bits >= run.maxBits()) {
        throw Run.atCap("a root cannot be told from the box's edge", run.maxBits());
      }
      current =
          disc.logRadius() > (double) -bits
              ? current.narrow(-bits, Double.isInfinite(onEdge))
              : current;
    }
  }
}
