package org.bitroot.isolate.internal.syntax;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a text that is the expression, without what other programs and people put around it:
 * a prompt, {@code p(x) =}, SymPy's {@code Poly(..., x, domain='ZZ')} or a closing semicolon.
 */
record Body(int start, int end) {
  private static final String SPACE = "[\\s\\h]*+";
  private static final String NAME = "\\p{L}[\\p{L}\\d_]*+";
  private static final Pattern PREAMBLE =
      Pattern.compile(
          SPACE
              + "(?:#[^\\r\\n]*+|\\$|\\uFEFF|\\\\[(\\[](?!\\w++])|\\\\displaystyle|\\\\begin\\{[\\w*]++})");
  private static final Pattern PROMPT =
      compile("~(?:%\\d++~=|\\(%o\\d++\\)|Out~\\[\\d++\\](?://\\w++)?~[=:]|sage:|>>>)");
  private static final Pattern DEFINITION =
      compile(
          "~(@)~(?:(?:\\\\left)?[(\\[]~(@)~(?:,~(@)~)?(?:\\\\right)?[)\\]]~:?=(?!=)|:=(?:~@~->)?)");
  private static final Pattern POLY = compile("~Poly\\(");
  private static final Pattern POLY_END = compile("(?:,~@~){1,2},~domain=[^)]*+\\)$");
  private static final Set<String> CONSTANTS = Set.of("pi", "Pi", "π", "e", "i");
  private static final int LONGEST_END = 80;

  private static Pattern compile(String pattern) {
    return Pattern.compile(pattern.replace("~", SPACE).replace("@", NAME));
  }

  static Body of(String text) {
    int end = text.length();
    while (end > 0 && (Lexer.isSpace(text.charAt(end - 1)) || isTerminator(text, end - 1))) {
      end--;
    }
    int start = 0;
    for (int previous = -1; previous < start; ) {
      previous = start;
      start = skip(PREAMBLE, text, start, end);
    }
    start = skip(PROMPT, text, start, end);
    Matcher definition = DEFINITION.matcher(text).region(start, end);
    if (definition.lookingAt() && defines(definition)) {
      start = definition.end();
    }
    int inside = skip(POLY, text, start, end);
    Matcher tail = POLY_END.matcher(text).region(Math.max(inside, end - LONGEST_END), end);
    return inside > start && tail.find() ? new Body(inside, tail.start()) : new Body(start, end);
  }

  private static boolean isTerminator(String text, int index) {
    return ";:$".indexOf(text.charAt(index)) >= 0 && !text.startsWith("\\", index - 1);
  }

  /**
   * Tells {@code p(x) =} from the equations {@code sqrt(pi) =}, {@code pi(x) =}, {@code x(y) =}.
   */
  private static boolean defines(Matcher head) {
    String name = head.group(1);
    return head.group().contains(":=")
        || !(Builtin.called(name).isPresent()
            || CONSTANTS.contains(name)
            || name.equals(head.group(2))
            || name.equals("x")
            || name.equals("Eq"));
  }

  private static int skip(Pattern pattern, String text, int start, int end) {
    Matcher matcher = pattern.matcher(text).region(start, end);
    return matcher.lookingAt() ? matcher.end() : start;
  }
}
