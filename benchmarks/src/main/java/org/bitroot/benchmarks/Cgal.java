package org.bitroot.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bitroot.curves.BivariatePolynomial;

/** Runs CGAL's curve analysis through a small program, which is compiled on first use. */
record Cgal(Processes processes) {
  private static final String SOURCE = "benchmarks/src/main/cpp/cgal_curve.cpp";
  private static final String PROGRAM = "benchmarks/target/cgal_curve";

  /** Times the analysis of an integer curve, and checks the arc counts against ours. */
  Timing analyse(BivariatePolynomial f, List<Integer> arcCounts) {
    if (!Files.exists(Path.of(PROGRAM))) {
      String compile = "g++ -O2 -DNDEBUG -DCGAL_USE_MPFI %s -o %s -lmpfi -lmpfr -lgmp";
      var unused = processes.run(compile.formatted(SOURCE, PROGRAM).split(" ", -1)).orElseThrow();
    }
    StringBuilder terms = new StringBuilder();
    for (int i = 0; i <= f.degree(); i++) {
      for (int j = 0; i + j <= f.degree(); j++) {
        terms.append(i + " " + j + " " + f.coefficient(i, j) + "\n");
      }
    }
    return processes
        .runOn(terms.toString(), ".txt", PROGRAM)
        .map(output -> read(output.text().strip().split(" ", -1), arcCounts))
        .orElse(processes.stopped());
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
