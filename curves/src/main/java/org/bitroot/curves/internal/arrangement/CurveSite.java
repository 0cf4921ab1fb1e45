package org.bitroot.curves.internal.arrangement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.sweep.Site;
import org.jspecify.annotations.Nullable;

/** A point on up to two strands, whose exact coordinates are found only if a tie needs them. */
public final class CurveSite implements Site<CurveSite> {
  /** A place among a strand's points over one x, from the bottom. */
  record Rank(Strand strand, int index) {}

  private final Approx nearX;
  private final Approx nearY;
  private final Supplier<Coordinate> abscissa;
  private final List<Rank> ranks;
  private final int infinity;

  /** The ranks of other sites at this point. */
  private Map<Strand, Integer> learnt = Map.of();

  private volatile @Nullable FibrePoint point;

  private CurveSite(
      Approx nearX, Approx nearY, Supplier<Coordinate> abscissa, List<Rank> ranks, int infinity) {
    this.nearX = nearX;
    this.nearY = nearY;
    this.abscissa = abscissa;
    this.ranks = ranks;
    this.infinity = infinity;
  }

  /** Returns a point of which balls are known. */
  static CurveSite near(
      Approx x, Approx y, Supplier<Coordinate> abscissa, Rank first, Rank second) {
    return new CurveSite(x, y, abscissa, List.of(first, second), 0);
  }

  /** Returns the lower (-1) or upper (1) end of a vertical line. */
  static CurveSite end(Coordinate x, int infinity) {
    return new CurveSite(Approx.of(x.stream()), Approx.UNKNOWN, () -> x, List.of(), infinity);
  }

  /** Returns any point. */
  public static CurveSite of(FibrePoint point) {
    return of(point, List.of());
  }

  static CurveSite of(FibrePoint point, List<Rank> ranks) {
    CurveSite site =
        new CurveSite(
            Approx.of(point.x().stream()), Approx.of(point.y().asReal()), point::x, ranks, 0);
    site.point = point;
    return site;
  }

  /** Returns the exact x. */
  public Coordinate abscissa() {
    return abscissa.get();
  }

  /** Returns the exact point. It is large, so it is not kept for the asking. */
  public FibrePoint point() {
    FibrePoint known = point;
    return known != null
        ? known
        : ranks.get(0).strand.lineAt(abscissa()).points().get(ranks.get(0).index);
  }

  FibrePoint keptPoint() {
    FibrePoint known = point();
    point = known;
    return known;
  }

  @Override
  public Approx nearX() {
    return nearX;
  }

  @Override
  public Approx nearY() {
    return nearY;
  }

  @Override
  public Real x() {
    return abscissa().stream();
  }

  @Override
  public int compareX(CurveSite other) {
    return abscissa().compare(other.abscissa());
  }

  /** Two points of one strand over one x need no arithmetic. */
  @Override
  public int compareY(CurveSite other) {
    for (Rank mine : ranks) {
      int theirs = other.rankOn(mine.strand);
      if (theirs >= 0) {
        return Integer.compare(mine.index, theirs);
      }
    }

    return keptPoint().compareY(other.keptPoint());
  }

  private int rankOn(Strand strand) {
    for (Rank rank : ranks) {
      if (rank.strand.equals(strand)) {
        return rank.index;
      }
    }
    return learnt.getOrDefault(strand, -1);
  }

  @Override
  public void learn(CurveSite equal) {
    learnt = learnt.isEmpty() ? new HashMap<>() : learnt;
    equal.ranks.forEach(rank -> learnt.put(rank.strand, rank.index));
  }

  @Override
  public int infinity() {
    return infinity;
  }
}
