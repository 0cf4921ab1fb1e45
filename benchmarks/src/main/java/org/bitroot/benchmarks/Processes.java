package org.bitroot.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Runs other programs under a time limit. */
record Processes(int limitSeconds) {
  /** How long a process lived, and what it printed. */
  record Output(double millis, String text) {}

  Timing stopped() {
    return new Timing(limitSeconds * 1000.0, false);
  }

  /** Runs a program on a file with this content, and returns nothing if it overruns. */
  Optional<Output> runOn(String content, String suffix, String... command) {
    try {
      Path input = Files.writeString(Files.createTempFile("bitroot", suffix), content);
      try {
        List<String> words = new ArrayList<>(List.of(command));
        words.add(input.toString());
        return run(words.toArray(String[]::new));
      } finally {
        Files.delete(input);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a program, and returns nothing if it overruns. */
  Optional<Output> run(String... command) {
    try {
      Path output = Files.createTempFile("bitroot", ".out");
      try {
        return run(new ProcessBuilder(command).redirectErrorStream(true), output);
      } finally {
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
