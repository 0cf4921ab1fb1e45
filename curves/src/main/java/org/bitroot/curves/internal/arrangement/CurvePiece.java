package org.bitroot.curves.internal.arrangement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.filter.Approx;
import org.bitroot.curves.internal.lifting.Coordinate;
import org.bitroot.curves.internal.lifting.FibrePoint;
import org.bitroot.curves.internal.lifting.StatusLine;
import org.bitroot.curves.internal.sweep.Piece;

/** A piece of some of the given curves. Its sites are all added before the sweep. */
public abstract sealed class CurvePiece implements Piece<CurveSite> {
  private final List<CurveSite> sites = new ArrayList<>();

  private CurvePiece() {}

  @Override
  public List<CurveSite> sites() {
    return sites;
  }

  /** Returns the numbers of the curves that it lies on, which must not be changed. */
  public abstract BitSet owners();

  /** Returns its point over an x strictly between its ends, if it is not vertical. */
  public abstract FibrePoint pointAt(Coordinate x);

  @Override
  public Real yAt(Rational x) {
    return pointAt(Coordinate.of(x)).y().asReal();
  }

  @Override
  public int side(CurveSite site) {
    return site.keptPoint().compareY(pointAt(site.abscissa()));
  }

  /** The arcs of a strand that follow one another through regular points. */
  static final class Branch extends CurvePiece {
    final Strand strand;
    private final int firstStrip;

    /** Its number from the bottom, in each strip between events that it crosses. */
    final List<Integer> levels = new ArrayList<>();

    Branch(Strand strand, int firstStrip) {
      this.strand = strand;
      this.firstStrip = firstStrip;
    }

    @Override
    public BitSet owners() {
      return strand.owners;
    }

    @Override
    public boolean isVertical() {
      return false;
    }

    @Override
    public boolean isEndlessLeft() {
      return firstStrip == 0;
    }

    @Override
    public boolean isEndlessRight() {
      return firstStrip + levels.size() == strand.events.arcs().size();
    }

    @Override
    public Approx nearY(Approx x) {
      int strip = strand.stripOf(x);
      return strip < 0
          ? Approx.UNKNOWN
          : strand
              .nearFibre(x)
              .map(ys -> ys.get(levels.get(strip - firstStrip)))
              .orElse(Approx.UNKNOWN);
    }

    @Override
    public FibrePoint pointAt(Coordinate x) {
      return pointOn(strand.lineAt(x));
    }

    /** Returns its point on a status line of its strand. */
    FibrePoint pointOn(StatusLine line) {
      int event = strand.events.locate(line.x());
      int level = levels.get((event < 0 ? -event - 1 : event) - firstStrip);
      return line.points().get(line.end(level, true));
    }
  }

  /** A whole vertical line. */
  static final class Upright extends CurvePiece {
    private final BitSet owners = new BitSet();

    Upright(Coordinate x) {
      sites().add(CurveSite.end(x, -1));
      sites().add(CurveSite.end(x, 1));
    }

    @Override
    public BitSet owners() {
      return owners;
    }

    @Override
    public boolean isVertical() {
      return true;
    }

    @Override
    public Approx nearY(Approx x) {
      return Approx.UNKNOWN;
    }

    @Override
    public FibrePoint pointAt(Coordinate x) {
      throw new IllegalStateException("a vertical line has no single point over an x");
    }
  }
}
