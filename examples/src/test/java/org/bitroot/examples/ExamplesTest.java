package org.bitroot.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  static List<String> output(Consumer<String[]> main) {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, UTF_8));
    try {
      main.accept(new String[0]);
    } finally {
      System.setOut(original);
    }
    return captured.toString(UTF_8).lines().toList();
  }

  @Test
  void transcendentalCoefficientsGiveThreeRootsOfTheQuintic() {
    List<String> lines = output(TranscendentalCoefficients::main);
    for (String line : lines.subList(0, 3)) {
      double x = Double.parseDouble(line);
      assertEquals(0, Math.pow(x, 5) - Math.PI * x + Math.sqrt(2), 1e-14);
    }
    assertEquals("x^2 + smallest has 2 real roots", lines.get(3));
  }

  @Test
  void ownOracleGivesTheSquareRootsOfItsConstant() {
    assertEquals(
        Math.sqrt(0.4124540336401076), Double.parseDouble(output(OwnOracle::main).get(1)), 1e-15);
  }

  @Test
  void ownSolverFindsTheRootsThatTheDefaultDoes() {
    assertEquals(output(TranscendentalCoefficients::main).subList(0, 3), output(OwnSolver::main));
  }

  @Test
  void theExactKernelSeesTheOrderAndTheTiesThatDoublesMiss() {
    // The double nearest √½ is above it, so both lines at that distance miss the diagonal's point.
    List<String> lines = output(CircleKernel::main);
    String order =
        "[[vertical], [diagonal, same diagonal, circle], [horizontal], [large circle], [horizontal]]";
    assertEquals("exact:   " + order, lines.get(0));
    assertNotEquals("doubles: " + order, lines.get(1));
  }

  @Test
  void aRayCrossesTouchesOrMissesTheTorus() {
    List<String> lines = output(RaySurface::main);
    assertEquals(5, lines.get(0).split("crosses", -1).length);
    assertEquals("z = 1.0: touches at 3.002501564 touches at 6.997498436", lines.get(1));
    assertEquals("z = 1.0000000000000002:", lines.get(2));
  }

  @Test
  void theRoseHasFourLeavesOfKnownArea() {
    List<String> lines = output(CurveIntoJts::main);
    assertEquals("4", lines.get(0));
    assertEquals(Math.PI / 2, Double.parseDouble(lines.get(1)), 1e-3);
  }

  @Test
  void theBitsReadFollowTheDistanceBetweenTheRoots() {
    List<String> lines = output(AdaptivePrecision::main);
    for (String line : lines.subList(1, 6)) {
      String[] cells = line.split(",", -1);
      assertEquals(6, Double.parseDouble(cells[1]) / Double.parseDouble(cells[0]), 4, line);
    }
  }

  @Test
  void coverageHangsOnOnePoint() {
    List<String> lines = output(Coverage::main);
    assertEquals(List.of("true", "(1.0, 1.0)"), lines.subList(0, 2));
    assertEquals(4 - Math.PI, Double.parseDouble(lines.get(2)), 1e-3);
  }

  @Test
  void theStencilLosesSixDiscs() {
    assertEquals(
        List.of("2 pieces, 6 holes", "18.849555921538759431", "true"), output(Stencil::main));
  }
}
