package org.bitroot.isolate;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.isolate.internal.real.RealSearch;
import org.bitroot.isolate.internal.run.Run;

/**
 * Finds the roots of polynomials, with proof.
 *
 * <pre>{@code
 * RealPolynomial f = RealPolynomial.parse("x^5 - pi*x + sqrt(2)");
 * for (RealRoot r : Roots.real(f)) System.out.println(r.toBigDecimal(50));
 * }</pre>
 *
 * <p>Algebraic coefficients always get an answer. Other streams get one unless a real root is
 * multiple, or the leading coefficient zero, or nearly so at the precision cap.
 *
 * <p>Each method throws {@link IllegalArgumentException} for the zero polynomial, and {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class Roots {
  private Roots() {}

  /**
   * Returns the distinct real roots, ascending.
   *
   * @throws UndecidedException if they cannot all be proven
   */
  public static List<RealRoot> real(RealPolynomial f) {
    return real(f, RootOptions.defaults());
  }

  /**
   * Returns the distinct real roots in the options' window, ascending.
   *
   * @throws UndecidedException if they cannot all be proven within the precision cap and time limit
   */
  public static List<RealRoot> real(RealPolynomial f, RootOptions options) {
    return searchReal(f, options).certifiedRoots();
  }

  /**
   * Returns the number of distinct real roots.
   *
   * @throws UndecidedException if it cannot be proven
   */
  public static int countReal(RealPolynomial f) {
    return countReal(f, RootOptions.defaults());
  }

  /**
   * Returns the number of distinct real roots in the options' window.
   *
   * @throws UndecidedException if it cannot be proven within the precision cap and time limit
   */
  public static int countReal(RealPolynomial f, RootOptions options) {
    return real(f, options.withDigits(0)).size();
  }

  /** Returns all that can be proven about the real roots within the cap and the time limit. */
  public static RealRoots searchReal(RealPolynomial f, RootOptions options) {
    if (f.degree() < 0) {
      throw Run.zeroPolynomial();
    }
    Window window = options.window();
    Set<String> assumptions = new TreeSet<>();
    for (Real c : f.coefficients()) {
      assumptions.addAll(c.assumptions());
    }
    window.lo().ifPresent(end -> assumptions.addAll(end.assumptions()));
    window.hi().ifPresent(end -> assumptions.addAll(end.assumptions()));
    return options.run(
        f.degree(),
        run -> {
          RealSearch search =
              new RealSearch(
                  options.engine(), window.lo().orElse(null), window.hi().orElse(null), run);
          RealSearch.Result result = search.search(f.factors(), options.digits());
          return new RealRoots(
              result, Collections.unmodifiableSet(assumptions), new Statistics(run));
        });
  }
}
