package org.bitroot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"-x+3", "-f*2+6", "-h+3", "-V+3", "--x-3", "-(3-x)"})
  void expressionMayStartLikeAnOption(String text) {
    assertEquals(
        3, Double.parseDouble(Run.of("real", text, "--json").json().get("/roots/0/value")));
  }

  @Test
  void inputComesFromAFileOrStandardInput(@TempDir Path folder) throws IOException {
    String text = "\uFEFFx^2\r\n - 11\r\n";
    Path file = Files.writeString(folder.resolve("p.txt"), text);
    Run expected = Run.of("real", "x^2 - 11");
    assertEquals(expected, Run.of("real", "-f", file.toString()));
    assertEquals(expected, Run.withInput(text, "real"));
    assertTrue(Run.of("real", "@" + file).err().contains("unexpected character '@'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove x                 | unknown command
          real --digts=3 x        | unknown option
          real --digits=-1 x      | --digits must be
          real --digits=many x    | --digits must be
          real x --digits         | needs a value
          real --threads=0 x      | --threads must be
          real --max-bits=0 x     | --max-bits must be
          real --timeout=NaN x    | --timeout must be
          real --method=guess x   | unknown method
          real x + 1              | in quotes
          real -f absent.txt      | no such file
          real -f absent.txt x    | not both
          real --in=1 x           | two ends
          real --in=inf,2 x       | in --in
          real --batch --in=0,y x | in --in
          real 0*x                | polynomial is zero
          real                    | empty
          eval 2*x                | expected a constant
          eval --in=0,1 2         | unknown option
          """)
  void badUsageGetsAMessageAndExitTwo(String arguments, String cause) {
    Run run = Run.of(arguments.split(" ", -1));
    assertEquals(2, run.exit(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().startsWith("bitroot: ") && run.err().contains(cause), run.err());
  }

  @Test
  void caretPointsAtTheFault() {
    assertEquals(
        """
        bitroot: division by zero (line 2, column 5)
           + 3/0
              ^
        """,
        Run.of("real", "x\n\t+ 3/0").err());
  }

  @Test
  void longLineIsShownAroundTheFault() {
    List<String> lines =
        Run.of("real", "x+".repeat(500) + "?" + "+x".repeat(500)).err().lines().toList();
    assertTrue(lines.get(1).length() <= 80);
    assertEquals(lines.get(1).indexOf('?'), lines.get(2).indexOf('^'));
  }

  @Test
  void batchAnswersEveryLineInOrder() {
    Run run =
        Run.withInput(
            "x^3-5\nx+*\n\nx^2-2*x+1+(atan(1/2)+atan(1/3)-pi/4)\nx\n",
            "real",
            "--batch",
            "--max-bits=200");
    List<Map<String, String>> lines = run.out().lines().map(Run::flatten).toList();
    assertEquals(
        List.of("certified", "error", "error", "undecided", "certified"),
        lines.stream().map(line -> line.get("/status")).toList());
    assertEquals("2", lines.get(1).get("/line"));
    assertEquals("3", lines.get(1).get("/column"));
    assertEquals(2, run.exit());
  }

  @Test
  void outputIgnoresTheLocale() {
    Run expected = Run.of("real", "sin(1)*x^2 - 1234567.5");
    Locale original = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, Run.of("real", "sin(1)*x^2 - 1234567.5"));
      }
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertTrue(Run.of("--help").out().contains("eval"));
    assertTrue(Run.of("real", "--help").out().contains("--in=A,B"));
    assertTrue(Run.of("--version").out().startsWith("bitroot "));
  }

  @Test
  void unwritableOutputIsNotSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    Writer err = new StringWriter();
    assertEquals(2, Main.run(List.of("eval", "1"), InputStream.nullInputStream(), closed, err));
    assertTrue(err.toString().contains("cannot write"));
  }
}
