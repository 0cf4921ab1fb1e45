package org.bitroot.curves.internal.bezier;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bitroot.curves.internal.filter.Extents;

/**
 * The part of a curve between two parameters, the lower one first.
 *
 * @param reversed whether a path runs through it from the end to the start
 */
public record Trim(Bezier curve, Cut start, Cut end, boolean reversed) {
  /** Returns where a path enters it. */
  public Cut entry() {
    return reversed ? end : start;
  }

  /** Returns where a path leaves it. */
  public Cut exit() {
    return reversed ? start : end;
  }

  /** Returns whether it is a single point. */
  public boolean isPoint() {
    return curve.degree() == 0;
  }

  /** Returns its parts that are vertical or strictly monotone in x, in the order of travel. */
  public List<Trim> monotone() {
    List<Trim> parts = new ArrayList<>(3);
    Cut from = start;
    for (Cut turn : curve.turns()) {
      if (turn.t().compare(start.t()) > 0 && turn.t().compare(end.t()) < 0) {
        parts.add(new Trim(curve, from, turn, reversed));
        from = turn;
      }
    }
    parts.add(new Trim(curve, from, end, reversed));
    return reversed ? Lists.reverse(parts) : parts;
  }

  /** Returns a close box round it. */
  public Extents bounds() {
    return Hull.of(this).box(curve.degree() > 1 ? 3 : 0);
  }

  /** Returns this with what follows it, if that goes on along the same curve. */
  Optional<Trim> joined(Trim next) {
    return curve.equals(next.curve)
            && reversed == next.reversed
            && exit().t().compare(next.entry().t()) == 0
        ? Optional.of(
            reversed
                ? new Trim(curve, next.start, end, true)
                : new Trim(curve, start, next.end, false))
        : Optional.empty();
  }

  /** Returns whether what follows is the neighbouring sector of the same arc. */
  boolean leadsTo(Trim next) {
    Trim earlier = reversed ? next : this;
    Trim later = reversed ? this : next;
    return reversed == next.reversed
        && earlier.curve.sector != null
        && later.curve.sector != null
        && earlier.curve.sector.ellipse().equals(later.curve.sector.ellipse())
        && earlier.curve.sector.quarter() + 1 == later.curve.sector.quarter();
  }

  /** Returns the cut at a parameter, if that is in the closed range. An end keeps its own point. */
  Optional<Cut> cutAt(Scalar t, Supplier<PathPoint> point) {
    int fromStart = t.compare(start.t());
    if (fromStart <= 0) {
      return Optional.of(start).filter(unused -> fromStart == 0);
    }
    int fromEnd = t.compare(end.t());
    return fromEnd > 0
        ? Optional.empty()
        : Optional.of(fromEnd == 0 ? end : new Cut(t, point.get()));
  }

  /** Returns its own control points, in the order of travel, if it is no sector. */
  List<PathPoint> controls() {
    List<PathPoint> points = new ArrayList<>(List.of(entry().point()));
    for (int k = 1; k < curve.degree(); k++) {
      // The blossom, with k arguments at the exit and the others at the entry.
      PathPoint[] level = curve.controls.toArray(PathPoint[]::new);
      for (int step = 0; step < curve.degree(); step++) {
        for (int i = 0; i + step < curve.degree(); i++) {
          level[i] = level[i].towards(level[i + 1], step < k ? exit().t() : entry().t());
        }
      }
      points.add(level[0]);
    }
    points.add(exit().point());
    return points;
  }
}
