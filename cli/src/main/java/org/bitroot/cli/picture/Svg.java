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
  static final String GRID = "#e4e4e4";
  static final String FRAME = "#999999";

  private final StringBuilder text = new StringBuilder();

  Svg(double width, double height, String title) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$.0f' height='%2$.0f' viewBox='0 0 %1$.0f %2$.0f'"
            + " font-family='sans-serif' font-size='12'>",
        width, height);
    add("<title>%s</title>", escape(title));
    add("<rect width='100%%' height='100%%' fill='white'/>");
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d='M%.2f %.2fL%.2f %.2f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  void rectangle(double x, double y, double width, double height, String stroke) {
    add(
        "<rect x='%.2f' y='%.2f' width='%.2f' height='%.2f' fill='none' stroke='%s'/>",
        x, y, width, height, stroke);
  }

  void polyline(List<double[]> points, String colour) {
    String list =
        points.stream()
            .map(p -> String.format(Locale.ROOT, "%.2f,%.2f", p[0], p[1]))
            .collect(Collectors.joining(" "));
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-linejoin='round'"
            + " stroke-linecap='round'/>",
        list, colour);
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

  void startClip(double x, double y, double width, double height) {
    add(
        "<clipPath id='frame'><rect x='%.2f' y='%.2f' width='%.2f' height='%.2f'/></clipPath>",
        x, y, width, height);
    text.append("<g clip-path='url(#frame)'>\n");
  }

  void endClip() {
    text.append("</g>\n");
  }

  String finish() {
    return text + "</svg>\n";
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
