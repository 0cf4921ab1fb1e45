package org.bitroot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaneCommandsTest {
  @Test
  void anArrangementListsEndsAtInfinityAsNull() {
    Map<String, String> json = Run.of("arrange", "--json", "v", "u^2 + v^2 - 1").json();
    assertEquals("u", json.get("/variables/0"));
    assertEquals(List.of("null", "0"), List.of(json.get("/edges/0/from"), json.get("/edges/0/to")));
    assertEquals("1", json.get("/faces/" + json.get("/edges/0/faces/0") + "/signs/0"));
    assertEquals("-1", json.get("/faces/" + json.get("/edges/0/faces/1") + "/signs/0"));
  }

  @Test
  void curvesAreSeparatedInAnyUsualWay() {
    String expected = Run.of("arrange", "x - 1", "y + x", "y").out();
    for (String text :
        List.of("x - 1; y + x; y;", "# three; lines\nx - 1\ny +\n x\n\ny\n", "[x - 1, y + x, y]")) {
      assertEquals(expected, Run.withInput(text, "arrange").out(), text);
    }
  }

  @Test
  void aFaultPointsIntoTheWholeText() {
    Run run = Run.withInput("x; y;\n x + ) ", "arrange");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("line 2, column 6"), run.err());
  }

  @Test
  void solveAnswersByTheNumberOfVariables() {
    assertEquals("true", Run.of("solve", "--json", "sqrt(8) = 2*sqrt(2)").json().get("/holds"));
    Map<String, String> line = Run.of("solve", "--json", "y^2 >= 4", "y > 0").json();
    assertEquals(
        List.of("y", "2", "null", "true"),
        Stream.of(
                "/variables/0", "/intervals/0/from/lo", "/intervals/0/to", "/intervals/0/closed/0")
            .map(line::get)
            .toList());
    assertEquals(
        "1",
        Run.withInput("x^2 + y^2 = 1\ny > 0\n", "solve", "--json")
            .json()
            .get("/components/0/dimension"));
    assertEquals(
        "0",
        Run.of("solve", "--json", "--project=b", "b = a^2").json().get("/intervals/0/from/hi"));
    assertEquals(2, Run.of("solve", "--project=z", "x < y").exit());
  }

  @Test
  void otherCommandsPointToSolve() {
    assertTrue(Run.of("real", "x^2 < 2").err().contains("use solve"));
    assertTrue(Run.of("curve", "x^2 \\le y").err().contains("use solve"));
  }

  @Test
  void anUnprovenTieIsUndecided() {
    assertEquals(
        3, Run.of("solve", "--max-bits=600", "x^2 + y^2 <= 1 and x >= asin(sin(1))").exit());
  }

  @Test
  void picturesTellWhatIsLeftOut(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("set.svg");
    assertEquals(0, Run.of("solve", "--svg", file.toString(), "0 < x^2 + y^2 < 1").exit());
    String picture = Files.readString(file);
    assertTrue(
        Stream.of("fill-opacity", "boundary left out", "point left out", "0 &lt; x^2")
            .allMatch(picture::contains));
    assertFalse(picture.contains("boundary in the set"));
  }

  @Test
  void eachArgumentOfSolveStandsAlone() {
    assertTrue(Run.of("solve", "x > 0 # positive", "x < 1").out().contains("0 < x < 1"));
    assertEquals(2, Run.of("solve", "(x > 0", "x < 1)").exit());
  }
}
