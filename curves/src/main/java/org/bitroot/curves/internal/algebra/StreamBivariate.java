package org.bitroot.curves.internal.algebra;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.internal.algebraic.Effort;
import org.bitroot.isolate.internal.algebra.FieldForms;
import org.bitroot.isolate.internal.algebra.IntPolynomial;
import org.bitroot.isolate.internal.algebra.RealStreams;

/** A {@link PlanePolynomial} over streams. Equal only to itself. Thread-safe. */
public final class StreamBivariate implements PlanePolynomial {
  /** A coefficient that is not zero mostly shows it by here. */
  private static final int SUSPECT_BITS = 128;

  private static final StreamUnivariate ZERO = StreamUnivariate.of(List.of());

  /** Gives the coefficient of x^i y^j. */
  public interface Terms {
    /** Returns it. */
    Real at(int i, int j);
  }

  private final List<StreamUnivariate> rows;
  private final Supplier<StreamBivariate> swapped = Suppliers.memoize(this::exchanged);
  private final Deferred<StreamBivariate> simplified = new Deferred<>(this::multipliedOut);

  private StreamBivariate(List<StreamUnivariate> rows) {
    this.rows = rows;
  }

  /** Returns the polynomial with the given terms, up to these degrees. */
  public static StreamBivariate tabulate(int degreeInX, int degreeInY, Terms terms) {
    List<StreamUnivariate> rows = new ArrayList<>();
    for (int j = 0; j <= degreeInY; j++) {
      Limits.checkpoint();
      List<Real> row = new ArrayList<>();
      for (int i = 0; i <= degreeInX; i++) {
        row.add(terms.at(i, j));
      }
      rows.add(StreamUnivariate.of(row));
    }
    while (!rows.isEmpty() && rows.get(rows.size() - 1).degree() < 0) {
      rows.remove(rows.size() - 1);
    }
    return new StreamBivariate(rows);
  }

  /** Returns a constant. */
  public static StreamBivariate of(Real c) {
    return tabulate(0, 0, (i, j) -> c);
  }

  /** Returns a polynomial in y alone, from its ascending coefficients. */
  public static StreamBivariate inY(List<Real> p) {
    return tabulate(0, p.size() - 1, (i, j) -> p.get(j));
  }

  /** Returns ax + by + c. */
  public static StreamBivariate linear(Real a, Real b, Real c) {
    return tabulate(1, 1, (i, j) -> i + j == 0 ? c : j == 0 ? a : i == 0 ? b : Real.ZERO);
  }

  /** Returns the coefficient of x^i y^j. */
  public Real get(int i, int j) {
    List<Real> row = coefficient(j).digits();
    return i < row.size() ? row.get(i) : Real.ZERO;
  }

  @Override
  public int degree() {
    return rows.size() - 1;
  }

  /** Returns the degree in x. */
  public int degreeInX() {
    return rows.stream().mapToInt(Univariate::degree).max().orElse(-1);
  }

  @Override
  public int totalDegree() {
    return IntStream.range(0, rows.size())
        .filter(j -> rows.get(j).degree() >= 0)
        .map(j -> j + rows.get(j).degree())
        .max()
        .orElse(-1);
  }

  @Override
  public StreamUnivariate coefficient(int j) {
    return j < rows.size() ? rows.get(j) : ZERO;
  }

  /** Returns the ascending coefficients in y at some x. */
  public List<Real> at(Real x) {
    return rows.stream().map(row -> RealStreams.evaluate(row.digits(), x)).toList();
  }

  @Override
  public StreamUnivariate over(Rational x) {
    return StreamUnivariate.of(at(Real.of(x)));
  }

  @Override
  public StreamBivariate truncate(int degree) {
    return degree >= degree() ? this : tabulate(degreeInX(), degree, this::get);
  }

  @Override
  public StreamBivariate byX() {
    return tabulate(
        degreeInX() - 1, degree(), (i, j) -> RealStreams.times(get(i + 1, j), Real.of(i + 1L)));
  }

  @Override
  public StreamBivariate byY() {
    return tabulate(
        degreeInX(), degree() - 1, (i, j) -> RealStreams.times(get(i, j + 1), Real.of(j + 1L)));
  }

  @Override
  public StreamBivariate swap() {
    return swapped.get();
  }

  private StreamBivariate exchanged() {
    return tabulate(degree(), degreeInX(), (i, j) -> get(j, i));
  }

  @Override
  public StreamBivariate shear(int s) {
    return compose(
        linear(Real.ONE, Real.of(-s), Real.ZERO), linear(Real.ZERO, Real.ONE, Real.ZERO));
  }

  /** Returns the sum. */
  public StreamBivariate add(StreamBivariate other) {
    return tabulate(
        Math.max(degreeInX(), other.degreeInX()),
        Math.max(degree(), other.degree()),
        (i, j) -> get(i, j).add(other.get(i, j)));
  }

  /** Returns the product. */
  public StreamBivariate multiply(StreamBivariate other) {
    return tabulate(
        degreeInX() + other.degreeInX(),
        degree() + other.degree(),
        (i, j) -> {
          Real sum = Real.ZERO;
          for (int b = Math.max(0, j - degree()); b <= Math.min(j, other.degree()); b++) {
            int least = Math.max(0, i - coefficient(j - b).degree());
            for (int a = least; a <= Math.min(i, other.coefficient(b).degree()); a++) {
              sum = sum.add(RealStreams.times(get(i - a, j - b), other.get(a, b)));
            }
          }
          return sum;
        });
  }

  /** Returns this with other polynomials in the place of x and y. */
  public StreamBivariate compose(StreamBivariate x, StreamBivariate y) {
    StreamBivariate sum = of(Real.ZERO);
    for (int j = degree(); j >= 0; j--) {
      StreamBivariate row = of(Real.ZERO);
      for (int i = coefficient(j).degree(); i >= 0; i--) {
        row = row.multiply(x).add(of(get(i, j)));
      }
      sum = sum.multiply(y).add(row);
    }
    return sum;
  }

  /** Returns all coefficients, with that of x^i y^j at i + j stride. */
  public List<Real> flatten(int stride) {
    return IntStream.range(
            0, degree() < 0 ? 0 : degree() * stride + rows.get(degree()).degree() + 1)
        .mapToObj(k -> get(k % stride, k / stride))
        .toList();
  }

  static StreamBivariate unflatten(List<Real> flat, int stride) {
    return tabulate(
        stride - 1,
        (flat.size() - 1) / stride,
        (i, j) -> i + j * stride < flat.size() ? flat.get(i + j * stride) : Real.ZERO);
  }

  /** Returns the same with each coefficient multiplied out in the generators of their field. */
  StreamBivariate simplified(Effort effort) {
    return simplified.get(effort);
  }

  private StreamBivariate multipliedOut(Effort effort) {
    int stride = Math.max(1, degreeInX() + 1);
    return unflatten(FieldForms.simplified(flatten(stride), effort), stride);
  }

  /**
   * Returns the same with a plain zero for each that can be proven. All are then proven defined.
   */
  public StreamBivariate withPlainZeros() {
    return tabulate(
        degreeInX(),
        degree(),
        (i, j) ->
            get(i, j).sign(SUSPECT_BITS).isNonZero() || !RealStreams.isZero(get(i, j))
                ? get(i, j)
                : Real.ZERO);
  }

  /**
   * Returns integers that are within 2 of the coefficients times 2^bits, and that are zero just
   * where those plainly are.
   */
  public Bivariate rounded(int bits) {
    return Bivariate.tabulate(
        rows.size(),
        j -> IntPolynomial.tabulate(rows.get(j).degree() + 1, i -> round(get(i, j), bits)));
  }

  private static BigInteger round(Real c, int bits) {
    BigInteger near = c.approximate(bits);
    return RealStreams.isPlainlyZero(c)
        ? BigInteger.ZERO
        : near.signum() == 0 ? BigInteger.ONE : near;
  }

  @Override
  public StreamBivariate streams() {
    return this;
  }

  @Override
  public boolean isAlgebraic() {
    return rows.stream().allMatch(StreamUnivariate::isAlgebraic);
  }

  /** Returns the unproven functions that the coefficients rest on. */
  public Set<String> assumptions() {
    return RealStreams.assumptions(flatten(degreeInX() + 1));
  }
}
