package org.bitroot.curves.internal.arrangement;

import java.util.BitSet;
import org.bitroot.curves.internal.algebra.Factored;
import org.bitroot.curves.internal.algebra.PlanePolynomial;
import org.bitroot.curves.internal.lifting.FibrePoint;

/** A single point, on which a condition without closures can be worked out. */
public record PointSpace(FibrePoint point) implements Condition.Space {
  @Override
  public BitSet all() {
    return BitSet.valueOf(new long[] {1});
  }

  @Override
  public BitSet where(Factored f, int sign) {
    PlanePolynomial p = f.multiple();
    return (p.degree() < 0 ? 0 : point.sign(p)) == sign ? all() : new BitSet();
  }

  @Override
  public BitSet closure(BitSet part) {
    throw new IllegalStateException("a point does not tell what is near it");
  }
}
