package org.bitroot.isolate.internal.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * A text that has been parsed, but not yet multiplied out.
 *
 * @param variables where each first occurs
 * @param notes doubts about this text alone; those about names depend on the texts read with it
 * @param labelled whether a name for the polynomial was left out
 */
record Statement(
    String text, Syntax tree, List<Syntax.Name> variables, List<String> notes, boolean labelled) {
  /** Returns this side of a comparison less the other. */
  Statement less(Statement right, int position) {
    return new Statement(
        text,
        Syntax.difference(position, tree, right.tree),
        Stream.concat(variables.stream(), right.variables.stream()).toList(),
        Stream.concat(notes.stream(), right.notes.stream()).toList(),
        false);
  }
}
