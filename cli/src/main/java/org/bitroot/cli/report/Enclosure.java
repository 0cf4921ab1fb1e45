package org.bitroot.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.cli.output.Json;
import org.bitroot.cli.output.Numbers;
import org.bitroot.isolate.RealRoot;

/** A root or a coordinate, refined to the digits that were asked for. */
record Enclosure(RealRoot root, int digits) {
  static Enclosure of(RealRoot root, int digits) {
    return new Enclosure(digits > 0 ? root.refine(digits) : root, digits);
  }

  void addTo(Json json) {
    json.put("lo", root.lo().toString());
    json.put("hi", root.hi().toString());
    if (digits > 0) {
      json.put("value", Numbers.decimal(root.decimal(digits)));
    }
  }

  Printed printed() {
    Optional<BigDecimal> value = digits > 0 ? Optional.of(root.decimal(digits)) : Optional.empty();
    return new Printed(
        root.lo().toString(),
        root.hi().toString(),
        value.map(Numbers::decimal),
        value.map(v -> asDecimal(root, v)).orElseGet(() -> asInterval(root)).text());
  }

  /** The text of a number for people, and whether it is the number exactly. */
  record Shown(String text, boolean exact) {}

  /** Writes distinct ascending numbers for people, with more digits where they would look alike. */
  static List<Shown> shown(List<Enclosure> ascending, Limits limits, DoubleConsumer progress) {
    List<RealRoot> roots = ascending.stream().map(Enclosure::root).toList();
    if (ascending.isEmpty() || ascending.get(0).digits == 0) {
      return roots.stream().map(Enclosure::asInterval).toList();
    }
    List<BigDecimal> values =
        DistinctDecimals.of(
            roots, ascending.get(0).digits, limits, done -> progress.accept(done / 2));
    List<Shown> shown = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      progress.accept(0.5 + 0.5 * i / roots.size());
      shown.add(asDecimal(roots.get(i), values.get(i)));
    }
    return shown;
  }

  /** The same, as text alone. */
  static List<String> texts(List<Enclosure> ascending, Limits limits) {
    return shown(ascending, limits, done -> {}).stream().map(Shown::text).toList();
  }

  private static Shown asInterval(RealRoot root) {
    String lo = root.lo().toString();
    return new Shown(root.isExact() ? lo : "[" + lo + ", " + root.hi() + "]", root.isExact());
  }

  private static Shown asDecimal(RealRoot root, BigDecimal value) {
    boolean exact = root.isExact() && Rational.of(value).equals(root.lo());
    return new Shown(exact ? Numbers.exactDecimal(value) : Numbers.decimal(value), exact);
  }
}
