package org.bitroot.curves.internal.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bitroot.bitstream.Limits;
import org.bitroot.curves.internal.bezier.Contact;
import org.bitroot.curves.internal.bezier.PathPiece;
import org.bitroot.curves.internal.filter.BoxTree;
import org.bitroot.curves.internal.filter.Extents;
import org.bitroot.isolate.internal.run.Agenda;
import org.bitroot.isolate.internal.run.Run;

/** Finds what the pieces of some paths have in common, for each two whose boxes meet. */
final class Meetings {
  /** So many pieces are one task for a thread. */
  private static final int CHUNK = 64;

  /** Two pieces by their places, the earlier one first. */
  record Meeting(int first, int second, Contact contact) {}

  private Meetings() {}

  /** Returns the meetings of all pairs, or else of those from two operands. */
  static List<Meeting> of(List<PathPiece> pieces, boolean withinOperands, Run run) {
    List<Extents> boxes = pieces.stream().map(PathPiece::box).toList();
    BoxTree tree = new BoxTree(boxes);
    List<List<Meeting>> found =
        Stream.<List<Meeting>>generate(ArrayList::new)
            .limit((pieces.size() + CHUNK - 1) / CHUNK)
            .toList();
    Agenda.completeAll(
        run,
        found.size(),
        chunk -> {
          for (int at = chunk * CHUNK; at < Math.min(pieces.size(), (chunk + 1) * CHUNK); at++) {
            int i = at;
            Limits.checkpoint();
            tree.forEachMeeting(
                boxes.get(i),
                j -> {
                  if (j > i && (withinOperands || pieces.get(i).operand != pieces.get(j).operand)) {
                    Contact contact = Contact.of(pieces.get(i), pieces.get(j));
                    if (!contact.points().isEmpty()) {
                      found.get(chunk).add(new Meeting(i, j, contact));
                    }
                  }
                });
          }
        });
    List<Meeting> all = new ArrayList<>();
    found.forEach(all::addAll);
    return all;
  }
}
