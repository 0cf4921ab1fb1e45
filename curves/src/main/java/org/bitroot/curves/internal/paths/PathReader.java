package org.bitroot.curves.internal.paths;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.bezier.GivenSegment;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.Scalar;
import org.bitroot.curves.internal.bezier.Subpath;
import org.bitroot.curves.internal.bezier.TrimmedSegment;
import org.bitroot.isolate.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads SVG path data, by the grammar of SVG 1.1 and 2. Decimals are taken exactly. */
public final class PathReader {
  private static final int LONGEST_NUMBER = 1000;
  private static final int LEAST_EXPONENT = -1000;

  private final String text;
  private final PathMaker path = new PathMaker();
  private int index;

  /**
   * The control point that a smooth curve reflects, and the degree of the curve that it came from.
   */
  private @Nullable PathPoint handle;

  private int handleDegree;

  /** Whether the last thing read was a number, after which a comma may stand. */
  private boolean afterNumber;

  private PathReader(String text) {
    this.text = text;
  }

  /** Returns the subpaths. Blank text has none. */
  public static List<Subpath> read(String text) {
    PathReader reader = new PathReader(text);
    reader.skipSpace();
    if (reader.index < text.length() && Character.toUpperCase(reader.peek()) != 'M') {
      throw reader.fault("path data must start with M, but this starts with " + reader.found());
    }
    while (reader.index < text.length()) {
      reader.command();
    }
    return reader.path.subpaths();
  }

  private void command() {
    char letter = peek();
    if ("MZLHVCSQTAmzlhvcsqta".indexOf(letter) < 0) {
      throw fault("expected a command, one of M L H V C S Q T A Z, but found " + found());
    }
    boolean relative = Character.isLowerCase(letter);
    char kind = Character.toUpperCase(letter);
    index++;
    afterNumber = false;
    do {
      Limits.checkpoint();
      int start = index;
      try {
        draw(kind, relative);
      } catch (SyntaxException e) {
        throw e;
      } catch (IllegalArgumentException e) {
        throw new SyntaxException(String.valueOf(e.getMessage()), text, start);
      }
      kind = kind == 'M' ? 'L' : kind;
      skipSpace();
    } while (kind != 'Z' && "0123456789+-.,".indexOf(peek()) >= 0);
  }

  private void draw(char kind, boolean relative) {
    PathPoint here = path.isEmpty() ? PathPoint.of(0, 0) : path.current();
    Supplier<PathPoint> point =
        () -> new PathPoint(coordinate(here.across, relative), coordinate(here.up, relative));
    int degree = "CS".indexOf(kind) >= 0 ? 3 : "QT".indexOf(kind) >= 0 ? 2 : 0;
    switch (kind) {
      case 'M' -> path.move(point.get());
      case 'Z' -> path.close();
      case 'L' -> path.add(new GivenSegment(here, point.get()));
      case 'H' ->
          path.add(
              new GivenSegment(here, new PathPoint(coordinate(here.across, relative), here.up)));
      case 'V' ->
          path.add(
              new GivenSegment(here, new PathPoint(here.across, coordinate(here.up, relative))));
      case 'A' -> arc(here, point);
      default -> {
        PathPoint first = kind == 'C' || kind == 'Q' ? point.get() : reflected(here, degree);
        PathPoint last = degree == 3 ? point.get() : first;
        path.add(
            degree == 3
                ? new GivenSegment(here, first, last, point.get())
                : new GivenSegment(here, first, point.get()));
        handle = last;
      }
    }
    handleDegree = degree;
  }

  private PathPoint reflected(PathPoint here, int degree) {
    return handle == null || handleDegree != degree
        ? here
        : PathPoint.of(mirror(handle.across, here.across), mirror(handle.up, here.up));
  }

  private static Real mirror(Scalar value, Scalar centre) {
    return centre.exact().add(centre.exact()).subtract(value.exact());
  }

  private void arc(PathPoint here, Supplier<PathPoint> point) {
    Real rx = number();
    Real ry = number();
    Real degrees = number();
    boolean large = flag();
    boolean sweep = flag();
    path.add(TrimmedSegment.arc(here, point.get(), rx, ry, degrees, large, sweep));
  }

  private Scalar coordinate(Scalar base, boolean relative) {
    Real value = number();
    return Scalar.of(relative ? base.exact().add(value) : value);
  }

  private boolean flag() {
    skipSeparator();
    if (peek() != '0' && peek() != '1') {
      throw fault("expected a flag of an arc, 0 or 1, but found " + found());
    }
    return text.charAt(index++) == '1';
  }

  private Real number() {
    skipSeparator();
    int start = index;
    skip("+-");
    int digits = skipDigits() + (skip(".") ? skipDigits() : 0);
    if (digits == 0) {
      index = start;
      throw fault("expected a number but found " + found());
    }
    int exponentDigits = 0;
    if (skip("eE")) {
      skip("+-");
      exponentDigits = skipDigits();
      if (exponentDigits == 0) {
        throw fault("expected the digits of an exponent but found " + found());
      }
    }
    if (digits <= LONGEST_NUMBER && exponentDigits < 9) {
      BigDecimal value = new BigDecimal(text.substring(start, index));
      int exponent = value.precision() - value.scale() - 1;
      if (value.signum() == 0
          || (LEAST_EXPONENT <= exponent
              && (exponent < 300 || Double.isFinite(value.doubleValue())))) {
        return value.signum() == 0 ? Real.ZERO : Real.of(value);
      }
    }
    index = start;
    throw fault(
        "the number is out of range; the limits are 1,000 digits, and sizes from 1e-1000 to the largest double");
  }

  private void skipSeparator() {
    skipSpace();
    if (afterNumber && skip(",")) {
      skipSpace();
    }
    afterNumber = true;
  }

  private void skipSpace() {
    while (" \t\r\n\f".indexOf(peek()) >= 0) {
      index++;
    }
  }

  private boolean skip(String any) {
    boolean found = any.indexOf(peek()) >= 0;
    index += found ? 1 : 0;
    return found;
  }

  private int skipDigits() {
    int start = index;
    while ('0' <= peek() && peek() <= '9') {
      index++;
    }
    return index - start;
  }

  /** Reads a NUL past the end. */
  private char peek() {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private String found() {
    if (index >= text.length()) {
      return "the end of the input";
    }
    int c = text.codePointAt(index);
    return ' ' < c && c <= '~' ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
  }

  private SyntaxException fault(String reason) {
    return new SyntaxException(reason, text, index);
  }
}
