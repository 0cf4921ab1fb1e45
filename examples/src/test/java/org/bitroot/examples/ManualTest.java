package org.bitroot.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs every Java snippet of the manual. Each must stand alone. */
class ManualTest {
  private static final Pattern SNIPPET = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final String IMPORTS =
      """
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.apfloat.*;
      import org.bitroot.bitstream.*;
      import org.bitroot.curves.*;
      import org.bitroot.isolate.*;
      """;

  private static List<String> snippets() throws IOException {
    List<String> snippets = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs).toList()) {
        if (page.toString().endsWith(".md")) {
          SNIPPET.matcher(Files.readString(page)).results().forEach(m -> snippets.add(m.group(1)));
        }
      }
    }
    return snippets;
  }

  @Test
  void everySnippetRuns(@TempDir Path folder) throws Exception {
    List<String> snippets = snippets();
    assertFalse(snippets.isEmpty());
    StringBuilder source = new StringBuilder(IMPORTS);
    source.append("public class Manual implements Runnable { public void run() {\n");
    snippets.forEach(snippet -> source.append("{\n").append(snippet).append("}\n"));
    Path file = Files.writeString(folder.resolve("Manual.java"), source.append("}}\n"));
    String[] options = {"-proc:none", "-encoding", "UTF-8", file.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Runnable manual = (Runnable) loader.loadClass("Manual").getConstructor().newInstance();
      assertFalse(ExamplesTest.output(arguments -> manual.run()).isEmpty());
    }
  }
}
