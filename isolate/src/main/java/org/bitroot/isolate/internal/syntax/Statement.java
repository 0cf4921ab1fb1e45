package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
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
  /**
   * Returns the right side alone, if the left is a usual name for a curve and the rest is in x or
   * y.
   */
  Statement withoutName() {
    if (tree instanceof Syntax.Sum sides
        && sides.operands().size() == 2
        && sides.operands().get(0) instanceof Syntax.Name name
        && sides.operands().get(1) instanceof Syntax.Negation right
        && text.charAt(sides.position()) == '='
        && Names.stem(name.text()).matches("(?i)[fghpqcl]|eqn?")
        && variables.size() == 2
        && Names.isCoordinate(variables.get(1).text())) {
      List<String> doubts = new ArrayList<>(notes);
      doubts.add(
          InputFault.quote(name.written())
              + " is read as a name for the curve where the right side is zero");
      return new Statement(text, right.operand(), variables.subList(1, 2), doubts, true);
    }
    return this;
  }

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
