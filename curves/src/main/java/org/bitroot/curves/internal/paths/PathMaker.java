package org.bitroot.curves.internal.paths;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitroot.curves.internal.bezier.GivenSegment;
import org.bitroot.curves.internal.bezier.PathPoint;
import org.bitroot.curves.internal.bezier.PathSegment;
import org.bitroot.curves.internal.bezier.Subpath;
import org.jspecify.annotations.Nullable;

/** Collects drawing commands into subpaths. For one thread. */
public final class PathMaker {
  /** The most segments in a path. */
  public static final int MAX_SEGMENTS = 1_000_000;

  private final List<Subpath> subpaths = new ArrayList<>();
  private final List<PathSegment> segments = new ArrayList<>();
  private @Nullable PathPoint start;
  private boolean moved;
  private int count;

  /** Returns whether there has been no command. */
  boolean isEmpty() {
    return start == null;
  }

  /** Returns the point at which the next segment starts. */
  public PathPoint current() {
    if (start == null) {
      throw new IllegalStateException("a path must start with a move");
    }
    return segments.isEmpty() ? start : segments.get(segments.size() - 1).end();
  }

  /** Starts a subpath. */
  public void move(PathPoint to) {
    open().ifPresent(subpaths::add);
    segments.clear();
    start = to;
    moved = true;
  }

  /** Adds a segment that starts at the current point. */
  public void add(PathSegment segment) {
    checkArgument(++count <= MAX_SEGMENTS, "too many segments; the limit is %s", MAX_SEGMENTS);
    segments.add(segment);
  }

  /** Draws a line to the subpath's start, where the next one starts too unless it moves. */
  public void close() {
    PathPoint end = current();
    PathPoint first = Objects.requireNonNull(start);
    add(new GivenSegment(end, first));
    subpaths.add(new Subpath(first, List.copyOf(segments), true));
    segments.clear();
    moved = false;
  }

  private Optional<Subpath> open() {
    return Optional.ofNullable(start)
        .filter(unused -> moved || !segments.isEmpty())
        .map(first -> new Subpath(first, List.copyOf(segments), false));
  }

  /** Returns the subpaths so far. */
  public List<Subpath> subpaths() {
    return Stream.concat(subpaths.stream(), open().stream()).toList();
  }
}
