package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The variables of one polynomial, numbered as they first appear. */
final class Variables {
  /** What other programs print for a failed computation, which must not pass for a variable. */
  private static final Set<String> NOT_NUMBERS = Set.of("inf", "infinity", "nan");

  private final int capacity;
  private final List<String> names = new ArrayList<>();

  /** Allows up to {@code capacity} names; none for a constant expression. */
  Variables(int capacity) {
    this.capacity = capacity;
  }

  int capacity() {
    return capacity;
  }

  List<String> names() {
    return names;
  }

  int indexOf(Node.Name name) {
    int index = names.indexOf(name.text());
    if (index >= 0) {
      return index;
    }
    String quoted = InputFault.quote(name.text());
    if (NOT_NUMBERS.contains(name.text().toLowerCase(Locale.ROOT))) {
      throw new InputFault(name.position(), quoted + " is not a finite number");
    }
    if (capacity == 0) {
      throw new InputFault(name.position(), "expected a constant, but " + quoted + " is not one");
    }
    if (names.size() == capacity) {
      String known = String.join(" and ", names.stream().map(InputFault::quote).toList());
      throw new InputFault(
          name.position(), "too many variables: " + quoted + " as well as " + known);
    }
    names.add(name.text());
    return names.size() - 1;
  }
}
