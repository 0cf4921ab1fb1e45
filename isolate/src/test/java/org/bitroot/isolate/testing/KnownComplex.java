package org.bitroot.isolate.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.ComplexPolynomial;
import org.bitroot.isolate.ComplexRoot;
import org.bitroot.isolate.RealPolynomial;

/** A complex polynomial built from its roots, which map to their multiplicities. */
public record KnownComplex(Map<Point, Integer> roots, RealPolynomial re, RealPolynomial im) {
  /** A complex fraction. */
  public record Point(Rational re, Rational im) {
    public boolean within(Rational x, Rational y, Rational radius) {
      return re.subtract(x).pow(2).add(im.subtract(y).pow(2)).compareTo(radius.pow(2)) <= 0;
    }
  }

  /** Scatters and clusters roots at scales from 10^-digits to 10^digits. */
  public static KnownComplex of(
      Random random, int count, int maxMultiplicity, int digits, boolean real) {
    Map<Point, Integer> roots = new LinkedHashMap<>();
    Point last = new Point(Rational.ONE, Rational.ZERO);
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(4);
      int power =
          kind == 0
              ? random.nextInt(2 * digits + 1) - digits
              : kind == 1 ? -random.nextInt(digits + 1) : 0;
      Rational scale = Rational.of(10).pow(power).divide(Rational.of(1 + random.nextInt(4)));
      Rational x = Rational.of(random.nextInt(13) - 6).multiply(scale);
      Rational y = Rational.of(random.nextInt(9) - 4).multiply(scale);
      last = kind == 1 ? new Point(last.re().add(x), last.im().add(y)) : new Point(x, y);
      int multiplicity = 1 + random.nextInt(maxMultiplicity);
      roots.put(last, multiplicity);
      if (real) {
        roots.put(new Point(last.re(), last.im().negate()), multiplicity);
      }
    }
    RealPolynomial re = RealPolynomial.of(1);
    RealPolynomial im = RealPolynomial.of(0);
    for (Map.Entry<Point, Integer> root : roots.entrySet()) {
      RealPolynomial a = RealPolynomial.of(root.getKey().re().negate(), Rational.ONE);
      RealPolynomial b = RealPolynomial.of(root.getKey().im().negate());
      for (int k = 0; k < root.getValue(); k++) {
        RealPolynomial next = re.multiply(a).subtract(im.multiply(b));
        im = re.multiply(b).add(im.multiply(a));
        re = next;
      }
    }
    return new KnownComplex(roots, re, im);
  }

  public ComplexPolynomial exact() {
    return ComplexPolynomial.of(re, im);
  }

  /** Hides the coefficients behind oracles that use their whole error. */
  public ComplexPolynomial hidden(Random random) {
    return ComplexPolynomial.of(hide(re, random), hide(im, random));
  }

  private static RealPolynomial hide(RealPolynomial f, Random random) {
    List<Real> hidden = new ArrayList<>();
    f.coefficients()
        .forEach(c -> hidden.add(Fixtures.hide(c.exact().orElseThrow(), random.nextLong())));
    return RealPolynomial.of(hidden);
  }

  /** Returns the roots in a disc, counted with multiplicity. */
  public int countIn(Rational x, Rational y, Rational radius) {
    return roots.entrySet().stream()
        .filter(r -> r.getKey().within(x, y, radius))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** Asserts that the discs are disjoint and hold one root each, with its multiplicity. */
  public void assertFound(List<ComplexRoot> found) {
    assertEquals(roots.size(), found.size());
    for (int i = 0; i < found.size(); i++) {
      ComplexRoot disc = found.get(i);
      List<Point> inside =
          roots.keySet().stream()
              .filter(p -> p.within(disc.re(), disc.im(), disc.radius()))
              .toList();
      assertEquals(1, inside.size());
      assertEquals(roots.get(inside.get(0)), disc.multiplicity());
      if (im.degree() < 0) {
        assertEquals(inside.get(0).im().signum() == 0, disc.isReal());
      }
      for (ComplexRoot other : found.subList(0, i)) {
        assertTrue(
            !new Point(other.re(), other.im())
                .within(disc.re(), disc.im(), disc.radius().add(other.radius())));
      }
    }
  }
}
