package org.bitroot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PythonExampleTest {
  @Test
  void theExampleGetsAnAnswerForEachLineBeforeItSendsTheNext()
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder script =
        new ProcessBuilder(
                "python3",
                "../examples/python/batch.py",
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName())
            .redirectErrorStream(true);
    Process process;
    try {
      process = script.start();
    } catch (IOException e) {
      process = abort("python3 is not installed");
    }
    assertEquals(
        List.of(
            "x**2 - 2 [-1.414213562, 1.414213562]",
            "x**3 - pi [1.464591888]",
            "x**2 + failed: expected a number, a name or a bracket but found the end of the input"),
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList());
    assertEquals(0, process.waitFor());
  }
}
