package org.bitroot.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntersectionTest {
  private static List<Integer> multiplicities(BivariatePolynomial f, BivariatePolynomial g) {
    return Intersection.of(f, g).points().stream()
        .map(Intersection.Crossing::multiplicity)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2+y^2-4        | x*y-1             | [1, 1, 1, 1]
          x^2+y^2-4        | x*y-2             | [2, 2]
          y^2-x^3          | y^3-x^2           | [4, 1]
          y^2-x^3          | y^2+x^3           | [6]
          x^2-2            | (y^2-3)*y^3+x^2-2 | [1, 3, 1, 1, 3, 1]
          x*y-1            | x*y-2             | []
          x^2+y^2          | x-y               | [2]
          (y^2-1)^2-x      | (y-1)*(y+1)^3-x   | [2, 1]
          """)
  void multiplicitiesAreThoseOfTheLocalRings(String f, String g, String expected) {
    assertEquals(
        expected,
        multiplicities(BivariatePolynomial.parse(f), BivariatePolynomial.parse(g)).toString());
  }

  @Test
  void aCommonFactorIsSplitOff() {
    Intersection meeting =
        Intersection.of(
            BivariatePolynomial.parse("(x^2+y^2-1)*(x-3)"),
            BivariatePolynomial.parse("(x^2+y^2-1)*(y-4)"));
    assertEquals(BivariatePolynomial.parse("x^2+y^2-1"), meeting.common().orElseThrow());
    assertEquals(1, meeting.points().size());
  }

  @Property(tries = 60, seed = "63")
  void pointsLieOnBothCurvesAndSurviveASwap(@ForAll long seed) {
    Random random = new Random(seed);
    BivariatePolynomial f = RandomCurves.parse(RandomCurves.degenerate(random));
    BivariatePolynomial g = RandomCurves.parse(RandomCurves.sparse(3, random));
    for (Intersection.Crossing crossing : Intersection.of(f, g).points()) {
      assertEquals(0, crossing.point().signOf(f));
      assertEquals(0, crossing.point().signOf(g));
    }
    assertEquals(
        multiplicities(f, g).stream().sorted().toList(),
        multiplicities(g.swap(), f.swap()).stream().sorted().toList());
  }

  @Test
  void curvesAreTangentWhereTheJacobianVanishes() {
    BivariatePolynomial f = BivariatePolynomial.parse("x^2+y^2-4");
    BivariatePolynomial g = BivariatePolynomial.parse("(xy-2)*x");
    BivariatePolynomial jacobian =
        f.derivativeX()
            .multiply(g.derivativeY())
            .subtract(f.derivativeY().multiply(g.derivativeX()));
    for (Intersection.Crossing crossing : Intersection.of(f, g).points()) {
      assertEquals(crossing.multiplicity() > 1, crossing.point().signOf(jacobian) == 0);
    }
  }
}
