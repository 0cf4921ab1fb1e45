package org.bitroot.curves.internal.bezier;

import java.util.ArrayList;
import java.util.List;

/**
 * All that two monotone stretches have in common.
 *
 * @param points at least the isolated ones, and the ends of an overlap; perhaps some twice
 * @param overlap its two ends, by the first stretch's parameter; empty if there is none
 */
public record Contact(List<Both> points, List<Both> overlap) {
  static final Contact NONE = new Contact(List.of(), List.of());

  /** One point, on each of the stretches. */
  public record Both(Cut first, Cut second) {
    Both swapped() {
      return new Both(second, first);
    }
  }

  /** Finds what two pieces have in common: in doubles if they tell, and otherwise exactly. */
  public static Contact of(PathPiece a, PathPiece b) {
    List<Both> ends = new ArrayList<>(2);
    for (Cut mine : List.of(a.trim.start(), a.trim.end())) {
      for (Cut theirs : List.of(b.trim.start(), b.trim.end())) {
        if (mine.point().isAt(theirs.point())) {
          ends.add(new Both(mine, theirs));
        }
      }
    }
    if (ends.size() == 1 && a.sideOf(ends.get(0).first) * b.sideOf(ends.get(0).second) < 0) {
      return new Contact(ends, List.of());
    }
    boolean copies =
        !a.trim.curve().equals(b.trim.curve())
            && ends.size() == 2
            && a.trim.curve().likeness(b.trim.curve()) != 0;
    if (!copies && !a.trim.isPoint() && !b.trim.isPoint()) {
      NearContact search = new NearContact(a.trim, b.trim, ends);
      if (search.settles(a.hull, b.hull)) {
        return search.points.isEmpty() ? NONE : new Contact(search.points, List.of());
      }
    }
    return ExactContact.of(a.trim, b.trim, ends);
  }
}
