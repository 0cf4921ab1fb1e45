package org.bitroot.curves.internal.sweep;

import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Sign;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.lifting.StreamOrder;
import org.bitroot.curves.internal.sweep.Link.Part;

/** The two geometric questions of the sweep. Balls answer first. */
record Orders<S extends Site<S>, P extends Piece<S>>(Nodes<S> nodes) {
  /**
   * Orders two stretches that start at one node, from the bottom up. They do not meet again before
   * one of them ends, unless they coincide. So any x up to there tells, and its digits suffice.
   */
  int leaving(Part<P> a, Part<P> b) {
    if (a.equals(b) || a.piece().isVertical() || b.piece().isVertical()) {
      return Boolean.compare(a.piece().isVertical(), b.piece().isVertical());
    }
    int to = Math.min(a.to(), b.to());
    double x = Room.inside(nodes.after(a.from()), nodes.before(to));
    if (!Double.isNaN(x)) {
      Sign rough = a.piece().nearY(Approx.of(x)).compare(b.piece().nearY(Approx.of(x)));
      if (rough.isNonZero()) {
        return Nodes.number(rough);
      }
    }
    if (a.piece().coincides(b.piece())) {
      return 0;
    }
    Rational exact = nodes.between(a.from(), to);
    return StreamOrder.order(a.piece().yAt(exact), b.piece().yAt(exact));
  }

  /**
   * Returns 1, 0 or -1 for a site above, on or below an edge. By x and then y, it is between the
   * ends.
   *
   * @param column the site's, or else a number that is no column
   */
  int side(S site, int column, Link<P> link) {
    boolean overStart = column == nodes.column(link.from());
    boolean underEnd = column == nodes.column(link.to());
    if (overStart || underEnd) {
      return Boolean.compare(overStart, underEnd);
    }
    Sign rough = site.nearY().compare(link.piece().nearY(site.nearX()));
    return rough == Sign.UNKNOWN ? link.piece().side(site) : Nodes.number(rough);
  }
}
