package org.bitroot.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs PARI/GP and MPSolve on one thread each. Reading the input and starting up do not count. */
final class Peers {
  private static final Instance TRIVIAL =
      new Instance("start-up", List.of(BigInteger.valueOf(-2), BigInteger.ZERO, BigInteger.ONE));

  private final int limitSeconds;

  /** A peer's time, and how many roots it found if it finished. */
  record Answer(Timing timing, Optional<Integer> roots) {}

  private record Output(double millis, String text) {}

  Peers(int limitSeconds) {
    this.limitSeconds = limitSeconds;
  }

  /** Times a GP expression in f that counts roots; the mean over a second of repeats. */
  Answer pari(Instance instance, String expression) {
    String script =
        "f = Polrev(%s);\n".formatted(instance.coefficients())
            + "n = 0; t = getwalltime();\n"
            + "until(getwalltime() - t >= 1000, count = %s; n++);\n".formatted(expression)
            + "print(count, \" \", n, \" \", getwalltime() - t); quit\n";
    return run(script, ".gp", "gp", "-q", "-f", "-s", "4G", "--default", "nbthreads=1")
        .map(output -> output.text().strip().split(" ", -1))
        .map(
            words ->
                new Answer(
                    new Timing(Double.parseDouble(words[2]) / Integer.parseInt(words[1]), true),
                    Optional.of(Integer.parseInt(words[0]))))
        .orElse(new Answer(stopped(), Optional.empty()));
  }

  /** Times the isolation of all complex roots; the best of the runs that fit in a second. */
  Timing mpsolve(Instance instance) {
    Timing total = bestOfMpsolve(instance);
    return total.finished()
        ? new Timing(total.millis() - bestOfMpsolve(TRIVIAL).millis(), true)
        : total;
  }

  private Timing bestOfMpsolve(Instance instance) {
    String file =
        instance.coefficients().stream()
            .map(BigInteger::toString)
            .collect(
                Collectors.joining(
                    "\n",
                    "Degree=%d;\nMonomial;\nReal;\nInteger;\n".formatted(instance.degree()),
                    "\n"));
    Timing best = stopped();
    double spent = 0;
    for (int runs = 0; runs < 10 && spent < 1000; runs++) {
      Timing timing =
          run(file, ".pol", "mpsolve", "-Gi", "-j1")
              .map(output -> new Timing(output.millis(), true))
              .orElse(stopped());
      best = best.faster(timing);
      spent += timing.millis();
    }
    return best;
  }

  private Timing stopped() {
    return new Timing(limitSeconds * 1000.0, false);
  }

  /** Runs a program on a file with this content, and returns nothing if it overruns. */
  private Optional<Output> run(String content, String suffix, String... command) {
    try {
      Path input = Files.writeString(Files.createTempFile("bitroot", suffix), content);
      Path output = Files.createTempFile("bitroot", ".out");
      try {
        List<String> words = new ArrayList<>(List.of(command));
        words.add(input.toString());
        return run(new ProcessBuilder(words).redirectErrorStream(true), output);
      } finally {
        Files.delete(input);
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run " + command[0] + "; see docs/performance.md", e);
    }
  }

  private Optional<Output> run(ProcessBuilder builder, Path output) throws IOException {
    long start = System.nanoTime();
    Process process = builder.redirectOutput(output.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
        return Optional.empty();
      }
      double millis = (System.nanoTime() - start) / 1e6;
      if (process.exitValue() != 0) {
        throw new IOException(Files.readString(output));
      }
      return Optional.of(new Output(millis, Files.readString(output)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      process.destroyForcibly();
    }
  }
}
