package org.bitroot.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.bitroot.cli.options.WindowOption;
import org.bitroot.cli.picture.Labels;
import org.bitroot.isolate.Interpretation;

/** The input of one problem, and what has been learnt in reading it. For one thread. */
public final class Problem {
  private final List<String> texts;
  private final Consumer<String> standardError;
  private final Set<String> notes = new LinkedHashSet<>();
  private List<String> variables = List.of();
  private boolean quotient;

  /**
   * Starts a problem.
   *
   * @param texts one for each argument, or else the one file or line
   * @param standardError takes each note at once, before the work begins
   */
  public Problem(List<String> texts, Consumer<String> standardError) {
    this.texts = texts;
    this.standardError = standardError;
  }

  public List<String> texts() {
    return texts;
  }

  /** Returns the text of a problem that has only one. */
  public String text() {
    return texts.get(0);
  }

  /** Keeps how the parser reads the input. */
  public void record(Interpretation read) {
    variables = read.variables();
    read.notes().forEach(this::note);
  }

  /** Keeps that what is solved is only the numerator of the input. */
  void markQuotient() {
    quotient = true;
  }

  public void note(String note) {
    if (notes.add(note)) {
      standardError.accept(note);
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the names that the input gave; none for a list. */
  public List<String> variables() {
    return variables;
  }

  /** Returns a name for each axis of the plane, the horizontal one first. */
  public List<String> axes() {
    List<String> axes = new ArrayList<>(variables);
    axes.addAll(List.of("x", "y").subList(variables.size(), 2));
    return axes;
  }

  /** Returns the words for a table or a picture of roots. */
  public Labels labels(Optional<WindowOption> searched) {
    return new Labels(
        quotient ? List.of("the numerator of " + text()) : texts,
        variables,
        searched.map(WindowOption::describe));
  }
}
