package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.internal.Streams;
import org.bitroot.isolate.internal.algebra.Factor;

/** Collects the factors of a product that are the same by their form. */
public final class WrittenFactors {
  private WrittenFactors() {}

  /** Merges the factors that differ only by a rational multiple. No factor is empty. */
  public static List<Factor<List<Real>>> merge(List<Factor<List<Real>>> factors) {
    if (factors.size() == 1) {
      return factors;
    }
    Map<List<?>, Factor<List<Real>>> distinct = new LinkedHashMap<>();
    for (Factor<List<Real>> factor : factors) {
      distinct.merge(
          shape(factor.polynomial()),
          factor,
          (a, b) ->
              new Factor<>(
                  a.polynomial(),
                  a.polynomial().size() == 1 ? 1 : a.multiplicity() + b.multiplicity()));
    }
    return List.copyOf(distinct.values());
  }

  /** Lists each coefficient as a rational, over that of the last, and a stream by its identity. */
  private static List<?> shape(List<Real> f) {
    List<Object> shape = new ArrayList<>();
    Rational unit = Rational.ZERO;
    for (int i = f.size() - 1; i >= 0; i--) {
      Streams.Multiple multiple = Streams.asMultiple(f.get(i));
      unit = unit.signum() == 0 ? multiple.factor() : unit;
      shape.add(unit.signum() == 0 ? unit : multiple.factor().divide(unit));
      shape.add(multiple.node());
    }
    return shape;
  }
}
