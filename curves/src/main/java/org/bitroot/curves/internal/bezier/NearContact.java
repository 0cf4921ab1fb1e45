package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitroot.curves.internal.bezier.Contact.Both;
import org.bitroot.curves.internal.filter.Approx;

/**
 * Finds the common points of two stretches by subdivision in doubles, if each is a shared end or a
 * clear crossing. A pair of parts is settled in one of three ways.
 *
 * <ul>
 *   <li>Their hulls are apart.
 *   <li>They leave a shared end to opposite sides of a line through it.
 *   <li>No chord of one is parallel to a chord of the other, so they meet at most once, and the
 *       interval Newton test finds that point within both.
 * </ul>
 */
final class NearContact {
  private static final int MOST_DEPTH = 64;
  private static final int MOST_SPLITS = 400;
  private static final int NEWTON_STEPS = 8;
  private static final double BOX = ClearCrossing.BOX;

  final List<Both> points;
  private final Trim a;
  private final Trim b;
  private final List<Both> ends;
  private int splitsLeft;

  NearContact(Trim a, Trim b, List<Both> ends) {
    this.a = a;
    this.b = b;
    this.ends = ends;
    this.points = new ArrayList<>(ends);
    this.splitsLeft = a.curve().degree() + b.curve().degree() == 2 ? 0 : MOST_SPLITS;
  }

  /** Returns whether {@link #points} has all common points. */
  boolean settles(Hull p, Hull q) {
    return settles(p, q, 0b11, 0b11, 0);
  }

  /** The masks tell whether each part still has its stretch's start, in bit 0, and its end. */
  private boolean settles(Hull p, Hull q, int pEnds, int qEnds, int depth) {
    Both joint = null;
    for (Both end : ends) {
      joint =
          (pEnds & bit(a, end.first())) != 0 && (qEnds & bit(b, end.second())) != 0 ? end : joint;
    }
    if (joint != null
        ? leaveApart(p, q, joint)
        : (p.isApartFrom(q) || (areTransversal(p, q) && crossOnce(p, q, pEnds, qEnds)))) {
      return true;
    }
    if (depth == MOST_DEPTH || --splitsLeft < 0) {
      return false;
    }
    boolean first = p.length() >= q.length();
    List<Hull> halves = first ? p.halves() : q.halves();
    for (int i = 0; i < 2; i++) {
      if (!(first
          ? settles(halves.get(i), q, pEnds & (1 << i), qEnds, depth + 1)
          : settles(p, halves.get(i), pEnds, qEnds & (1 << i), depth + 1))) {
        return false;
      }
    }
    return true;
  }

  private static int bit(Trim trim, Cut end) {
    return end.equals(trim.start()) ? 1 : 2;
  }

  private boolean leaveApart(Hull p, Hull q, Both joint) {
    int alike = bit(a, joint.first()) == bit(b, joint.second()) ? 1 : -1;
    return turn(p, q, -alike) == -alike;
  }

  /** Along one bisector of their chords the two move alike, and along the other oppositely. */
  private static boolean areTransversal(Hull p, Hull q) {
    return turn(p, q, 1) == 1 && turn(p, q, -1) == -1;
  }

  /**
   * Returns the product of their progress along the sum, or the difference, of their chords'
   * directions.
   */
  private static int turn(Hull p, Hull q, int sign) {
    double ratio = sign * Math.sqrt(square(p) / square(q));
    double dx = p.chordX() + ratio * q.chordX();
    double dy = p.chordY() + ratio * q.chordY();
    return p.progress(dx, dy) * q.progress(dx, dy);
  }

  private static double square(Hull hull) {
    return hull.chordX() * hull.chordX() + hull.chordY() * hull.chordY();
  }

  private boolean crossOnce(Hull p, Hull q, int pEnds, int qEnds) {
    Bezier f = a.curve();
    Bezier g = b.curve();
    double t = (p.from.mid() + p.to.mid()) / 2;
    double s = (q.from.mid() + q.to.mid()) / 2;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double x = f.rough(0, t) - g.rough(0, s);
      double y = f.rough(1, t) - g.rough(1, s);
      double fx = f.roughSlope(0, t);
      double fy = f.roughSlope(1, t);
      double gx = g.roughSlope(0, s);
      double gy = g.roughSlope(1, s);
      double determinant = fx * gy - fy * gx;
      double dt = (x * gy - y * gx) / determinant;
      double ds = (x * fy - y * fx) / determinant;
      t -= dt;
      s -= ds;
      if (Math.abs(dt) + Math.abs(ds) < BOX) {
        Optional<Both> found = isAbout(p, t) && isAbout(q, s) ? prove(t, s) : Optional.empty();
        Optional<Cut> mine = found.flatMap(both -> within(a, p, pEnds, both.first()));
        Optional<Cut> theirs = found.flatMap(both -> within(b, q, qEnds, both.second()));
        return mine.isPresent()
            && theirs.isPresent()
            && points.add(new Both(mine.get(), theirs.get()));
      }
    }
    return false;
  }

  private static boolean isAbout(Hull hull, double t) {
    return hull.from.lo() - BOX < t && t < hull.to.hi() + BOX;
  }

  /**
   * Returns the cut of a crossing if it is in a part: strictly, or as an end that an earlier
   * operation made of it.
   */
  private static Optional<Cut> within(Trim trim, Hull hull, int ends, Cut cut) {
    if (hull.from.hi() < cut.t().near().lo() && cut.t().near().hi() < hull.to.lo()) {
      return Optional.of(cut);
    }
    return Stream.of(trim.start(), trim.end())
        .filter(
            end ->
                (ends & bit(trim, end)) != 0
                    && ClearCrossing.isNear(end.t().near(), cut.t().near())
                    && cut.point().isTwin(end.point()))
        .findFirst();
  }

  /**
   * If Newton's step, with the derivatives on a whole box, stays inside that box, it holds the one
   * solution there.
   */
  private Optional<Both> prove(double t, double s) {
    Bezier f = a.curve();
    Bezier g = b.curve();
    Approx x = f.near(0, Approx.of(t)).subtract(g.near(0, Approx.of(s)));
    Approx y = f.near(1, Approx.of(t)).subtract(g.near(1, Approx.of(s)));
    Approx fx = f.nearSlope(0, new Approx(t, BOX));
    Approx fy = f.nearSlope(1, new Approx(t, BOX));
    Approx gx = g.nearSlope(0, new Approx(s, BOX));
    Approx gy = g.nearSlope(1, new Approx(s, BOX));
    Approx determinant = fx.multiply(gy).subtract(fy.multiply(gx));
    Approx dt = x.multiply(gy).subtract(y.multiply(gx)).divide(determinant);
    Approx ds = x.multiply(fy).subtract(y.multiply(fx)).divide(determinant);
    Approx first = Approx.of(t).subtract(dt);
    Approx second = Approx.of(s).subtract(ds);
    if (!isShort(dt) || !isShort(ds)) {
      return Optional.empty();
    }
    return Optional.of(
        f.degree() >= g.degree()
            ? new ClearCrossing(f, first, g, second).cuts()
            : new ClearCrossing(g, second, f, first).cuts().swapped());
  }

  /** With room to spare, so that the balls that are handed out lie in the box too. */
  private static boolean isShort(Approx step) {
    return Math.abs(step.mid()) + step.radius() < BOX / 2;
  }
}
