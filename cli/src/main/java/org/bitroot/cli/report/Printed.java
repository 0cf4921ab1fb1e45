package org.bitroot.cli.report;

import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.cli.output.Json;
import org.bitroot.curves.PlanePoint;
import org.bitroot.isolate.RealPolynomial;
import org.bitroot.isolate.RealRoot;
import org.bitroot.isolate.RootOptions;
import org.bitroot.isolate.Roots;

/**
 * An {@link Enclosure} as text, which is far smaller than a number that can be refined.
 *
 * @param value empty if no digits were asked for
 * @param shown for a table
 */
record Printed(String lo, String hi, Optional<String> value, String shown) {
  static Printed of(RealRoot root, int digits) {
    return Enclosure.of(root, digits).printed();
  }

  /** Takes any number, as the root of a linear polynomial. */
  static Printed of(Real x, int digits) {
    RootOptions options =
        RootOptions.defaults().withThreads(1).withMaxBits(Limits.current().maxBits());
    return of(Roots.real(RealPolynomial.of(x.negate(), Real.ONE), options).get(0), digits);
  }

  void addTo(Json json) {
    json.put("lo", lo);
    json.put("hi", hi);
    value.ifPresent(text -> json.put("value", text));
  }

  /** A point. */
  record Point(Printed x, Printed y) {
    static Point of(PlanePoint point, int digits) {
      return new Point(Printed.of(point.x(), digits), Printed.of(point.y(), digits));
    }

    void addTo(Json json) {
      json.putObject("x", x::addTo);
      json.putObject("y", y::addTo);
    }

    String shown(List<String> axes) {
      return axes.get(0) + " = " + x.shown + ", " + axes.get(1) + " = " + y.shown;
    }
  }
}
