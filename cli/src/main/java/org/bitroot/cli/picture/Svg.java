package org.bitroot.cli.picture;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An SVG document under construction. All text is escaped. */
final class Svg {
  /** Colours that stay apart under the common kinds of colour blindness. */
  static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444");

  static final String INK = "#222222";
  static final String FAINT = "#666666";
  static final String GRID = "#e4e4e4";
  static final String FRAME = "#999999";

  private final StringBuilder text = new StringBuilder();

  /** Returns the colour of one of many things. Past the list, hues go round by the golden angle. */
  static String colour(int index) {
    return index < COLOURS.size()
        ? COLOURS.get(index)
        : "hsl(" + index * 138L % 360 + ",65%," + (32 + index % 5 * 4) + "%)";
  }

  Svg(String title) {
    add("<title>%s</title>", escape(title));
    add("<rect width='100%%' height='100%%' fill='white'/>");
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d='M%.2f %.2fL%.2f %.2f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  /** Draws a line as heavy as a curve, or a lighter one in dashes. */
  void stroke(double x1, double y1, double x2, double y2, String colour, boolean dashed) {
    add(
        "<path d='M%.2f %.2fL%.2f %.2f' stroke='%s' %s/>",
        x1,
        y1,
        x2,
        y2,
        colour,
        dashed ? "stroke-width='1.4' stroke-dasharray='6 4'" : "stroke-width='1.8'");
  }

  /** Draws a translucent horizontal bar. */
  void bar(double x1, double x2, double y, String colour) {
    add(
        "<path d='M%.2f %.2fH%.2f' stroke='%s' stroke-width='7' opacity='0.35'/>",
        x1, y, x2, colour);
  }

  void rectangle(double x, double y, double width, double height, String stroke) {
    add(
        "<rect x='%.2f' y='%.2f' width='%.2f' height='%.2f' fill='none' stroke='%s'/>",
        x, y, width, height, stroke);
  }

  void polyline(List<double[]> points, String colour) {
    polyline(points, colour, false);
  }

  void polyline(List<double[]> points, String colour, boolean dashed) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-linejoin='round' %s/>",
        list(points), colour, dashed ? "stroke-dasharray='6 4'" : "stroke-linecap='round'");
  }

  /** Shades a polygon with holes. */
  void fill(List<List<double[]>> rings, String colour) {
    add(
        "<path d='%s' fill='%s' fill-opacity='0.22' fill-rule='evenodd'/>",
        rings.stream().map(ring -> "M" + list(ring) + "Z").collect(Collectors.joining()), colour);
  }

  /** Shades and outlines path data. */
  void shape(String data, String colour) {
    add(
        "<path d='%s' fill='%s' fill-opacity='0.16' stroke='%s' stroke-width='2.4' stroke-linejoin='round'/>",
        escape(data), colour, colour);
  }

  /** Draws path data as a line. */
  void outline(String data, String colour, boolean dashed) {
    add(
        "<path d='%s' fill='none' stroke='%s' stroke-linejoin='round' %s/>",
        escape(data),
        colour,
        dashed ? "stroke-width='1.4' stroke-dasharray='6 4'" : "stroke-width='1.8'");
  }

  private static String list(List<double[]> points) {
    return points.stream()
        .map(p -> String.format(Locale.ROOT, "%.2f,%.2f", p[0], p[1]))
        .collect(Collectors.joining(" "));
  }

  void dot(double x, double y, double radius, String fill, String stroke) {
    add(
        "<circle cx='%.2f' cy='%.2f' r='%.2f' fill='%s' stroke='%s' stroke-width='1.4'/>",
        x, y, radius, fill, stroke);
  }

  /** Writes text whose {@code anchor} is start, middle or end. */
  void label(double x, double y, String anchor, String colour, String words) {
    add(
        "<text x='%.2f' y='%.2f' text-anchor='%s' fill='%s'>%s</text>",
        x, y, anchor, colour, escape(words));
  }

  void heading(double x, double y, String words) {
    add(
        "<text x='%.2f' y='%.2f' font-size='14' font-weight='bold' fill='%s'>%s</text>",
        x, y, INK, escape(words));
  }

  /** Writes large centred words on a white ground of this width. */
  void banner(double x, double y, double width, String words) {
    add(
        "<rect x='%.2f' y='%.2f' width='%.2f' height='26' fill='white' opacity='0.85'/>",
        x - width / 2, y - 18, width);
    add(
        "<text x='%.2f' y='%.2f' font-size='15' text-anchor='middle' fill='%s'>%s</text>",
        x, y, INK, escape(words));
  }

  void startClip(double x, double y, double width, double height) {
    add(
        "<clipPath id='frame'><rect x='%.2f' y='%.2f' width='%.2f' height='%.2f'/></clipPath>",
        x, y, width, height);
    text.append("<g clip-path='url(#frame)'>\n");
  }

  void endClip() {
    text.append("</g>\n");
  }

  String finish(double width, double height) {
    return String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f'"
                + " font-family='sans-serif' font-size='12'>",
            width,
            height)
        + "\n"
        + text
        + "</svg>\n";
  }

  @SuppressWarnings("AnnotateFormatMethod") // its annotation is not a dependency
  private void add(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String words) {
    return words
        .replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
