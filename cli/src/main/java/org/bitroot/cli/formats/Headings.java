package org.bitroot.cli.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the words above a list from a bad first cell, and holds the list to what they say. */
final class Headings {
  private static final int LONGEST = 100_000;
  private static final int MOST_NOTES = 5;
  private static final Pattern WORD = Pattern.compile("[(\\[]?\\p{L}");

  /** The words that take a number in a title. After any other, as in "about 2", it is a value. */
  private static final String NUMBERED =
      "(?i:tab|fig|ex|eq|prob|poly|deg|order|version|sheet|column|row|report|run|case|test|data|coef)";

  private static final Pattern EMPTY_CELLS = Pattern.compile("\"\"[\",;\\t]*+");

  /** The start of a cell that was meant as a value, though it starts with a letter. */
  private static final Pattern VALUE =
      Pattern.compile(
          String.join(
              "|",
              "(?i:nan|inf|infinity|z?oo|n/?a|null|none|nil|true|false|missing|undefined)\\b",
              "(?i:err|fehler):\\d",
              "[(\\[]?[\\p{L}\\w.]++[(\\[{] *+[-+−]?+(?:[\\d.]|(?i:pi|e)\\b|\\w++\\()",
              "(?:np|numpy|math|sp|sympy|mp|S)\\.\\w",
              "(?i:sqrt|cbrt|ln|log|exp|sin|cos|tan) *+(?:[\\d(]|pi\\b)",
              "(?:pi|Pi|π|[eEiI]) *+[-+*/^]\\P{L}*+$",
              "[\\p{L}\\w]++ *+[+*/^] *+[\\d.]++$",
              "\\S*\\d\\.\\d++$",
              "(?!" + NUMBERED + ")\\p{L}++\\.?+ ++[-+−]?+\\d[\\d.]*+$"));

  /** A name with a number after it, such as {@code a0 = 1}; the degree is no coefficient. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?!(?i:n|deg|degree|order)\\b)(?:[\\p{L}\\w]++ *+(?::?=|<-)|\\p{L}_?+\\d*+:)"
              + " *+[(\\[{]?+[-+−., ]*+\\d[-+−\\d.,;/ eE)\\]}]*+$");

  private static final Pattern NUMBER = Pattern.compile("[-+−]?+[.,]?+\\d[-+\\d.,eE/]*+");
  private static final Pattern POWER =
      Pattern.compile("(\\p{L})(?:(?:\\^|\\*\\*)\\{?(\\d{1,7})}?|([⁰¹²³⁴-⁹]{1,7}))?");
  private static final Pattern CONSTANT_TERM = Pattern.compile("1|(?i:const(ant)?\\.?)");
  private static final Pattern INDEXED = Pattern.compile("\\p{L}++[_\\[]?+(\\d{1,7})]?");

  private Headings() {}

  /** Returns the lines below the headings. */
  static List<Field> skip(List<Field> lines, boolean ascending, Consumer<String> notes) {
    int count = 0;
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (lines.get(i).matches(EMPTY_CELLS)) {
        continue; // It is a blank row if a heading follows, and else a missing number.
      }
      if (!isHeading(lines.get(i), lines.get(i + 1))) {
        break;
      }
      if (i < MOST_NOTES) {
        notes.accept("skipped line " + lines.get(i).line() + " as a heading");
      }
      count = i + 1;
    }
    if (count > MOST_NOTES) {
      notes.accept("skipped all lines up to line " + lines.get(count - 1).line() + " as headings");
    }
    if (count > 0 && count + 1 == lines.size()) {
      checkHeader(lines.get(count - 1), lines.get(count), ascending, notes);
    }
    if (count < lines.size()) {
      checkOrder(lines.get(count), ascending, notes);
    }
    if (count > 0 && Cells.blankBetween(lines.get(count - 1), lines.get(count))) {
      notes.accept("skipped a blank line below the heading; if it is a missing term, write 0");
    }
    return lines.subList(count, lines.size());
  }

  private static boolean isHeading(Field line, Field next) {
    if (line.length() > LONGEST || line.text().codePoints().noneMatch(Character::isLetter)) {
      return false;
    }
    char separator = Cells.separator(List.of(line));
    List<Field> cells =
        Cells.split(line, separator == ' ' ? ',' : separator).stream()
            .filter(cell -> !cell.isEmpty())
            .toList();
    List<Field> words = separator == ' ' ? wordsOf(cells.get(0)) : cells;
    if (!powers(words).isEmpty()) {
      return true;
    }
    Field first = cells.get(0);
    if (!first.startsWith(WORD)
        || first.startsWith(VALUE)
        || line.startsWith(ASSIGNMENT)
        || CellValues.isNumber(words.get(0))) {
      return false;
    }
    // A title may have a year or a degree in it, but a row of numbers with a label is no title.
    long numbers = words.stream().filter(word -> word.matches(NUMBER)).count();
    boolean phrase = words.size() > numbers + 1 || first.length() > 4;
    return numbers == 0 || (phrase && 2 * numbers <= words.size() && !isLike(line, next));
  }

  /** Whether two lines have several cells, and the second ends in a number as the first does. */
  private static boolean isLike(Field line, Field next) {
    char separator = Cells.separator(List.of(line));
    if (separator == ' ') {
      return false;
    }
    List<Field> below = Cells.split(next, separator);
    return below.size() == Cells.split(line, separator).size()
        && below.get(below.size() - 1).matches(NUMBER);
  }

  private static List<Field> wordsOf(Field line) {
    List<Field> words = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || Field.isSpace(line.charAt(i))) {
        if (from < i) {
          words.add(line.part(from, i));
        }
        from = i + 1;
      }
    }
    return words;
  }

  /** Returns the exponents in a header such as {@code x^2,x,1}, and nothing for any other. */
  private static List<Integer> powers(List<Field> names) {
    List<Integer> powers = new ArrayList<>();
    String letter = "";
    for (Field name : names) {
      Matcher power = name.matcher(POWER);
      if (name.matches(CONSTANT_TERM)) {
        powers.add(0);
      } else if (power.matches() && (letter.isEmpty() || letter.equals(power.group(1)))) {
        letter = power.group(1);
        String digits = power.group(2) != null ? power.group(2) : power.group(3);
        powers.add(
            digits == null
                ? 1
                : Integer.parseInt(Normalizer.normalize(digits, Normalizer.Form.NFKC)));
      } else {
        return List.of();
      }
    }
    return powers.size() < 2 || letter.isEmpty() || "eEiIπ".contains(letter) ? List.of() : powers;
  }

  /** Compares a single row with the names above it. */
  private static void checkHeader(
      Field header, Field row, boolean ascending, Consumer<String> notes) {
    char separator = Cells.separator(List.of(header));
    List<Field> names = separator == ' ' ? wordsOf(header) : Cells.split(header, separator);
    List<Field> cells = Cells.split(row, Cells.separator(List.of(row)));
    for (int i = 0; separator != ' ' && names.size() == cells.size() && i < names.size(); i++) {
      if (cells.get(i).isEmpty() && !names.get(i).isEmpty()) {
        throw cells.get(i).fault(CoefficientList.EMPTY_CELL);
      }
    }
    names = names.stream().filter(name -> !name.isEmpty()).toList();
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    List<Integer> powers = powers(names);
    if (!powers.isEmpty() && (powers.size() != filled || !runs(powers, ascending))) {
      throw header.fault(
          runs(powers, !ascending)
              ? "the powers in this header contradict --order"
              : "the header must have each power down to 0, and the row a number for each");
    }
    if (runs(indices(names), !ascending)) {
      notes.accept("the indices in the header run against --order, which was followed");
    } else if (powers.isEmpty() && isShuffled(names)) {
      notes.accept("the names in the header are out of order; the numbers are taken as they stand");
    } else if (separator != ' ' && names.size() != filled) {
      notes.accept("the header has " + names.size() + " names, but the row " + filled + " numbers");
    }
    if (names.size() == 2 && names.get(0).text().matches("(?i)re|real|power|exponent|degree")) {
      throw header.fault(
          "a table of pairs needs the header power,coefficient or re,im, on its first line");
    }
  }

  /** Whether names such as a, b, c or a0, a1, a2 have been moved. */
  private static boolean isShuffled(List<Field> names) {
    List<Integer> indices = indices(names);
    if (!indices.isEmpty()) {
      List<Integer> sorted = indices.stream().sorted().toList();
      return !indices.equals(sorted)
          && !indices.equals(indices.stream().sorted(Comparator.reverseOrder()).toList());
    }
    List<String> letters = names.stream().map(Field::text).toList();
    return letters.stream().allMatch(name -> name.length() == 1)
        && !letters.equals(letters.stream().sorted().toList());
  }

  private static List<Integer> indices(List<Field> names) {
    List<Integer> indices = new ArrayList<>();
    for (Field name : names) {
      Matcher indexed = name.matcher(INDEXED);
      if (!indexed.matches()) {
        return List.of();
      }
      indices.add(Integer.parseInt(indexed.group(1)));
    }
    return indices;
  }

  /** Returns whether these are 0, 1, 2, and so on, in this order. */
  private static boolean runs(List<Integer> powers, boolean ascending) {
    for (int i = 0; i < powers.size(); i++) {
      if (powers.get(i) != (ascending ? i : powers.size() - 1 - i)) {
        return false;
      }
    }
    return powers.size() > 1;
  }

  /** Looks for the other order in the headings and comments before the first number. */
  private static void checkOrder(Field first, boolean ascending, Consumer<String> notes) {
    String before =
        first.source().substring(0, Math.min(first.start(), LONGEST)).toLowerCase(Locale.ROOT);
    String other = ascending ? "descending" : "ascending";
    if (before.contains(other)) {
      notes.accept("the text above the numbers says " + other + ", but --order was followed");
    }
  }
}
