package org.bitroot.cli.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.paths.BezierPath;

/** The map from (x, y) to (ax + by + e, cx + dy + f), from SVG's attribute {@code transform}. */
record SvgTransform(Real a, Real b, Real c, Real d, Real e, Real f) {
  static final SvgTransform IDENTITY = linear(Real.ONE, Real.ZERO, Real.ZERO, Real.ONE);

  private static final Pattern CALL = Pattern.compile("[\\s,]*+(\\w++)\\s*+\\(([^()]*+)\\)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\s*+([-+]?+(?:\\d{1,1000}+\\.?+\\d{0,1000}+|\\.\\d{1,1000}+)(?:[eE][-+]?+\\d{1,3}+)?+)(?![\\d])\\s*+,?+\\s*+");

  private static SvgTransform linear(Real a, Real b, Real c, Real d) {
    return new SvgTransform(a, b, c, d, Real.ZERO, Real.ZERO);
  }

  private static SvgTransform shift(Real dx, Real dy) {
    return new SvgTransform(Real.ONE, Real.ZERO, Real.ZERO, Real.ONE, dx, dy);
  }

  /** Returns this, applied after the list of transforms in a text. */
  SvgTransform after(String text) {
    SvgTransform map = this;
    int index = text.strip().equals("none") ? text.length() : 0;
    for (Matcher call = CALL.matcher(text);
        call.region(index, text.length()).lookingAt();
        index = call.end()) {
      map = map.after(of(call.group(1), numbers(call.group(2), text), text));
    }
    if (!text.substring(index).isBlank()) {
      throw unread(text);
    }
    return map;
  }

  private static List<Real> numbers(String list, String text) {
    List<Real> numbers = new ArrayList<>();
    Matcher number = NUMBER.matcher(list);
    for (int index = 0; index < list.length(); index = number.end()) {
      if (!number.region(index, list.length()).lookingAt()) {
        throw unread(text);
      }
      numbers.add(Real.of(new BigDecimal(number.group(1))));
    }
    return numbers;
  }

  private static SvgTransform of(String name, List<Real> v, String text) {
    return switch (name + v.size()) {
      case "matrix6" ->
          new SvgTransform(v.get(0), v.get(2), v.get(1), v.get(3), v.get(4), v.get(5));
      case "translate1", "translate2" -> shift(v.get(0), v.size() == 2 ? v.get(1) : Real.ZERO);
      case "scale1", "scale2" -> linear(v.get(0), Real.ZERO, Real.ZERO, v.get(v.size() - 1));
      case "rotate1" -> turn(radians(v.get(0)));
      case "rotate3" ->
          shift(v.get(1), v.get(2))
              .after(turn(radians(v.get(0))))
              .after(shift(v.get(1).negate(), v.get(2).negate()));
      case "skewX1" -> linear(Real.ONE, radians(v.get(0)).tan(), Real.ZERO, Real.ONE);
      case "skewY1" -> linear(Real.ONE, Real.ZERO, radians(v.get(0)).tan(), Real.ONE);
      default -> throw unread(text);
    };
  }

  private static Real radians(Real degrees) {
    return degrees.multiply(Real.pi()).divide(Real.of(180));
  }

  private static SvgTransform turn(Real angle) {
    return linear(angle.cos(), angle.sin().negate(), angle.sin(), angle.cos());
  }

  private static IllegalArgumentException unread(String text) {
    return new IllegalArgumentException(
        "cannot read the transform '"
            + (text.length() > 60 ? text.substring(0, 60) + "..." : text)
            + "'");
  }

  private SvgTransform after(SvgTransform first) {
    return equals(IDENTITY)
        ? first
        : new SvgTransform(
            a.multiply(first.a).add(b.multiply(first.c)),
            a.multiply(first.b).add(b.multiply(first.d)),
            c.multiply(first.a).add(d.multiply(first.c)),
            c.multiply(first.b).add(d.multiply(first.d)),
            a.multiply(first.e).add(b.multiply(first.f)).add(e),
            c.multiply(first.e).add(d.multiply(first.f)).add(f));
  }

  /** Returns the image of a path, unless the map flattens it. */
  Optional<BezierPath> applyTo(BezierPath path) {
    if (equals(IDENTITY)) {
      return Optional.of(path);
    }
    return a.multiply(d).subtract(b.multiply(c)).signum() == 0
        ? Optional.empty()
        : Optional.of(path.transform(a, b, c, d, e, f));
  }
}
