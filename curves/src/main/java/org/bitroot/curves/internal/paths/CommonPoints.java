package org.bitroot.curves.internal.paths;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.bitstream.Real;
import org.bitroot.curves.internal.bezier.Contact;
import org.bitroot.curves.internal.bezier.Contact.Both;
import org.bitroot.curves.internal.bezier.Cut;
import org.bitroot.curves.internal.bezier.PathPiece;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.PathSegment;
import org.bitroot.curves.internal.bezier.Subpath;
import org.bitroot.curves.internal.bezier.Trim;
import org.bitroot.curves.internal.sweep.Nodes;
import org.bitroot.isolate.internal.run.Run;

/**
 * The common points and the overlaps of two paths, or of one with itself, in terms of their
 * segments.
 */
public final class CommonPoints {
  /** A place on a path. Its parameter is worked out when it is asked for. */
  public record Passage(int index, PathSegment segment, int stretch, Trim trim, Cut cut) {
    /** Returns the parameter on the segment. */
    public Real parameter() {
      return segment.parameter(stretch, cut);
    }
  }

  /** A common point, with the places on each path, in the order of travel. */
  public record Shared(PathPoint point, List<Passage> first, List<Passage> second) {}

  /**
   * Two ranges that are the same points. The first ascends, and the ends of the second go with its
   * ends.
   */
  public record Overlapping(
      Passage firstFrom, Passage firstTo, Passage secondFrom, Passage secondTo) {}

  /** Where a piece comes from, and which piece the path goes on with, or -1. */
  private record Origin(int index, PathSegment segment, List<Trim> trace, int stretch, int next) {}

  private static final Comparator<Passage> TRAVEL =
      Comparator.comparingInt(Passage::index)
          .thenComparingInt(Passage::stretch)
          .thenComparing((p, q) -> p.cut.t().compare(q.cut.t()) * (p.trim.reversed() ? -1 : 1));

  private final List<PathPiece> pieces = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final List<Meetings.Meeting> meetings;

  /** Takes one path or two. */
  public CommonPoints(List<List<Subpath>> paths, Run run) {
    for (int operand = 0; operand < paths.size(); operand++) {
      int index = 0;
      for (Subpath subpath : paths.get(operand)) {
        add(subpath, operand, index);
        index += subpath.segments().size();
      }
    }
    meetings = Meetings.of(pieces, paths.size() == 1, run);
    run.endPhase();
  }

  /** A segment without length counts only if its subpath has nothing else. */
  private void add(Subpath subpath, int operand, int firstIndex) {
    int start = pieces.size();
    List<List<Trim>> traces = subpath.segments().stream().map(PathSegment::trace).toList();
    boolean still = traces.stream().allMatch(trace -> trace.get(0).isPoint());
    for (int i = 0; i < (still ? Math.min(1, traces.size()) : traces.size()); i++) {
      Limits.checkpoint();
      List<Trim> trace = traces.get(i);
      for (int stretch = 0;
          stretch < trace.size() && (still || !trace.get(0).isPoint());
          stretch++) {
        for (Trim part : trace.get(stretch).monotone()) {
          pieces.add(new PathPiece(part, operand));
          origins.add(
              new Origin(firstIndex + i, subpath.segments().get(i), trace, stretch, pieces.size()));
        }
      }
    }
    if (pieces.size() > start) {
      Origin last = origins.remove(origins.size() - 1);
      origins.add(
          new Origin(
              last.index, last.segment, last.trace, last.stretch, subpath.closed() ? start : -1));
    }
  }

  /** Of the two names of a joint within a segment, takes the later one. */
  private Passage passage(int piece, Cut cut) {
    Origin origin = origins.get(piece);
    boolean joint =
        origin.stretch + 1 < origin.trace.size()
            && cut.equals(origin.trace.get(origin.stretch).exit());
    int stretch = origin.stretch + (joint ? 1 : 0);
    Trim trim = origin.trace.get(stretch);
    return new Passage(origin.index, origin.segment, stretch, trim, joint ? trim.entry() : cut);
  }

  /**
   * Returns the points by x and then y, without those of overlaps and without a path's own joints.
   */
  public List<Shared> points() {
    ListMultimap<Integer, List<Cut>> covered = ArrayListMultimap.create();
    for (Meetings.Meeting meeting : meetings) {
      List<Both> ends = meeting.contact().overlap();
      if (!ends.isEmpty()) {
        covered.put(meeting.first(), Lists.transform(ends, Both::first));
        covered.put(meeting.second(), Lists.transform(ends, Both::second));
      }
    }
    List<Meetings.Meeting> proper =
        meetings.stream()
            .flatMap(
                m ->
                    m.contact().points().stream()
                        .filter(both -> !isJoint(m, both))
                        .map(
                            both ->
                                new Meetings.Meeting(
                                    m.first(), m.second(), new Contact(List.of(both), List.of()))))
            .toList();
    Nodes<PathPoint> nodes =
        new Nodes<>(proper.stream().map(m -> only(m).first().point()).toList());
    List<Shared> points = new ArrayList<>();
    for (List<Meetings.Meeting> here :
        proper.stream()
            .collect(
                Collectors.groupingBy(
                    m -> nodes.nodeOf(only(m).first().point()), TreeMap::new, Collectors.toList()))
            .values()) {
      if (here.stream()
          .noneMatch(
              m ->
                  isWithin(only(m).first(), covered.get(m.first()))
                      || isWithin(only(m).second(), covered.get(m.second())))) {
        points.add(
            new Shared(
                only(here.get(0)).first().point(),
                distinct(here.stream().map(m -> passage(m.first(), only(m).first()))),
                distinct(here.stream().map(m -> passage(m.second(), only(m).second())))));
      }
    }
    return points;
  }

  private static Both only(Meetings.Meeting meeting) {
    return meeting.contact().points().get(0);
  }

  private boolean isJoint(Meetings.Meeting meeting, Both both) {
    return leads(meeting.first(), both.first(), meeting.second(), both.second())
        || leads(meeting.second(), both.second(), meeting.first(), both.first());
  }

  private boolean leads(int piece, Cut exit, int next, Cut entry) {
    return origins.get(piece).next == next
        && exit.equals(pieces.get(piece).trim.exit())
        && entry.equals(pieces.get(next).trim.entry());
  }

  private static boolean isWithin(Cut cut, List<List<Cut>> ranges) {
    return ranges.stream()
        .anyMatch(ends -> cut.t().compare(ends.get(0).t()) * cut.t().compare(ends.get(1).t()) <= 0);
  }

  private static List<Passage> distinct(Stream<Passage> passages) {
    return List.copyOf(passages.collect(Collectors.toCollection(() -> new TreeSet<>(TRAVEL))));
  }

  /**
   * Returns the overlaps of pairs of segments, each as long as it can be, in the first path's
   * order.
   */
  public List<Overlapping> overlaps() {
    List<Overlapping> parts = new ArrayList<>();
    for (Meetings.Meeting m : meetings) {
      List<Both> ends =
          pieces.get(m.first()).trim.reversed()
              ? Lists.reverse(m.contact().overlap())
              : m.contact().overlap();
      if (!ends.isEmpty()) {
        parts.add(
            new Overlapping(
                passage(m.first(), ends.get(0).first()),
                passage(m.first(), ends.get(1).first()),
                passage(m.second(), ends.get(0).second()),
                passage(m.second(), ends.get(1).second())));
      }
    }
    parts.sort(
        Comparator.comparing(Overlapping::firstFrom, TRAVEL)
            .thenComparing(Overlapping::secondFrom, TRAVEL));
    List<Overlapping> joined = new ArrayList<>();
    ListMultimap<List<Integer>, Integer> bySegments = ArrayListMultimap.create();
    for (Overlapping part : parts) {
      List<Integer> places = bySegments.get(List.of(part.firstFrom.index, part.secondFrom.index));
      Optional<Integer> before =
          places.stream().filter(place -> goesOn(joined.get(place), part)).findFirst();
      if (before.isPresent()) {
        Overlapping head = joined.get(before.get());
        joined.set(
            before.get(),
            new Overlapping(head.firstFrom, part.firstTo, head.secondFrom, part.secondTo));
      } else {
        places.add(joined.size());
        joined.add(part);
      }
    }
    return joined;
  }

  private static boolean goesOn(Overlapping head, Overlapping tail) {
    return TRAVEL.compare(head.firstTo, tail.firstFrom) == 0
        && TRAVEL.compare(head.secondTo, tail.secondFrom) == 0
        && (TRAVEL.compare(head.secondFrom, head.secondTo) < 0)
            == (TRAVEL.compare(tail.secondFrom, tail.secondTo) < 0);
  }
}
