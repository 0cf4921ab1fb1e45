package org.bitroot.curves.internal.bezier;

import com.google.common.collect.MapMaker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.isolate.internal.algebra.RealStreams;

/** The cosine and the sine of an angle in degrees, in a form in which ties are cheap to prove. */
public record Turn(Real cos, Real sin) {
  /** No turn. */
  static final Turn NONE = new Turn(Real.ONE, Real.ZERO);

  /**
   * A finer fraction of the whole turn has a cosine of so high a degree that algebra on it would
   * not finish.
   */
  private static final BigInteger FINEST = BigInteger.valueOf(720);

  /**
   * Equal angles must have the same stream, or no identity could cancel them. It is kept while it
   * is in use.
   */
  private static final ConcurrentMap<Rational, Real> TANGENTS =
      new MapMaker().weakValues().makeMap();

  /**
   * Returns the turn by an angle. For a fine fraction it is written in the tangent of the half
   * angle, of which only the digits are told, so a tie is proven just if it holds for every angle.
   */
  public static Turn of(Real degrees) {
    Optional<Rational> turns = degrees.exact().map(q -> q.divide(Rational.of(360)));
    if (turns.isEmpty() || turns.get().denominator().compareTo(FINEST) <= 0) {
      Real radians = degrees.multiply(Real.pi()).divide(Real.of(180));
      return new Turn(radians.cos(), radians.sin());
    }
    Rational quarters = turns.get().multiply(Rational.of(4));
    BigInteger whole = quarters.add(Rational.of(1, 2)).floor();
    Rational rest = quarters.subtract(Rational.of(whole));
    Real tangent = TANGENTS.computeIfAbsent(rest.abs(), Turn::halfTangent);
    Real norm = Real.ONE.add(tangent.pow(2));
    Turn turn =
        new Turn(
            Real.ONE.subtract(tangent.pow(2)).divide(norm),
            tangent.multiply(Real.of(2L * rest.signum())).divide(norm));
    for (int k = 0; k < (whole.intValue() & 3); k++) {
      turn = new Turn(turn.sin.negate(), turn.cos);
    }
    return turn;
  }

  private static Real halfTangent(Rational quarters) {
    Real exact = Real.pi().multiply(Real.of(quarters.divide(Rational.of(4)))).tan();
    // An expression keeps only the source, so that holds the number by which the map knows it.
    List<Real> both = new ArrayList<>(List.of(exact));
    both.add(RealStreams.source(bits -> both.get(0).enclose(bits), Set.of()));
    return both.get(1);
  }
}
