package org.bitroot.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitroot.curves.BivariatePolynomial;

/** Runs CGAL through small programs, which are compiled on first use. */
record Cgal(Processes processes) {
  private static final int COMPILE_SECONDS = 900;

  /** Times the analysis of an integer curve, and checks the arc counts against ours. */
  Timing analyse(BivariatePolynomial f, List<Integer> arcCounts) {
    return run("cgal_curve", terms("", f))
        .map(words -> read(words, arcCounts))
        .orElse(processes.stopped());
  }

  /** Times the arrangement of integer curves, and checks the number of faces against ours. */
  Timing arrange(List<BivariatePolynomial> curves, int faces) {
    StringBuilder input = new StringBuilder();
    for (int i = 0; i < curves.size(); i++) {
      input.append(terms(i + " ", curves.get(i)));
    }
    Optional<String[]> words = run("cgal_arrangement", input.toString());
    if (words.isPresent() && Integer.parseInt(words.get()[1]) != faces) {
      throw new IllegalStateException("CGAL counts other faces than we do");
    }
    return words
        .map(all -> new Timing(Double.parseDouble(all[0]), true))
        .orElse(processes.stopped());
  }

  private Optional<String[]> run(String name, String input) {
    String program = "benchmarks/target/" + name;
    if (!Files.exists(Path.of(program))) {
      String compile =
          "g++ -std=c++17 -O2 -DNDEBUG -DCGAL_USE_MPFI benchmarks/src/main/cpp/%s.cpp -o %s -lmpfi -lmpfr -lgmp";
      var unused =
          new Processes(COMPILE_SECONDS)
              .run(compile.formatted(name, program).split(" ", -1))
              .orElseThrow();
    }
    return processes
        .runOn(input, ".txt", program)
        .map(output -> output.text().strip().split(" ", -1));
  }

  private static String terms(String prefix, BivariatePolynomial f) {
    StringBuilder terms = new StringBuilder();
    for (int i = 0; i <= f.degree(); i++) {
      for (int j = 0; i + j <= f.degree(); j++) {
        terms.append(prefix + i + " " + j + " " + f.coefficient(i, j) + "\n");
      }
    }
    return terms.toString();
  }

  private static Timing read(String[] words, List<Integer> arcCounts) {
    if (!changes(Stream.of(words).skip(1).map(Integer::valueOf).toList())
        .equals(changes(arcCounts))) {
      throw new IllegalStateException("CGAL counts other arcs than we do");
    }
    return new Timing(Double.parseDouble(words[0]), true);
  }

  /** CGAL also lists events where nothing real happens, so repeats do not count. */
  private static List<Integer> changes(List<Integer> counts) {
    List<Integer> kept = new ArrayList<>();
    for (int count : counts) {
      if (kept.isEmpty() || kept.get(kept.size() - 1) != count) {
        kept.add(count);
      }
    }
    return kept;
  }
}
