package org.bitroot.isolate.internal.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitroot.isolate.internal.syntax.Token.Gap;
import org.bitroot.isolate.internal.syntax.Token.Kind;

/** Reads what starts with a backslash: LaTeX's commands, and Mathematica's signs. */
record Commands(Tape tape) {
  private static final Pattern BASE = Pattern.compile(" *+_(?:(\\d)|\\{(\\d++)})");

  /** Reads a LaTeX command, a line continuation, or a Mathematica letter such as \[Pi]. */
  void read() {
    int frame = tape.after(Latex.FRAME);
    if (tape.text.startsWith("\\\\", tape.index)
        && (tape.has("\\begin{cases")
            || tape.has("\\begin{gather"))) { // each row is a formula of its own
      tape.symbol(Kind.LOGIC, ";", Math.max(2, frame - tape.index));
      return;
    }
    if (frame >= 0) {
      tape.skip(frame - tape.index, Gap.BREAK);
      return;
    }
    int start = tape.index;
    int first = tape.charAt(start + 1) == '[' ? start + 2 : start + 1;
    int stop = first;
    while (tape.charAt(stop) < 128 && Character.isLetter(tape.charAt(stop))) {
      stop++;
    }
    if (first > start + 1 && stop > first + 1 && tape.charAt(stop) == ']') {
      tape.symbol(Kind.NAME, mathematica(tape.text.substring(first, stop)), stop + 1 - start);
    } else if (first == start + 1 && stop > first) {
      word(tape.text.substring(first, stop));
    } else if (tape.afterContinuation(start) > start) {
      tape.index = tape.afterContinuation(start);
    } else if (",;:! ".indexOf(tape.charAt(start + 1)) >= 0) {
      tape.skip(2, Gap.SPACE);
    } else if ("\\()[]".indexOf(tape.charAt(start + 1)) >= 0) {
      tape.skip(2, Gap.BREAK);
    } else if (tape.charAt(start + 1) == '{' || tape.charAt(start + 1) == '}') {
      tape.index++;
    } else {
      throw new InputFault(start, "unexpected character '\\'");
    }
  }

  /** Besides letters, Mathematica writes its operators in this way. */
  private String mathematica(String name) {
    return switch (name) {
      case "ExponentialE" -> "e";
      case "ImaginaryI" -> "i";
      default -> {
        if (!Names.isGreek(name.replaceFirst("^(Capital|Curly)", "").toLowerCase(Locale.ROOT))
            && !name.matches("Iota|Omicron|Upsilon|Infinity|(Formal|Script).*")) {
          throw new InputFault(tape.index, "unknown Mathematica sign " + InputFault.quote(name));
        }
        yield name;
      }
    };
  }

  private void word(String word) {
    int length = word.length() + 1;
    Optional<Map.Entry<Kind, String>> operator = Latex.operator(word);
    if (operator.isPresent()) {
      tape.symbol(operator.get().getKey(), operator.get().getValue(), length);
      return;
    }
    if (Latex.isLook(word)) {
      tape.side = word.matches("left|.*g+l") ? 1 : word.matches("right|.*g+r") ? -1 : 0;
      tape.index += length;
      return;
    }
    switch (word) {
      case "begin", "end" ->
          throw new InputFault(
              tape.index,
              "this LaTeX environment is not read; only those that lay out equations are");
      case "quad", "qquad" -> tape.skip(length, Gap.BREAK);
      case "vert", "lvert", "rvert" -> {
        tape.side = word.equals("vert") ? tape.side : word.equals("lvert") ? 1 : -1;
        tape.bar(length);
      }
      case "sum", "prod" ->
          tape.symbol(
              Kind.FORM,
              "\\" + word,
              CallForm.ofLimits(word, tape.text, tape.index + length, tape.end, tape.nesting).end()
                  - tape.index);
      case "log" -> {
        Matcher base = BASE.matcher(tape.text).region(tape.index + length, tape.end);
        boolean given = base.lookingAt();
        named(
            given ? "log_" + base.group(base.group(1) == null ? 2 : 1) : word,
            given ? base.end() - tape.index : length);
      }

      case "mathrm", "mathit", "text", "operatorname" -> {
        length = tape.afterSpace(tape.index + length) - tape.index;
        int close = tape.text.indexOf('}', tape.index);
        if (tape.charAt(tape.index + length) != '{' || close < 0 || close >= tape.end) {
          throw new InputFault(tape.index, "expected a name in braces after \\" + word);
        }
        String name = tape.text.substring(tape.index + length + 1, close).strip();
        if (name.matches("and|or|not")) {
          tape.symbol(Kind.LOGIC, name, close + 1 - tape.index);
        } else if (name.isEmpty()) {
          tape.skip(close + 1 - tape.index, Gap.SPACE);
        } else if (!Lexer.isLetter(name.codePointAt(0))) {
          throw new InputFault(tape.index, "expected a name in braces after \\" + word);
        } else {
          named(name, close + 1 - tape.index);
        }
      }
      case "frac", "dfrac", "tfrac", "cfrac" -> {
        tape.symbol(Kind.PREFIX, "frac", length);
        for (int part = 0; part < 2 && tape.isDigitAt(tape.index); part++) { // as in \frac12
          tape.symbol(Kind.OPEN, "{", 0);
          tape.symbol(Kind.NUMBER, tape.text.substring(tape.index, tape.index + 1), 1);
          tape.emit(Kind.CLOSE, "}", tape.index - 1, tape.index);
        }
      }
      default -> named(word, length);
    }
  }

  private void named(String name, int length) {
    boolean function =
        Builtin.called(name).filter(f -> !f.isGreekLetter()).isPresent()
            || Aliases.named(name, tape.index).isPresent();
    if (!function && name.length() > 1 && !Names.isGreek(name) && Builtin.called(name).isEmpty()) {
      throw new InputFault(tape.index, "unknown LaTeX command " + InputFault.quote(name));
    }
    tape.symbol(function ? Kind.PREFIX : Kind.NAME, Names.plain(name), length);
  }
}
