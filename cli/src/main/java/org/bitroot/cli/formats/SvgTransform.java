package org.bitroot.cli.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.paths.BezierPath;

/**
 * The steps of SVG's attribute {@code transform}, of an element and all round it, the outermost
 * first.
 */
record SvgTransform(List<Function<BezierPath, Optional<BezierPath>>> steps) {
  static final SvgTransform IDENTITY = new SvgTransform(List.of());

  private static final Pattern CALL = Pattern.compile("[\\s,]*+(\\w++)\\s*+\\(([^()]*+)\\)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\s*+([-+]?+(?:\\d{1,1000}+\\.?+\\d{0,1000}+|\\.\\d{1,1000}+)(?:[eE][-+]?+\\d{1,3}+)?+)(?!\\d)(?:px|deg)?+\\s*+,?+\\s*+");

  /** Returns this, applied after the list of transforms in a text. */
  SvgTransform after(String text) {
    if (text.isBlank() || text.equals("none")) {
      return this;
    }
    SvgTransform map = new SvgTransform(new ArrayList<>(steps));
    int index = 0;
    for (Matcher call = CALL.matcher(text);
        call.region(index, text.length()).lookingAt();
        index = call.end()) {
      map.add(call.group(1), numbers(call.group(2), text), text);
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

  private void add(String name, List<Real> v, String text) {
    switch (name + v.size()) {
      case "matrix6" -> {
        shift(v.get(4), v.get(5));
        linear(v.get(0), v.get(2), v.get(1), v.get(3));
      }
      case "translate1", "translate2" -> shift(v.get(0), v.size() == 2 ? v.get(1) : Real.ZERO);
      case "scale1", "scale2" -> linear(v.get(0), Real.ZERO, Real.ZERO, v.get(v.size() - 1));
      case "rotate1" -> steps.add(path -> Optional.of(path.rotateDegrees(v.get(0))));
      case "rotate3" -> {
        shift(v.get(1), v.get(2));
        add(name, v.subList(0, 1), text);
        shift(v.get(1).negate(), v.get(2).negate());
      }
      case "skewX1" -> linear(Real.ONE, tangent(v.get(0)), Real.ZERO, Real.ONE);
      case "skewY1" -> linear(Real.ONE, Real.ZERO, tangent(v.get(0)), Real.ONE);
      default -> throw unread(text);
    }
  }

  private void shift(Real dx, Real dy) {
    steps.add(
        path -> Optional.of(path.transform(Real.ONE, Real.ZERO, Real.ZERO, Real.ONE, dx, dy)));
  }

  private void linear(Real a, Real b, Real c, Real d) {
    boolean flat = a.multiply(d).subtract(b.multiply(c)).signum() == 0;
    steps.add(
        path ->
            flat
                ? Optional.empty()
                : Optional.of(path.transform(a, b, c, d, Real.ZERO, Real.ZERO)));
  }

  private static Real tangent(Real degrees) {
    return degrees.multiply(Real.pi()).divide(Real.of(180)).tan();
  }

  private static IllegalArgumentException unread(String text) {
    return new IllegalArgumentException(
        "cannot read the transform '"
            + (text.length() > 60 ? text.substring(0, 60) + "..." : text)
            + "'");
  }

  /** Returns the image of a path, unless a step flattens it. */
  Optional<BezierPath> applyTo(BezierPath path) {
    Optional<BezierPath> image = Optional.of(path);
    for (int i = steps.size() - 1; i >= 0; i--) {
      image = image.flatMap(steps.get(i));
    }
    return image;
  }
}
