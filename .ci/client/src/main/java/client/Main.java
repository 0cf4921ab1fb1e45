package client;

import org.bitroot.curves.Curve;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.Roots;

public final class Main {
  public static void main(String[] arguments) {
    double root = Roots.real(RealPolynomial.parse("x^2 - gamma(3.5)/gamma(2.5) + 1/2")).get(1).doubleValue();
    System.out.println(root + " " + Curve.parse("x^2 + y^2 - 1").graph().edges().size() / 2);
  }
}
