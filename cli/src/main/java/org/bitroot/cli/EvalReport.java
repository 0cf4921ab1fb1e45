package org.bitroot.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.bitroot.bitstream.Rational;

/** What is proven about a constant. An empty end is infinite. */
record EvalReport(
    Summary summary, Optional<Rational> lo, Optional<Rational> hi, Optional<BigDecimal> value)
    implements Report {
  @Override
  public void addTo(Json json) {
    json.put("lo", lo.map(Rational::toString).orElse("-inf"));
    json.put("hi", hi.map(Rational::toString).orElse("inf"));
    value.ifPresent(decimal -> json.put("value", Numbers.decimal(decimal)));
    if (!summary.isCertified()) {
      json.putStrings("unresolved", List.of());
    }
  }

  @Override
  public List<String> lines() {
    if (lo.isPresent() && lo.equals(hi)) {
      return List.of(value.map(Numbers::decimal).orElseGet(lo.get()::toString));
    }
    if (value.isEmpty()) {
      return lo.isEmpty() ? List.of() : List.of(Numbers.interval(lo, hi));
    }
    return value.get().signum() == 0
        ? List.of("0", "Cannot be told from zero; it lies in " + Numbers.interval(lo, hi))
        : List.of(Numbers.decimal(value.get()));
  }
}
