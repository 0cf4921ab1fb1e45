package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a text between its equals signs, and its variables. Decides whether a left side only
 * names the polynomial, and so may be left out. That is done in silence only for a usual name.
 */
final class Sides {
  private static final Set<String> USUAL_WORDS =
      Set.of(
          "poly pol polynomial charpoly minpoly func fun function fn eq eqn equation expr ans curve"
              .split(" ", -1));

  private final int capacity;
  private final List<Syntax> sides = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The variables outside calls of root, in order of appearance. */
  private final Map<String, Use> uses = new LinkedHashMap<>();

  private int lastEquals;
  private boolean labelled;

  private static final class Use {
    final Syntax.Name first;
    int count;
    int beforeBracket;

    Use(Syntax.Name first) {
      this.first = first;
    }
  }

  /** Starts a text that may have this many variables. */
  Sides(int capacity) {
    this.capacity = capacity;
  }

  void add(Syntax side) {
    sides.add(side);
  }

  void equalsAt(int position) {
    lastEquals = position;
  }

  void use(Syntax.Name variable, boolean beforeBracket) {
    Use use = uses.computeIfAbsent(variable.text(), unused -> new Use(variable));
    use.count++;
    use.beforeBracket += beforeBracket ? 1 : 0;
  }

  /** Counts the variables of a part that was parsed apart. */
  void adopt(Sides part) {
    part.uses.forEach(
        (name, theirs) -> {
          Use use = uses.computeIfAbsent(name, unused -> new Use(theirs.first));
          use.count += theirs.count;
          use.beforeBracket += theirs.beforeBracket;
        });
  }

  Set<String> names() {
    return uses.keySet();
  }

  /** Returns the one side, or the difference of the two. */
  Syntax tree() {
    if (sides.size() > 2 || (sides.size() == 2 && capacity == 0)) {
      throw new InputFault(lastEquals, "unexpected '='");
    }
    return sides.size() == 1
        ? sides.get(0)
        : Syntax.difference(lastEquals, sides.get(0), sides.get(1));
  }

  /** Settles what the head and the first side mean, once all is read. */
  Statement finish(String text, @Nullable Definition head, Collection<String> doubts) {
    if (head != null && head.parameters().isEmpty()) {
      assign(head.name());
    } else if (head != null) {
      define(head);
    }
    if (sides.size() > 1
        && sides.get(0) instanceof Syntax.Name name
        && uses.containsKey(name.text())
        && uses.get(name.text()).count == 1
        && uses.size() > capacity) {
      uses.remove(name.text());
      sides.remove(0);
      label(name);
    }
    for (Use use : uses.values()) {
      if (use.count == use.beforeBracket && use.first.text().matches("[fghpqΓζA-TW]")) {
        note(use.first, "is read as a variable that multiplies the bracket, not as a function");
      }
    }
    notes.addAll(doubts);
    // These names were not read as variables after all.
    notes.removeIf(
        note ->
            (note.endsWith(Pitfalls.PYTHON_UNIT) && !uses.containsKey("j"))
                || (note.startsWith("'S(") && !uses.containsKey("S")));
    List<Syntax.Name> variables = uses.values().stream().map(use -> use.first).toList();
    return new Statement(text, tree(), variables, notes, labelled);
  }

  /** In the plane, {@code y := x^2} is an equation. */
  private void assign(Syntax.Name name) {
    if (capacity == 2 && Names.isCoordinate(name.text()) && !uses.containsKey(name.text())) {
      equate(name);
    } else {
      labelled = true;
    }
  }

  private void define(Definition head) {
    Syntax.Name name = head.name();
    if (!head.assigned() && (Names.isFunction(name.text()) || name.text().matches("[JY]_?[01]"))) {
      throw fault(
          name, "is an unknown function, so this is no polynomial equation; to name one, write :=");
    }
    if (uses.containsKey(name.text()) && !head.hasParameter(name.text())) {
      throw fault(name, "is both a function and a variable; to multiply, write *");
    }
    for (Syntax.Name parameter : head.parameters()) {
      if (Names.isConstant(parameter.text())) {
        throw fault(parameter, "is a constant, so it cannot be the variable of a function");
      }
    }
    boolean plane = capacity == 2 && uses.size() == 2 && areCoordinates();
    for (Use use : uses.values()) {
      if (!head.hasParameter(use.first.text()) && !plane) {
        throw fault(use.first, "is not a variable of " + quote(name) + "; give it a value");
      }
    }
    if (capacity == 2 && head.parameters().size() == 1 && !plane && sides.size() == 1) {
      graph(name, head.parameters().get(0));
      return;
    }
    labelled = true;
    if (capacity == 2) {
      head.parameters().forEach(parameter -> use(parameter, false));
    }
    if (plane && head.parameters().size() == 1) {
      note(name, "has one variable but its formula has two; the curve is where that is zero");
    } else if (!head.assigned() && !isUsualFunction(name.text())) {
      noteLabel(name);
    }
  }

  /** In the plane, a function of one variable stands for its graph. */
  private void graph(Syntax.Name name, Syntax.Name parameter) {
    boolean constant = uses.isEmpty();
    use(parameter, false);
    if (Names.isCoordinate(name.text()) && !name.text().equals(parameter.text())) {
      equate(name);
      if (constant) {
        note(name, "is read as a constant function, not as a factor");
      }
    } else {
      String axis = parameter.text().equalsIgnoreCase("y") ? "x" : "y";
      equate(new Syntax.Name(name.position(), axis, name.written()));
      note(name, "is read as its graph, with " + axis + " for its value");
    }
  }

  private void equate(Syntax.Name left) {
    sides.add(0, left);
    use(left, false);
  }

  /** Judges a lone name on the left that would be one variable too many. */
  private void label(Syntax.Name name) {
    labelled = true;
    if (capacity == 0 && Names.isJoined(name.text())) {
      noteLabel(name);
    }
    if (capacity == 0 || uses.size() > capacity) {
      return; // Either no unknown is sought, or the text is refused anyway.
    }
    String word = name.text();
    String stem = Names.stem(word);
    boolean usual = stem.matches("(?i)[fghpq]|[CL]") || stem.length() > 2;
    if (capacity == 1 ? isTermOfEquation(word) : !namesCurve(word, usual)) {
      List<String> rest = uses.values().stream().map(use -> quote(use.first)).toList();
      throw new InputFault(
          name.position(),
          "too many variables: "
              + quote(name)
              + " as well as "
              + String.join(" and ", rest)
              + (capacity == 1 && !word.equalsIgnoreCase("x")
                  ? "; if the left side is a power or a product, write ^ or *"
                  : "; give one of them a value"));
    }
    boolean ordinate = capacity == 1 && word.matches("[yYw]|y_?[01]") && hasUsualUnknown();
    boolean parameter = stem.matches("[cl]"); // as in the level curve c = x^2 + y^2
    if (!(usual && !parameter && !Names.isJoined(word)) && !ordinate && !isUsualWord(stem)) {
      noteLabel(name);
    }
  }

  /** Whether a name is the unknown itself, or hides it as x2, iz and cosx do. */
  private boolean isTermOfEquation(String name) {
    String unknown = uses.keySet().iterator().next();
    return name.equalsIgnoreCase("x")
        || Names.stem(name).equals(Names.stem(unknown))
        || (Names.isJoined(name)
            && name.contains(unknown)
            && !isUsualWord(name)
            && !name.matches("[fgp]."));
  }

  /** In {@code y = m*x + 1} and {@code z = x*y}, the name is a coordinate. */
  private boolean namesCurve(String name, boolean usual) {
    boolean noCoordinate = uses.keySet().stream().noneMatch(Names::isCoordinate);
    return !Names.stem(name).matches("(?i)[xyz]+")
        && (!Names.isJoined(name) || isUsualWord(Names.stem(name)))
        && (areCoordinates() || (usual && noCoordinate));
  }

  private boolean areCoordinates() {
    return uses.keySet().stream().allMatch(Names::isCoordinate);
  }

  private boolean hasUsualUnknown() {
    return uses.keySet().stream().allMatch(name -> name.matches("(?i)[xzts]"));
  }

  private static boolean isUsualFunction(String name) {
    String stem = name.contains("_") ? name.substring(0, name.indexOf('_')) : Names.stem(name);
    return (stem.length() == 1 && !stem.equals("W"))
        || Names.isGreek(stem.toLowerCase(Locale.ROOT))
        || isUsualWord(stem);
  }

  private static boolean isUsualWord(String name) {
    return USUAL_WORDS.contains(name.toLowerCase(Locale.ROOT));
  }

  private void noteLabel(Syntax.Name name) {
    note(name, "is read as a name for the right side, and left out");
  }

  private void note(Syntax.Name name, String wording) {
    notes.add(quote(name) + " " + wording);
  }

  private static InputFault fault(Syntax.Name name, String wording) {
    return new InputFault(name.position(), quote(name) + " " + wording);
  }

  private static String quote(Syntax.Name name) {
    return InputFault.quote(name.written());
  }
}
