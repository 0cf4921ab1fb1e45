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
 * Compiles and runs every Java snippet of the manual. Each must stand alone, with the imports that
 * it shows. A comment after a {@code println} is what that line prints, with ", then " between the
 * values of a loop.
 */
class ManualTest {
  private static final String MARK = "shown: ";
  private static final Pattern SNIPPET = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern SHOWN =
      Pattern.compile("System\\.out\\.println\\((.*)\\); *// (.*)");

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
    List<String> options = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    List<String> snippets = snippets();
    for (int i = 0; i < snippets.size(); i++) {
      StringBuilder source = new StringBuilder();
      snippets.get(i).lines().filter(line -> line.startsWith("import ")).forEach(source::append);
      source.append("public class Snippet" + i + " implements Runnable { public void run() {\n");
      snippets
          .get(i)
          .lines()
          .filter(line -> !line.startsWith("import "))
          .forEach(line -> source.append(marked(line, expected)).append('\n'));
      options.add(
          Files.writeString(folder.resolve("Snippet" + i + ".java"), source.append("}}\n"))
              .toString());
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)));

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      List<String> printed = new ArrayList<>();
      for (int i = 0; i < snippets.size(); i++) {
        Runnable snippet =
            (Runnable) loader.loadClass("Snippet" + i).getConstructor().newInstance();
        ExamplesTest.output(arguments -> snippet.run()).stream()
            .filter(line -> line.startsWith(MARK))
            .forEach(line -> printed.add(line.substring(MARK.length())));
      }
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
