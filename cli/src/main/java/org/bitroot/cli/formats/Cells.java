package org.bitroot.cli.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a list, a row or a column into lines of cells. */
final class Cells {
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");

  /** A spreadsheet's error value, such as #DIV/0!, is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("#(?![A-Z/0]++[!?]?$)|!|%(?![pei])|//|```|sep=.?$|[,;]++$");

  /** White space between two numbers, unlike that in {@code 1 + 2i}. */
  static final Pattern GAP = Pattern.compile("(?<=[\\w.)\"])\\h++(?=[-+−]?+[\\w.(\"])");

  private Cells() {}

  /** Returns the lines that are not blank, without comments. Tabs at their ends are dropped. */
  static List<Field> lines(String text) {
    List<Field> lines = new ArrayList<>();
    for (Matcher found = LINE.matcher(text); found.find(); ) {
      Field line = new Field(text, found.start(), found.end()).strip();
      String content = line.text();
      int remark = content.indexOf(" #");
      if (!line.isEmpty() && !COMMENT.matcher(content).lookingAt()) {
        lines.add(remark < 0 ? line : line.part(0, remark).strip());
      }
    }
    return lines;
  }

  /** Returns the first of semicolon, tab and comma that occurs unquoted, or else a space. */
  static char separator(List<Field> lines) {
    for (char candidate : new char[] {';', '\t', ','}) {
      if (lines.stream().anyMatch(line -> cut(line, candidate).size() > 1)) {
        return candidate;
      }
    }
    return ' ';
  }

  /** Returns the cells of a line without their quotes, empty ones included. */
  static List<Field> split(Field line, char separator) {
    List<Field> cells = separator == ' ' ? cutAtGaps(line) : cut(line, separator);
    cells.replaceAll(Cells::unquoted);
    return cells;
  }

  private static List<Field> cut(Field line, char separator) {
    List<Field> cells = new ArrayList<>();
    String text = line.text();
    boolean quoted = false;
    int depth = 0;
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == separator && !quoted && depth <= 0) {
        cells.add(line.part(from, i));
        from = i + 1;
      }
    }
    cells.add(line.part(from, text.length()));
    return cells;
  }

  private static List<Field> cutAtGaps(Field line) {
    List<Field> cells = new ArrayList<>();
    String text = line.text();
    int from = 0;
    for (Matcher gap = GAP.matcher(text); gap.find(); from = gap.end()) {
      if (!text.substring(gap.start(), gap.end()).matches("[ \\t]++")) {
        throw line.part(gap.start(), gap.end())
            .fault("ambiguous: this space may group thousands or separate numbers");
      }
      cells.add(line.part(from, gap.start()));
    }
    cells.add(line.part(from, text.length()));
    return cells;
  }

  private static Field unquoted(Field cell) {
    Field bare = cell.strip();
    String text = bare.text();
    boolean quoted =
        text.length() > 1
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.charAt(0) == text.charAt(text.length() - 1);
    return quoted ? bare.part(1, text.length() - 1).strip() : bare;
  }
}
