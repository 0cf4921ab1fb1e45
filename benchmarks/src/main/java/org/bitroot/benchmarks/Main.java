package org.bitroot.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the suites and .pol files named as arguments, or all suites, and prints Markdown tables. */
public final class Main {
  private static final int PEER_LIMIT_SECONDS = 20;

  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) {
    Peers peers = new Peers(PEER_LIMIT_SECONDS);
    RealSuites real = new RealSuites(peers, System.out);
    ComplexSuites complex = new ComplexSuites(peers, System.out);
    Map<String, Runnable> suites = new LinkedHashMap<>();
    suites.put("real", real::classical);
    suites.put("varied", real::varied);
    suites.put("bitstream", real::bitstream);
    suites.put("long", real::longOrClustered);
    suites.put("digits", real::digits);
    suites.put("complex", complex::friendly);
    suites.put("hard", complex::hard);
    suites.put("degree", complex::degrees);
    suites.put("curves", new CurveSuite(System.out));
    suites.put("hard-curves", new CurveSuite(System.out)::hard);
    suites.put("irrational", new CurveSuite(System.out)::irrational);
    suites.put("arrangements", new ArrangementSuite(System.out));
    suites.put("paths", new PathSuite(System.out));
    suites.put("refinement", real::refinement);
    suites.put(
        "small",
        () -> Micro.compare(System.out, "Small problems", SmallProblems.class, "Hipparchus"));
    suites.put("growth", new ScaleSuites(System.out)::growth);
    suites.put("threads", new ScaleSuites(System.out)::threads);
    suites.put("cold", new ColdStart(System.out));
    suites.put("command", new ColdStart(System.out)::launcher);
    suites.put(
        "predicates",
        () ->
            Micro.compare(System.out, "Predicates on general input", Predicates.class, "Doubles"));
    List<String> files = Stream.of(arguments).filter(word -> word.endsWith(".pol")).toList();
    List<String> chosen =
        new ArrayList<>(arguments.length == 0 ? suites.keySet() : List.of(arguments));
    chosen.removeAll(files);
    if (!suites.keySet().containsAll(chosen)) {
      System.err.println("Give .pol files, or suites from: " + String.join(", ", suites.keySet()));

      System.exit(2);
    }
    System.out.println("Java " + Runtime.version());
    chosen.stream().map(suites::get).forEach(Runnable::run);
    if (!files.isEmpty()) {
      Path here = Path.of(System.getProperty("bitroot.directory", ""));
      complex.compare("Files", files.stream().map(here::resolve).map(PolText::of).toList());
    }
  }
}
