package org.bitroot.isolate.internal.real;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bitroot.bitstream.Dyadic;
import org.bitroot.bitstream.Sign;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.approx.Coefficients;
import org.bitroot.isolate.internal.approx.Values;
import org.bitroot.isolate.internal.real.Region.Cluster;
import org.bitroot.isolate.internal.run.Run;

/** Collects what tasks find on the positive axis of f(x) or f(-x), and turns it into roots. */
final class HalfAxis {
  private final Coefficients f;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Region> unresolved = new ArrayList<>();
  private final List<Found> multiples = new ArrayList<>();

  HalfAxis(Coefficients f) {
    this.f = f;
  }

  Coefficients f() {
    return f;
  }

  synchronized void add(List<Piece> found) {
    pieces.addAll(found);
  }

  synchronized void addMultiple(Found root) {
    multiples.add(root);
  }

  /** The tasks on both sides of a split point may find one root, in intervals that then overlap. */
  private List<Found> distinctMultiples() {
    multiples.sort(Comparator.comparing(found -> found.root().lo()));
    List<Found> distinct = new ArrayList<>();
    for (Found found : multiples) {
      if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).asGap().meets(found.asGap())) {
        distinct.add(found);
      }
    }
    return distinct;
  }

  synchronized void leaveUnresolved(Region region) {
    unresolved.add(region);
  }

  /** Returns the positive roots, once all tasks have ended. */
  synchronized Isolation assemble(Run run) {
    List<Isolated> roots = new ArrayList<>();
    List<Gap> gaps = gaps();
    pieces.sort(Comparator.comparing(Piece::lo));
    for (int i = 0; i < pieces.size(); ) {
      Piece chain = pieces.get(i++);
      while (i < pieces.size() && chain.continuesInto(pieces.get(i))) {
        chain = chain.join(pieces.get(i++));
      }
      try {
        addRoot(chain, roots);
      } catch (UndecidedException e) {
        run.giveUp(e);
        gaps.add(Gap.of(chain.lo(), chain.hi(), 1));
      }
    }
    return Isolation.ofSimple(roots, gaps).plus(new Isolation(distinctMultiples(), List.of()));
  }

  private void addRoot(Piece piece, List<Isolated> roots) {
    Sign after = piece.rising() ? Sign.POSITIVE : Sign.NEGATIVE;
    Sign atLo = piece.loKnown() ? after.negate() : signAt(piece.lo());
    Sign atHi = piece.hiKnown() ? after : signAt(piece.hi());
    if (atLo == Sign.ZERO || atHi == Sign.ZERO) {
      roots.add(new Isolated.Point((atLo == Sign.ZERO ? piece.lo() : piece.hi()).toRational()));
    } else if (atLo != atHi) {
      roots.add(new Bracket(f, piece.lo(), piece.hi(), piece.rising(), piece.logSlope()));
    }
  }

  private Sign signAt(Dyadic x) {
    Sign sign = Values.sign(f, x, f.maxBits());
    if (sign == Sign.UNKNOWN) {
      throw Run.atCap("a value of the polynomial cannot be told from zero", f.maxBits());
    }
    return sign;
  }

  /** Merges the unresolved regions that touch. */
  private List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    unresolved.sort(Comparator.comparing(Region::lo));
    for (int i = 0, end; i < unresolved.size(); i = end) {
      end = i + 1;
      while (end < unresolved.size()
          && unresolved.get(end).lo().equals(unresolved.get(end - 1).hi())) {
        end++;
      }
      gaps.add(gap(unresolved.subList(i, end)));
    }
    return gaps;
  }

  private Gap gap(List<Region> touching) {
    Dyadic lo = touching.get(0).lo();
    Dyadic hi = touching.get(touching.size() - 1).hi();
    long sum = 0;
    int atMost = f.degree();
    for (Region region : touching) {
      Cluster cluster = region.cluster();
      sum += cluster == null ? f.degree() : cluster.roots();
      if (cluster != null && cluster.disc().contains(lo, hi)) {
        atMost = Math.min(atMost, cluster.roots());
      }
    }
    return Gap.of(lo, hi, (int) Math.min(atMost, sum));
  }
}
