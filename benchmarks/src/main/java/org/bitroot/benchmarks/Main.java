package org.bitroot.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites named as arguments, or all of them, and prints Markdown tables. */
public final class Main {
  private static final int PEER_LIMIT_SECONDS = 20;

  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) {
    Peers peers = new Peers(PEER_LIMIT_SECONDS);
    RealSuites real = new RealSuites(peers, System.out);
    Map<String, Runnable> suites = new LinkedHashMap<>();
    suites.put("real", real::classical);
    suites.put("varied", real::varied);
    suites.put("bitstream", real::bitstream);
    suites.put("complex", new ComplexSuite(peers, System.out));
    suites.put("curves", new CurveSuite(System.out));
    suites.put("refinement", real::refinement);
    suites.put(
        "small",
        () -> Micro.compare(System.out, "Small problems", SmallProblems.class, "Hipparchus"));
    suites.put("growth", new ScaleSuites(System.out)::growth);
    suites.put("threads", new ScaleSuites(System.out)::threads);
    suites.put("cold", new ColdStart(System.out));
    suites.put(
        "predicates",
        () ->
            Micro.compare(System.out, "Predicates on general input", Predicates.class, "Doubles"));
    List<String> chosen = arguments.length == 0 ? List.copyOf(suites.keySet()) : List.of(arguments);
    if (!suites.keySet().containsAll(chosen)) {
      System.err.println("The suites are: " + String.join(", ", suites.keySet()));
      System.exit(2);
    }
    System.out.println("Java " + Runtime.version());
    chosen.stream().map(suites::get).forEach(Runnable::run);
  }
}
