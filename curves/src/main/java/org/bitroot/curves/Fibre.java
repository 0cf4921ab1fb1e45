package org.bitroot.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.lifting.Topology;
import org.bitroot.isolate.AlgebraicNumber;
import org.bitroot.isolate.RealRoot;
import org.jspecify.annotations.Nullable;

/**
 * All that a curve does on one vertical line: a status line. Fibres are equal if the polynomials of
 * their curves are, and their lines. Immutable.
 */
public final class Fibre {
  /** How many arcs on each side of a line run to infinity along it. */
  public record Asymptotes(int left, int right) {}

  private final Place place;
  private final StatusLine line;
  private final List<Vertex> points;

  Fibre(Place place, StatusLine line) {
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      PlanePoint point = new PlanePoint(line.points().get(i));
      vertices.add(
          new Vertex(
              place.then(i),
              point,
              line.left().get(i + 1),
              line.right().get(i + 1),
              line.singular().get(i),
              line.vertical()));
    }
    this.place = place;
    this.line = line;
    this.points = List.copyOf(vertices);
  }

  /** Returns the fibres of a curve's events. */
  static List<Fibre> events(Object curve, Topology essential) {
    return IntStream.range(0, essential.lines().size())
        .mapToObj(k -> new Fibre(Place.column(curve, 2 * k + 1), essential.lines().get(k)))
        .toList();
  }

  /** Returns an interval around the line's x that can be refined. */
  public RealRoot x() {
    return line.x().root();
  }

  /**
   * Returns the line's x for exact arithmetic.
   *
   * @throws IllegalArgumentException if it is not known to be algebraic
   */
  public AlgebraicNumber exactX() {
    return AlgebraicNumber.of(realX());
  }

  /** Returns the line's x as a number that keeps its equation, as {@link PlanePoint#realX} does. */
  public Real realX() {
    return line.x().withEquation();
  }

  /**
   * Returns whether the whole line belongs to the curve. It is then left out of points and counts.
   */
  public boolean isVertical() {
    return line.vertical();
  }

  /** Returns the curve's points on the line, from the bottom up. */
  public List<Vertex> points() {
    return points;
  }

  /** Returns the arcs that run to y = -∞ along the line. */
  public Asymptotes down() {
    return new Asymptotes(line.left().get(0), line.right().get(0));
  }

  /** Returns the arcs that run to y = +∞ along the line. */
  public Asymptotes up() {
    return new Asymptotes(line.left().get(line.size() + 1), line.right().get(line.size() + 1));
  }

  StatusLine line() {
    return line;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fibre that && place.equals(that.place);
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }

  @Override
  public String toString() {
    return "x = " + x().doubleValue() + (isVertical() ? " (vertical): " : ": ") + points;
  }
}
