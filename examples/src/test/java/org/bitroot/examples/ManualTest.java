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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java snippet of the manual. Each must stand alone. A comment after a
 * {@code println} is what that line prints, with ", then " between the values of a loop.
 */
class ManualTest {
  private static final String MARK = "shown: ";
  private static final Pattern SNIPPET = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern SHOWN =
      Pattern.compile("System\\.out\\.println\\((.*)\\); *// (.*)");
  private static final String IMPORTS =
      """
      import java.math.*;
      import java.time.*;
      import java.util.*;
      import org.apfloat.*;
      import org.bitroot.bitstream.*;
      import org.bitroot.curves.*;
      import org.bitroot.curves.paths.*;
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
  void everySnippetRunsAndPrintsWhatItsCommentsSay(@TempDir Path folder) throws Exception {
    List<String> expected = new ArrayList<>();
    StringBuilder source = new StringBuilder(IMPORTS);
    source.append("public class Manual implements Runnable { public void run() {\n");
    for (String snippet : snippets()) {
      source.append("{\n");
      snippet.lines().forEach(line -> source.append(marked(line, expected)).append('\n'));
      source.append("}\n");
    }
    Path file = Files.writeString(folder.resolve("Manual.java"), source.append("}}\n"));
    String[] options = {"-proc:none", "-encoding", "UTF-8", file.toString()};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Runnable manual = (Runnable) loader.loadClass("Manual").getConstructor().newInstance();
      List<String> printed =
          ExamplesTest.output(arguments -> manual.run()).stream()
              .filter(line -> line.startsWith(MARK))
              .map(line -> line.substring(MARK.length()))
              .toList();
      assertFalse(expected.isEmpty());
      assertEquals(expected, printed);
    }
  }

  /** Marks the output of a line that shows its values, and notes them. */
  private static String marked(String line, List<String> expected) {
    Matcher shown = SHOWN.matcher(line);
    if (!shown.find()) {
      assertFalse(line.matches(".*; *//.*"), "a value that is not printed is not checked: " + line);
      return line;
    }
    expected.addAll(List.of(shown.group(2).split(", then ", -1)));
    String printing = "System.out.println(\"" + MARK + "\" + (" + shown.group(1) + "));";
    return line.substring(0, shown.start()) + printing;
  }
}
