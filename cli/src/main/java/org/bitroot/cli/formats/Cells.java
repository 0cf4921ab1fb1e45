package org.bitroot.cli.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a list, a row or a column into lines of cells. */
final class Cells {
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");

  /** What a spreadsheet shows in place of a number: #DIV/0! in any language, or just hashes. */
  static final Pattern ERROR_VALUE =
      Pattern.compile(
          "(?:#{2,}+(?! ++\\p{L})|#[¡¿]?+(?:[\\p{L}/0_.]++[!?]|[\\p{Lu}/_.]{2,}+(?! ++\\p{L})))"
              + "(?=$|[\\s,;\"\\]})])");

  private static final Pattern COMMENT = Pattern.compile("#|!|%(?![pei]\\b|pi|\\d)|//|```|sep=.?$");
  private static final Pattern HASHES = Pattern.compile("#{2,}+");
  private static final Pattern NO_CELLS = Pattern.compile("[,;\\s]*+");

  /** White space between two numbers, unlike that in {@code 1 + 2i} and PARI's {@code 1.5 E-7}. */
  static final Pattern GAP =
      Pattern.compile("(?<=[\\w.)|\"'π½¼¾²³])\\h++(?=[-+−]?+[\\w.(|\"'π√½¼¾])(?!E[-+]?+\\d)");

  /** NumPy pads between the parts of a complex number, as in {@code 1.5 +0.j}. */
  static final Pattern PADDED_COMPLEX =
      Pattern.compile("[-+]?+" + Field.NUMBER + " *+[-+](?=[^j]*\\.)" + Field.NUMBER + "j");

  private static final Pattern SIGNED_IMAGINARY = Pattern.compile("[-+−]" + Field.NUMBER + "[ij]");
  private static final Pattern REAL = Pattern.compile("[-+−]?+" + Field.NUMBER);

  private Cells() {}

  /** Returns the lines that have cells, without comments and without white space at their ends. */
  static Fields lines(String text) {
    Fields lines = new Fields(text);
    boolean afterComment = false;
    for (Matcher found = LINE.matcher(text); found.find(); ) {
      Field line = new Field(text, found.start(), found.end()).strip();
      if (line.matches(NO_CELLS)) {
        continue;
      }
      boolean rule = line.matches(HASHES) && (afterComment || commentFollows(line));
      afterComment = rule || isComment(line);
      if (!afterComment) {
        lines.add(withoutRemark(line));
      }
    }
    return lines;
  }

  private static boolean isComment(Field line) {
    return line.startsWith(COMMENT) && !line.startsWith(ERROR_VALUE);
  }

  /** Hashes next to a comment are a rule above or below it. */
  private static boolean commentFollows(Field line) {
    Matcher next = LINE.matcher(line.source());
    return next.find(line.end())
        && isComment(new Field(line.source(), next.start(), next.end()).strip());
  }

  private static Field withoutRemark(Field line) {
    for (int i = 1; i < line.length(); i++) {
      if (line.charAt(i) == '#'
          && line.charAt(i - 1) == ' '
          && !line.part(i, line.length()).startsWith(ERROR_VALUE)) {
        return line.part(0, i).strip();
      }
    }
    return line;
  }

  /** Returns whether a line without cells, other than a comment, lies between two lines. */
  static boolean blankBetween(Field above, Field below) {
    List<String> between = above.source().substring(above.end(), below.start()).lines().toList();
    boolean indented = "\r\n".indexOf(below.source().charAt(below.start() - 1)) < 0;
    return between.stream()
        .limit(between.size() - (indented ? 1L : 0L))
        .skip(1)
        .anyMatch(line -> NO_CELLS.matcher(line.replace('\u00A0', ' ')).matches());
  }

  /** Returns the first of semicolon, tab and comma that occurs unquoted, or else a space. */
  static char separator(List<Field> lines) {
    for (char candidate : new char[] {';', '\t', ','}) {
      if (lines.stream().anyMatch(line -> cellEnd(line, 0, candidate) < line.length())) {
        return candidate;
      }
    }
    return ' ';
  }

  /** Returns the cells of a line without their quotes, empty ones included. */
  static Fields split(Field line, char separator) {
    Fields cells = separator == ' ' ? joinComplex(cutAtGaps(line.strip())) : cut(line, separator);
    cells.replaceAll(Cells::unquoted);
    return cells;
  }

  private static Fields cut(Field line, char separator) {
    Fields cells = new Fields(line.source());
    for (int from = 0, to; from <= line.length(); from = to + 1) {
      to = cellEnd(line, from, separator);
      cells.add(line.part(from, to));
    }
    return cells;
  }

  private static int cellEnd(Field line, int from, char separator) {
    boolean quoted = false;
    int depth = 0;
    for (int i = from; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      boolean call =
          c == '[' && i > from && Character.isLetter(line.charAt(i - 1)); // as in Rational[1, 2]
      depth += quoted ? 0 : (c == '(' || call) ? 1 : (c == ')' || (c == ']' && depth > 0)) ? -1 : 0;
      if (c == separator && !quoted && depth <= 0) {
        return i;
      }
    }
    return line.length();
  }

  private static Fields cutAtGaps(Field line) {
    Fields cells = new Fields(line.source());
    int from = line.start();
    for (Matcher gap = line.matcher(GAP); gap.find(); from = gap.end()) {
      if (gap.group().chars().anyMatch(c -> c != ' ' && c != '\t')) {
        throw new Field(line.source(), gap.start(), gap.end())
            .fault("ambiguous: this space may group thousands or separate numbers");
      }
      cells.add(new Field(line.source(), from, gap.start()));
    }
    cells.add(new Field(line.source(), from, line.end()));
    return cells;
  }

  /**
   * Joins the parts of NumPy's complex numbers. It prints both parts of each, so a line that does
   * not pair up is not from there, and {@code 1 -2i 3} has three cells.
   */
  private static Fields joinComplex(Fields pieces) {
    Fields cells = new Fields(pieces.source());
    int split = -1;
    boolean plus = false;
    boolean paired = true;
    boolean numpy = true;
    for (int i = 0; i < pieces.size(); i++) {
      Field cell = pieces.get(i);
      if (i + 1 < pieces.size()
          && pieces.get(i + 1).matches(SIGNED_IMAGINARY)
          && cell.matches(REAL)) {
        split = split < 0 ? i + 1 : split;
        plus |= pieces.get(i + 1).charAt(0) == '+';
        cell = new Field(cell.source(), cell.start(), pieces.get(++i).end());
        numpy &= cell.matches(PADDED_COMPLEX);
      } else {
        paired = paired && cell.matches(PADDED_COMPLEX);
      }
      cells.add(cell);
    }
    if (split >= 0 && paired && numpy) {
      return cells;
    }
    if (split >= 0 && (paired || plus)) {
      throw pieces
          .get(split)
          .fault("ambiguous: an imaginary part, or a number of its own? Separate with commas");
    }
    return pieces;
  }

  private static Field unquoted(Field cell) {
    Field bare = cell.strip();
    boolean quoted =
        bare.length() > 1
            && "\"'".indexOf(bare.charAt(0)) >= 0
            && bare.charAt(0) == bare.charAt(bare.length() - 1);
    return quoted ? bare.part(1, bare.length() - 1).strip() : bare;
  }
}
