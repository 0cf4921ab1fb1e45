package org.bitroot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedFormsTest {
  /** Returns the roots, or the points, with their multiplicities. A pilcrow is a line break. */
  private static Map<String, String> answer(String command, String text) {
    Run run = Run.withInput(text.replace('¶', '\n'), (command + " --json").split(" ", -1));
    assertEquals(0, run.exit(), run.err());
    assertEquals("", run.err());
    Map<String, String> values = new TreeMap<>(run.json());
    values.keySet().removeIf(key -> !key.endsWith("/value") && !key.endsWith("/multiplicity"));
    values.replaceAll(
        (key, value) ->
            value.endsWith("i") ? value : String.valueOf((float) Double.parseDouble(value)));
    return values;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          real @ 2.5.*x.^2 - 1./3 @ 5x^2/2 - 1/3
          real @ x^2 - np.float64(0.5)*math.pi @ x^2 - pi/2
          real @ x^2 - 1//2 @ x^2 - 1/2
          real @ Poly(x**2 - pi, x, domain='ZZ[pi]')*PurePoly(x - S(1)/2, x) @ (x^2 - pi)*(x - 1/2)
          real @ x - CRootOf(y**3 - 3*y + 1, 1) - Root[#1^3 - 3 #1 + 1 &, 1, 0] @ x - root(y^3-3y+1, 2) - root(y^3-3y+1, 1)
          real @ x - 1/2 (1 + Sqrt[5]) - Sin[30 Degree] @ x - 1 - sqrt(5)/2
          real @ {\\displaystyle {\\begin{aligned}p(x)&=\\Bigl(x^{2}\\Bigr)\\\\&\\quad -{1 \\over 4}.\\end{aligned}}} @ x^2 - 1/4
          real @ x - \\sin^{2}{\\left(1 \\right)} - cos²(1) - \\left|-3\\right| - 2|1 - |-3|| @ x - 8
          real @ x - log10(2) - \\log_2 3 - cot(1) - csc(30°) @ x - log(2)/log(10) - log(3)/log(2) - 1/tan(1) - 2
          real @ sum(x^k/k!, k, 0, 3) @ 6 + 6x + 3x^2 + x^3
          real @ Sum(x**i, (i, 1, 3)) - Sum[k, {k, 3}] - sum(k=1,2,k) - mul(k, k=1..2) @ x^3 + x^2 + x - 11
          real @ \\prod_{k=1}^{3} (x-k) - \\binom{4}{2} @ x^3 - 6x^2 + 11x - 12
          real @ prod(prod(x - j - k, j, 1, 2), k, 0, 1) @ (x-1)*(x-2)^2*(x-3)
          real @ chebyshevT(4, x) + chebyshevU(3, x) + legendreP(2, x) @ 8x^4 - 8x^2 + 1 + 8x^3 - 4x + 3x^2/2 - 1/2
          real @ laguerreL(2, x) + hermiteH(3, 2x) + binomial(x, 2) + chebyshevT(0, x) @ x^2/2 - 2x + 1 + 64x^3 - 24x + x*(x-1)/2 + 1
          real @ (x - 1)^3*(x - 2)^2/(x - 1) @ (x - 2)^2
          real @ (x^2 - pi^2)/(x - pi) @ x + pi
          real @ 1/(1/x + 1) + x^-1*x - 3 @ x + 2
          complex @ (z^2 + 1)/(z - 1j) @ z + i
          complex @ z^2 + 2im*z - 3 @ z^2 + 2i*z - 3
          real @ np.poly1d([1, 0, -2, 1]) @ x^3 - 2x + 1
          real @ Polynomial([1., -2., 0., 1.], domain=[-1, 1], window=[-1, 1], symbol='x') @ x^3 - 2x + 1
          real --order=descending @ p = np.array([1., 0., -2.], dtype=float) @ 1,0,-2
          real --order=descending @ p <- c(1L, 0L, -2L) @ 1,0,-2
          real --order=descending @ [1] 1.000000 0.000000 0.000000 0.000000 0.000000¶[6] -2 @ 1,0,0,0,0,-2
          real --order=descending @ Out[2]= {1, 0, Rational[-1, 2]} @ 1,0,-0.5
          real @ coefficient;power¶-2,5;0¶1;3 @ x^3 - 2.5
          complex --order=ascending @ re,im¶1,2¶0,-1 @ 1+2i, -i
          real @ Secular; Real; Degree=2; 1 2 3 7 @ 1/(x - 2) + 3/(x - 7) = 1
          complex @ Secular; Degree=2; 1 1 2 0 3 0 2 0 @ (4 + i)/(x - 2) = 1
          intersect @ \\begin{cases} x^2 + y^2 = 1 \\\\ y = x \\end{cases} @ x^2 + y^2 - 1; y - x
          intersect @ # two curves¶{x^2 + y^2 == 1, y == x} @ x^2 + y^2 - 1; y - x
          real @ {\\displaystyle T_{4}(x)={}&x-{\\Bigl (}1+\\log _{2}4{\\Bigr )}\\\\[4pt]&{}-{3 \\choose 2}} @ x - 6
          real @ \\begin{alignedat}{7}x^{2}&&\\;=\\;&&2\\end{alignedat} @ x^2 - 2
          real @ \\sum_{k=1}^{2} \\left|k-3\\right| x^k \\cdot -1e-1 – 1e-2 @ -0.2x - 0.1x^2 - 0.01
          complex @ x + 2j**2 - mpf('1.5') @ x - 5.5
          real --order=descending @ 3-element Vector{Float64}:¶  1.0¶  0.0¶ -2.0 @ 1,0,-2
          real --order=descending @ p =¶¶     1     0    -2¶ @ 1,0,-2
          real --order=descending @ p = [1 0 -2]; % coefficients @ 1,0,-2
          intersect @ \\begin{alignat}{2} x + y &= 3 \\\\ x - y &= 1 \\end{alignat} @ x - 2; y - 1
          real --in=-oo,Inf @ x^2 - 2 @ x^2 = 2
          """)
  void aPastedFormHasTheAnswerOfItsPlainOne(String command, String pasted, String plain) {
    Map<String, String> expected = answer(command, plain);
    assertFalse(expected.isEmpty());
    assertEquals(expected, answer(command, pasted));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          Poly(x**2 - 2, x, modulus=5) @ modulus
          Poly(x**2 - 2, x, domain='GF(5)') @ modulus
          x - CRootOf(x**3 - 2, 1) @ real roots
          x - Root[(#-1)^2 (#-2) &, 2] @ repeated root
          Polynomial([-2., 0., 1.], domain=[0., 2.], window=[-1., 1.]) @ window
          array([1., 0., -2.]) @ --order
          1/x(x + 1) @ ambiguous
          x - 1/2 pi @ ambiguous
          x - 5!! @ ambiguous
          x - \\sin^{-1}(1) @ inverse
          x - np.int64(1.5) @ whole number
          sum(x^k, k, 0, 10^9) @ the limit
          sum(x^k for k in range(3)) @ one index
          chebyshevT(100000, x) @ the limit
          |x| - 1 @ not a polynomial
          \\begin{vmatrix}-x&-2\\\\-3&-x\\end{vmatrix} @ environment
          \\begin{cases}x^2 - 1 \\\\ -x\\end{cases} @ row of another
          \\prod_{k=1}^{2}(x-k)\\prod_{k=3}^{4}(x-k) @ ambiguous
          \\sum_{k=1}^10 x^k @ braces
          \\sum_{n=1}^{3} x_n = 12 @ another variable
          x.^2.^3 @ ambiguous
          x**2 - 7//2 @ ambiguous
          poly1d([1, 2], True) @ changes the polynomial
          [1 2i]' @ conjugates
          power,coefficient¶1,2¶1,3 @ twice
          """)
  void whatStaysUnreadGetsItsCause(String text, String cause) {
    Run run = Run.withInput(text.replace('¶', '\n'), "real");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aCoefficientBesideAQuotientGetsANote() {
    assertTrue(Run.of("real", "1/x + 1/2x = 3").err().contains("is read as a factor"));
    assertTrue(Run.of("solve", "3/2x < 1/(x + 1)").err().contains("is read as a factor"));
    assertEquals("", Run.of("solve", "1/2x < 1 & -x < 0").err());
    assertTrue(Run.of("solve", "x < 1 & -x < 0").out().contains("0 < x < 1"));
  }

  @Test
  void namesThatOtherProgramsUseAreStillVariables() {
    assertEquals(answer("real", "x^2 - x*(x + 1) + 2"), answer("real", "sum^2 - sum(sum + 1) + 2"));
    assertEquals("2", Run.of("real", "--json", "j^2 - 2j").json().get("/roots/1/lo"));
  }

  @Test
  void aPictureOnStandardOutputHasThatToItself() {
    Run run = Run.of("real", "--svg", "-", "x^2 - 2");
    assertTrue(run.out().startsWith("<svg") && run.out().endsWith("</svg>\n"));
    assertTrue(run.err().contains("2 real roots"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsMode(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("old.svg"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    assertEquals(0, Run.of("real", "--svg", file.toString(), "x").exit());
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
