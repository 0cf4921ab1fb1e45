package org.bitroot.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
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

  /** Writes distinct ascending numbers for people, with more digits where they would look alike. */
  static List<String> texts(List<Enclosure> ascending, Limits limits) {
    List<RealRoot> roots = ascending.stream().map(Enclosure::root).toList();
    if (ascending.isEmpty() || ascending.get(0).digits == 0) {
      return roots.stream()
          .map(r -> r.isExact() ? r.lo().toString() : "[" + r.lo() + ", " + r.hi() + "]")
          .toList();
    }
    var values = DistinctDecimals.of(roots, ascending.get(0).digits, limits);
    return IntStream.range(0, roots.size())
        .mapToObj(
            i ->
                roots.get(i).isExact() && Rational.of(values.get(i)).equals(roots.get(i).lo())
                    ? Numbers.exactDecimal(values.get(i))
                    : Numbers.decimal(values.get(i)))
        .toList();
  }
}
