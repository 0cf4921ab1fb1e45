package org.bitroot.curves.internal.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Rational;
import org.bitroot.bitstream.Real;
import org.bitroot.bitstream.Sign;

/**
 * The distinct sites, numbered by x and then y. Those with one x form a column. The numbers -1 and
 * {@link #size} stand for x = -∞ and x = +∞, with a column each.
 */
public final class Nodes<S extends Site<S>> {
  private static final class Entry<S> {
    final S site;
    final double lo;
    int node;

    Entry(S site, double lo) {
      this.site = site;
      this.lo = lo;
    }
  }

  private final IdentityHashMap<S, Entry<S>> entries;
  private final List<S> sites = new ArrayList<>();
  private final int[] columns;
  private int columnCount;

  /** Sorts the sites by their balls, and exactly within each run of balls that overlap. */
  public Nodes(List<S> all) {
    entries = new IdentityHashMap<>(all.size() / 2);
    List<Entry<S>> sorted = new ArrayList<>();
    for (S site : all) {
      Entry<S> entry = new Entry<>(site, site.nearX().lo());
      if (entries.putIfAbsent(site, entry) == null) {
        sorted.add(entry);
      }
    }
    sorted.sort((a, b) -> Double.compare(a.lo, b.lo));
    columns = new int[sorted.size()];
    for (int from = 0, to; from < sorted.size(); from = to) {
      double reach = sorted.get(from).site.nearX().hi();
      for (to = from + 1; to < sorted.size() && sorted.get(to).lo <= reach; to++) {
        reach = Math.max(reach, sorted.get(to).site.nearX().hi());
      }
      for (List<Entry<S>> column :
          classes(sorted.subList(from, to), Nodes::compareX, (first, other) -> {})) {
        classes(column, Nodes::compareY, Site::learn).forEach(this::addNode);
        columnCount++;
      }
    }
  }

  private static <S> Collection<List<Entry<S>>> classes(
      List<Entry<S>> run, Comparator<S> order, BiConsumer<S, S> onTie) {
    if (run.size() == 1) {
      return List.of(run);
    }
    Map<S, List<Entry<S>>> classes = new TreeMap<>(order);
    for (Entry<S> entry : run) {
      Limits.checkpoint();
      List<Entry<S>> equal = classes.computeIfAbsent(entry.site, unused -> new ArrayList<>());
      if (!equal.isEmpty()) {
        onTie.accept(equal.get(0).site, entry.site);
      }
      equal.add(entry);
    }
    return classes.values();
  }

  private void addNode(List<Entry<S>> equal) {
    S best = equal.get(0).site;
    for (Entry<S> entry : equal) {
      entry.node = sites.size();
      best = entry.site.nearX().radius() < best.nearX().radius() ? entry.site : best;
    }
    columns[sites.size()] = columnCount;
    sites.add(best);
  }

  /** Compares abscissae, by balls if they tell. */
  public static <S extends Site<S>> int compareX(S a, S b) {
    Sign rough = a.equals(b) ? Sign.ZERO : a.nearX().compare(b.nearX());
    return rough == Sign.UNKNOWN ? a.compareX(b) : number(rough);
  }

  /** Compares the ordinates of sites with one x. */
  public static <S extends Site<S>> int compareY(S a, S b) {
    if (a.equals(b) || a.infinity() != 0 || b.infinity() != 0) {
      return Integer.compare(a.infinity(), b.infinity());
    }
    Sign rough = a.nearY().compare(b.nearY());
    return rough == Sign.UNKNOWN ? a.compareY(b) : number(rough);
  }

  /** Compares by x and then y. */
  public static <S extends Site<S>> int compare(S a, S b) {
    int order = compareX(a, b);
    return order != 0 ? order : compareY(a, b);
  }

  /** Returns -1, 0 or 1 for a sign that is known. */
  public static int number(Sign sign) {
    return sign == Sign.ZERO ? 0 : sign == Sign.POSITIVE ? 1 : -1;
  }

  /** Returns how many there are. */
  public int size() {
    return sites.size();
  }

  /** Returns one of the sites of a node. */
  public S site(int node) {
    return sites.get(node);
  }

  /** Returns the node of a site that was given. */
  public int nodeOf(S site) {
    return Objects.requireNonNull(entries.get(site)).node;
  }

  /** Returns a node's column. */
  public int column(int node) {
    return node < 0 ? -1 : node == size() ? columnCount : columns[node];
  }

  /** Returns whether a node is a point of the plane. */
  public boolean isFinite(int node) {
    return 0 <= node && node < size() && site(node).infinity() == 0;
  }

  /** Returns the node at a site, or else -1 less the number of nodes before it. */
  int search(S site) {
    return Collections.binarySearch(sites, site, Nodes::compare);
  }

  /** Returns a double that is not to the left of a node. */
  double after(int node) {
    return node < 0 ? Double.NEGATIVE_INFINITY : site(node).nearX().hi();
  }

  /** Returns a double that is not to the right of a node. */
  double before(int node) {
    return node == size() ? Double.POSITIVE_INFINITY : site(node).nearX().lo();
  }

  /** Returns a short fraction strictly between the columns of two nodes. */
  public Rational between(int from, int to) {
    return Room.fraction(after(from), before(to), () -> x(from), () -> x(to));
  }

  private Optional<Real> x(int node) {
    return node < 0 || node == size() ? Optional.empty() : Optional.of(site(node).x());
  }
}
