package org.bitroot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts, ¶ is a line break. */
class FormatsTest {
  private static final String ROOTS = Run.of("complex", "2*x^2 - 3*x + 0.5").out();

  private static Run read(String text, String... arguments) {
    return Run.withInput(text.replace("¶", "\r\n"), arguments);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[0.5, -3, 2]",
        "[¶  \"1/2\",¶  \"-3\",¶  2¶]",
        "{1/2, −3, 2};",
        "[ 0.5 -3.¶  2. ]",
        "0.5,-3,2,,",
        "0.5 -3 2",
        "0,5\t-3\t2",
        "sep=;¶a0;a1;a2¶0,5;-3;2¶;;",
        "My polynomial¶¶coefficient¶0.5¶# the slope¶-3¶2¶",
        "\"0,5\"¶-3¶2",
        "0,5;¶-3;¶2;",
        "Title,,¶,,¶a,b,c¶(m),(m),(m)¶0.5,-3,2",
        "[ 0.5 +0.j  -3.  +0.j   2.  -0.j]",
        "[0.5 +0.j, -3. +0.j,¶ 2. +0.j]",
        "Table 1¶\"\"¶coefficient¶0.5¶-3¶2",
        "1,x,x^2¶0.5,-3,2",
        "#####¶# Table 1¶#####¶0.5¶-3¶2",
        "[(0.5+0j), -sqrt(9), 2]"
      })
  void aListIsReadInAnyUsualShape(String text) {
    Run run = read(text, "complex", "--order=ascending");
    assertEquals(ROOTS, run.out(), run.err());
  }

  @Test
  void theOrderIsNeverGuessed() {
    assertEquals(ROOTS, read("2, -3, 0.5", "complex", "--order", "descending").out());
    for (String list :
        List.of("[2, -3, 1]", "2 -3 -1", "2¶-3¶-1", "a,b¶1,2", "[ 1.0e+00 -3.0e+00]")) {
      assertTrue(read(list, "real").err().contains("--order"), list);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,,2        | empty cell
          1,2¶3,4     | one row or one column
          0 -2¶1 3    | one row or one column
          1,5¶2¶3     | decimal commas
          1,000;2     | thousands
          1,5, 2,5    | ambiguous
          1, 2 -3     | separator is missing
          NaN¶1¶2     | finite
          1¶two¶3     | expected a number
          1,(2),3     | accounts
          a,b,c¶,1,2  | empty cell
          c¶#REF!¶1¶2 | expected a number
          c¶n/a¶1¶2   | expected a number
          [1, 2       | not closed
          []          | empty
          1, i        | not real
          1¶########¶2 | too narrow
          1¶#¡DIV/0!¶2 | error value
          1, #N/A, 2  | error value
          #REF!,1¶2,3 | one row or one column
          c¶""¶1¶2    | empty cell
          1¶2¶""      | empty cell
          [,1,2]      | empty cell
          log(0)¶1¶2  | log of zero
          c¶about 2¶1¶2 | one row or one column
          a = 1¶1¶2   | expected a number
          p = 1, 6,¶1, 6 | expected
          2,1,¶1,3,   | one row or one column
          1,¶,2       | one row or one column
          x^2,x,1¶1,2,3 | contradict --order
          1,x,x^3¶1,2,3 | each power
          1,000,2     | thousands
          1 +2j 3     | imaginary part
          1¶2024-01-02 | date
          [1 2 ... 3] | shortened
          [[1,2],[3,4]] | list of lists
          1,2+,3      | the end of the input
          """)
  void anAmbiguousListIsRefusedWithItsCause(String text, String cause) {
    Run run = read(text, "real", "--order=ascending");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(cause), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1¶¶2           | blank line before line 3
          1,¶,¶2,        | blank line before line 3
          ,1,2           | empty cell
          1,2,           | empty cell
          [1 2¶3 4]      | one row
          1 - 3 2        | one number
          a1,a0¶1,2      | against --order
          b,a,c¶1,2,3    | out of order
          a,b,c¶1,2      | 3 names
          # descending¶1,2 | says descending
          i¶1¶2          | not as a heading
          1, 2^1/2       | fractional exponent
          7              | constant
          """)
  void aDoubtfulListGetsANote(String text, String doubt) {
    Run run = read(text, "complex", "--order=ascending", "--json");
    assertTrue(run.out().contains(doubt) && run.err().contains(doubt), run.out() + run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"¶1¶  2¶¶", "1¶# a comment¶2", "[¶1,¶¶2,¶]", "1;2;", "1, 2,", "1 -2i 3"})
  void anOrdinaryListGetsNoNote(String text) {
    assertEquals("", read(text, "complex", "--order=ascending").err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "! a comment¶drq 0 2¶1 2¶-3 1¶2 1",
        "srf 0 2 3¶2 2.0¶0 5e-1 ! last¶1 -3",
        "dci 0 2¶0 1 0 -6 0 4",
        "Degree=2;¶Monomial;Real;Rational;¶1/2 -3 2",
        "Sparse; Degree = 2;¶0 0.5 0¶2 2 0¶1 -3 0"
      })
  void aPolFileIsReadInEitherStyle(String text) {
    Run run = read(text, "complex");
    assertEquals("", run.err());
    assertTrue(run.out().contains("0.190983005625053"), run.out());
    assertTrue(run.out().contains("1.30901699437495"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drf 15 1 -1.0 1.0           | 0 | precision of 15
          dri 0 1 -1 1 7              | 0 | ignored what follows
          Degree=2; Secular; 1 2 3 4  | 2 | Secular
          Degree=1; Chebyshev; 1 2    | 2 | Chebyshev
          Degree=2; 1 2 3             | 2 | ends before
          sri 0 2 2 1 1 1 2           | 2 | twice
          sri 0 2 1 3 1               | 2 | from 0 to 2
          dri 0 99999999 1            | 2 | degree
          """)
  void aPolFileGetsANoteOrARefusal(String text, int exit, String message) {
    Run run = read(text, "complex");
    assertEquals(exit, run.exit());
    assertTrue(run.err().contains(message), run.err());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,1", "UTF-16LE,1", "UTF-16BE,1", "UTF-16LE,0", "UTF-16BE,0", "UTF-32LE,1"})
  void theEncodingIsDetected(String charset, int marks, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("f.txt");
    Files.writeString(
        file, "\uFEFF".repeat(marks) + "2x²\u00A0− 3x + ½\r\n", Charset.forName(charset));
    assertEquals(ROOTS, Run.of("complex", "-f", file.toString()).out());
  }

  @Property(tries = 600, seed = "82")
  void anyFileGivesAResultOrAClearError(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "1 2 0 -3 .5 , ; ¶ [ ] ( ) \" ! # = / a _ _ _ \t dri sci drq Degree= Real;"
                .split(" ", -1));
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(List.of("", "dri 0 ", "Degree=1;").get(random.nextInt(3)));
    random.ints(random.nextInt(9), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
    Run run = read(text.toString().replace('_', ' '), "complex", "--order=ascending");
    assertTrue(run.exit() == 0 || run.exit() == 2, text + " " + run.err());
  }

  @Test
  void theCompletionScriptKnowsTheOptions() {
    assertTrue(Run.of("completion").out().contains("--order"));
  }
}
