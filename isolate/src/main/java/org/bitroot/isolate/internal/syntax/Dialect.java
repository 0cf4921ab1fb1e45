package org.bitroot.isolate.internal.syntax;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the names of one text stand for, where that depends on the rest of it.
 *
 * @param capitals whether E and I are the constants e and i
 * @param foreign whether the {@link #isSpare spare} names have their meanings from other programs
 * @param bound the indices of the sums and products round this part
 * @param slots whether this part is a function of Mathematica's, in which # is the variable
 * @param depth how many {@link CallForm}s are round it
 */
record Dialect(boolean capitals, boolean foreign, Set<String> bound, boolean slots, int depth) {
  private static final int MAX_DEPTH = 32;

  static Dialect of(boolean capitals, boolean foreign) {
    return new Dialect(capitals, foreign, Set.of(), false, 0);
  }

  /**
   * Returns whether a name is a variable unless it would be one too many: Python's 2j, im, Degree
   * and S(1).
   */
  static boolean isSpare(String name) {
    return List.of("j", "im", "Degree", "S").contains(name);
  }

  static boolean mayBeForeign(String text) {
    return Stream.of("j", "im", "Degree", "S(").anyMatch(text::contains);
  }

  /** Returns the dialect for a part of a form. */
  Dialect within(int position, String index, boolean withSlots) {
    if (depth == MAX_DEPTH) {
      throw new InputFault(
          position, "sums, products and roots are nested too deeply; the limit is " + MAX_DEPTH);
    }
    return new Dialect(
        capitals,
        foreign,
        index.isEmpty() ? bound : Sets.union(bound, Set.of(index)).immutableCopy(),
        slots || withSlots,
        depth + 1);
  }
}
