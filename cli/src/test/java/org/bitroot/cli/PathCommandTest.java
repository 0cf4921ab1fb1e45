package org.bitroot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathCommandTest {
  private static Run svg(String body) {
    return Run.withInput(
        "<svg xmlns='http://www.w3.org/2000/svg'>" + body + "</svg>", "path", "union", "--json");
  }

  @Test
  void plainOutputIsPathDataThatPipesOn() {
    String data = Run.of("path", "xor", "M0 0H2V2H0Z", "M1 0H3V2H1Z").out();
    assertEquals("M0 0L1 0L1 2L0 2ZM2 0L3 0L3 2L2 2Z\n", data);
    assertEquals("4", Run.withInput(data, "path", "--json", "simplify").json().get("/area/lo"));
    assertEquals("\n", Run.withInput("M0 0H1V1Z; M0 0H1V1Z", "path", "difference").out());
  }

  @Test
  void withoutDigitsThereIsNoArea() {
    assertNull(
        Run.of("path", "simplify", "--json", "--digits=0", "M0 0H1V1Z").json().get("/area/lo"));
  }

  @Test
  void aFaultNamesItsPathAndColumn() {
    Run run = Run.of("path", "union", "M0 0", "M0 0L1 x");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("in expression 2") && run.err().contains("column 8"), run.err());
    assertEquals(2, Run.of("path", "merge", "M0 0").exit());
  }

  @Test
  void transformsAndFillRulesAreInherited() {
    Map<String, String> json =
        svg("<g transform='scale(2) rotate(30 1,1)' style='fill-rule: evenodd'><path transform='skewX(45)' d='M0 0H3V3H0ZM1 1H2V2H1Z'/></g>")
            .json();
    assertEquals(32, Double.parseDouble(json.get("/area/value")), 1e-12);
    assertEquals("1", json.get("/holes"));
    assertTrue(
        svg("<path transform='translate(1 2)matrix(1 0 1 1 0 0)' d='M0 0H1V1Z'/>")
            .json()
            .get("/path")
            .contains("3 3"));
  }

  @Test
  void whatElseIsDrawnGetsANote() {
    Run run =
        svg(
            "<defs><path d='M0 0H9V9Z'/></defs><circle r='1'/><g display='none'><path d='M0 0H8V8Z'/></g><path clip-path='url(#c)' d='M0 0H2V1Z'/>");
    assertEquals("1", run.json().get("/area/lo"));
    assertTrue(
        Stream.of("1 <circle>", "1 hidden <g>", "clip-path").allMatch(run.err()::contains),
        run.err());
  }

  @Test
  void externalEntitiesAreNotRead(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("more.xml"), "<path d='M0 0H9V9Z'/>");
    String document =
        "<!DOCTYPE svg SYSTEM '%s' [<!ENTITY d 'M0 0H2V1Z'><!ENTITY more SYSTEM '%s'>]><svg><path d='&d;'/>&more;</svg>"
            .formatted(folder.resolve("missing.dtd").toUri(), outside.toUri());
    Run run = Run.withInput(document, "path", "union", "--json");
    assertEquals("1", run.json().get("/area/lo"));
    assertTrue(run.err().contains("'more' is not read"));
  }
}
