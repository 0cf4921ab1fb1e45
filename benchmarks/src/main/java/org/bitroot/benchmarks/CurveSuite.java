package org.bitroot.benchmarks;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.BivariatePolynomial;
import org.bitroot.curves.Curve;
import org.bitroot.curves.CurveOptions;

/** The suite on the topology of curves. */
record CurveSuite(PrintStream out) implements Runnable {
  private static final int LIMIT_SECONDS = 120;

  static Map<String, BivariatePolynomial> curves() {
    Map<String, BivariatePolynomial> curves = new LinkedHashMap<>();
    for (int degree : List.of(12, 20)) {
      curves.put("Dense " + degree, BivariatePolynomial.parse(dense(degree, "y")));
    }
    for (int degree : List.of(6, 8)) {
      curves.put(
          "f(x, y) f(x, y + 1), dense f of degree " + degree,
          BivariatePolynomial.parse(dense(degree, "y") + "*" + dense(degree, "(y+1)")));
    }
    StringJoiner circles = new StringJoiner("*");
    for (int k = 0; k < 9; k++) {
      circles.add("((x-%s)^2+(y-%s)^2-2)".formatted(k / 3, k % 3));
    }
    curves.put("Nine circles", BivariatePolynomial.parse(circles.toString()));
    curves.replaceAll((name, f) -> expanded(f));
    return curves;
  }

  /** Forgets the written factors, which a peer is not told. */
  private static BivariatePolynomial expanded(BivariatePolynomial f) {
    return BivariatePolynomial.parse(f.toString());
  }

  static String dense(int degree, String y) {
    Random random = new Random(degree);
    StringJoiner sum = new StringJoiner("+", "(", ")");
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        sum.add("(%s)*x^%s*%s^%s".formatted(random.nextInt(2047) - 1023, i, y, j));
      }
    }
    return sum.toString();
  }

  @Override
  public void run() {
    Table table = new Table(out, "Curves", "ms", "Events", "Bitroot", "CGAL", "CGAL / Bitroot");
    CurveOptions options = CurveOptions.defaults().withThreads(1);
    Cgal peer = new Cgal(new Processes(LIMIT_SECONDS));
    curves()
        .forEach(
            (name, f) -> {
              Curve curve = Curve.of(f, options);
              Timing ours = Timing.warm(() -> Curve.of(f, options));
              Timing cgal = peer.analyse(f, curve.arcCounts());
              table.row(cgal.over(ours), name, curve.events().size(), ours, cgal);
            });
    table.printMean();
  }

  /** Curves with irrational coefficients, beside rational ones of the same shape. */
  void irrational() {
    Table table =
        new Table(
            out, "Irrational curves", "ms", "Rational", "Irrational", "Irrational / rational");
    for (int degree : List.of(8, 12, 20)) {
      BivariatePolynomial f = BivariatePolynomial.parse(dense(degree, "y"));
      compare(table, "Dense " + degree + ", stretched", f, CurveSuite::stretched);
    }
    table.printMean();
    table =
        new Table(
            out,
            "Irrational curves with more to prove",
            "ms",
            "Rational",
            "Irrational",
            "Irrational / rational");
    BivariatePolynomial hollow = BivariatePolynomial.parse("x*" + dense(11, "y") + "+1");
    compare(table, "Degree 12 with an asymptote, stretched", hollow, CurveSuite::stretched);
    BivariatePolynomial product =
        expanded(BivariatePolynomial.parse("(x^2+2*y^2+x*y-3*x-5)*(y^2-x^3+2*x*y+x+1)*(x+3*y-1)"));
    compare(table, "Singular sextic, stretched", product, CurveSuite::stretched);
    compare(
        table, "The same, turned by pi/7", product, f -> f.rotate(Real.pi().divide(Real.of(7))));
    compare(table, "The same, turned by 1", product, f -> f.rotate(Real.ONE));
  }

  /** The constants are new in each run, so their digits are a part of its time. */
  private static void compare(
      Table table, String name, BivariatePolynomial f, UnaryOperator<BivariatePolynomial> map) {
    CurveOptions options = CurveOptions.defaults().withThreads(1);
    Timing rational = Timing.warm(() -> Curve.of(f, options));
    Timing mapped = Timing.warm(() -> Curve.of(map.apply(f), options));
    table.row(mapped.over(rational), name, rational, mapped);
  }

  private static BivariatePolynomial stretched(BivariatePolynomial f) {
    return f.compose(
        BivariatePolynomial.X.multiply(Real.pi()), BivariatePolynomial.Y.multiply(Real.e()));
  }

  /** Curves of high degree or with long coefficients, beside the last release. */
  void hard() {
    CurveOptions options = CurveOptions.defaults().withThreads(1);
    Released released = new Released();
    Table table = new Table(out, "Hard curves", "ms", "Now", "Last release", "Release / now");
    HardFamilies.curves()
        .forEach(
            (name, text) -> {
              BivariatePolynomial f = expanded(BivariatePolynomial.parse(text));
              Timing now = Timing.warm(() -> Curve.of(f, options));
              Timing before = released.analyse(f);
              table.row(before.over(now), name, now, before);
            });
    table.printMean();
    BivariatePolynomial chebyshev = BivariatePolynomial.parse(HardFamilies.chebyshev(49));
    out.println("\nT49(x) - T50(y): " + Timing.warm(() -> Curve.of(chebyshev, options)) + " ms");
    BivariatePolynomial lemniscate = HardFamilies.lemniscate();
    out.println(
        "Mandelbrot lemniscate of degree 64: "
            + Timing.warm(() -> Curve.of(lemniscate, options))
            + " ms");
  }
}
