package org.bitroot.isolate.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The part of a text that is the expression, without what other programs and people put around it:
 * a prompt, {@code p(x) =}, Wikipedia's braces or closing punctuation.
 *
 * @param head the definition before it, which {@link Sides} must still judge
 */
record Body(int start, int end, @Nullable Definition head) {
  private static final String SPACE = "[\\s\\h]*+";
  private static final String NAME = "[\\p{L}&&\\P{Lm}][\\p{L}\\d_&&\\P{Lm}]*+";
  private static final Pattern PREAMBLE =
      Pattern.compile(
          SPACE
              + "(?:#[^\\r\\n]*+|\\$|\\uFEFF|\\\\[(\\[](?!\\w++])|\\\\(?:display|text)style|"
              + Latex.BEGIN
              + ")");
  private static final Pattern BLANK = Pattern.compile(SPACE);
  private static final Pattern PROMPT =
      compile("~(?:%\\d++~=|\\(%o\\d++\\)|Out~\\[\\d++\\](?://\\w++)?~[=:]|sage:|julia>|>>>)");
  private static final Pattern DEFINITION =
      compile(
          "~((?:\\\\(?=\\p{Lu}))?@(?: ?_)?(?:(?<=_)\\{\\w++})?)~(?:(?:\\\\left)?[(\\[]~(@)~(?:,~(@)~)?(?:\\\\right)?[)\\]]~&?~:?=(?!=)|:=(?:~(@)~->)?)");
  private static final Pattern WIKIPEDIA = Pattern.compile("\\{\\s*+\\\\(?:display|text)style");

  /** What ends a formula within a sentence. */
  private static final Pattern PUNCTUATION =
      Pattern.compile("(?:\\\\[,;:! ]|\\s|(?<!\\.)[.,;](?!\\.)|" + Latex.END + "){1,20}$");

  private static final int LONGEST_END = 80;

  private static Pattern compile(String pattern) {
    return Pattern.compile(pattern.replace("~", SPACE).replace("@", NAME));
  }

  /** Returns the text without prompts, the marks round a formula, and closing punctuation. */
  static Body unwrapped(String text) {
    int end = text.length();
    while (end > 0 && (Lexer.isSpace(text.charAt(end - 1)) || isTerminator(text, end - 1))) {
      end--;
    }
    int start = skipPreamble(text, 0, end);
    boolean wrapped = skip(WIKIPEDIA, text, start, end) > start;
    while (wrapped && text.startsWith("{", start) && closes(text, start) == end - 1) {
      start = skipPreamble(text, start + 1, --end);
    }
    if (text.lastIndexOf('\\', end) >= 0) {
      Matcher tail =
          PUNCTUATION
              .matcher(text)
              .region(Math.max(start, end - LONGEST_END), end)
              .useTransparentBounds(true);
      end = tail.find() ? tail.start() : end;
    }
    return new Body(skip(PROMPT, text, start, end), end, null);
  }

  private static int skipPreamble(String text, int from, int end) {
    int start = from;
    for (int previous = -1; previous < start; ) {
      previous = start;
      start = skip(PREAMBLE, text, start, end);
    }
    return skip(BLANK, text, start, end);
  }

  /** Returns where the brace at an index is closed, or -1. */
  private static int closes(String text, int open) {
    for (int i = open, depth = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  String in(String text) {
    return text.substring(start, end);
  }

  Matcher matcher(Pattern pattern, String text) {
    return pattern.matcher(text).region(start, end);
  }

  static Body of(String text) {
    Body whole = unwrapped(text);
    int start = whole.start;
    int end = whole.end;
    Matcher definition = DEFINITION.matcher(text).region(start, end);
    Definition head = definition.lookingAt() ? definition(definition) : null;
    return new Body(head == null ? start : definition.end(), end, head);
  }

  private static boolean isTerminator(String text, int index) {
    return ";:$".indexOf(text.charAt(index)) >= 0 && !text.startsWith("\\", index - 1);
  }

  /** Returns null for equations such as {@code sqrt(pi) =}, {@code pi(x) =} and {@code x(y) =}. */
  private static @Nullable Definition definition(Matcher head) {
    List<Syntax.Name> names = new ArrayList<>();
    for (int group = 1; group <= head.groupCount(); group++) {
      String written = head.group(group);
      if (written != null) {
        // In Mathematica's f[x_] the variable is x.
        boolean pattern = group > 1 && head.group().contains("[");
        String name = pattern ? written.replaceFirst("_(Real|Complex|Integer)?$", "") : written;
        names.add(
            new Syntax.Name(head.start(group), Names.plain(name).replaceAll("[\\\\ ]", ""), name));
      }
    }
    Definition definition =
        new Definition(names.get(0), names.subList(1, names.size()), head.group().contains(":="));
    String name = definition.name().text();
    boolean equation =
        Builtin.called(name).isPresent()
            || Names.isConstant(name)
            || Names.isProduct(name)
            || definition.hasParameter(name)
            || (name.equals("x") && (definition.hasParameter("y") || definition.hasParameter("pi")))
            || name.equals("Eq");
    return equation && !definition.assigned() ? null : definition;
  }

  private static int skip(Pattern pattern, String text, int start, int end) {
    Matcher matcher = pattern.matcher(text).region(start, end);
    return matcher.lookingAt() ? matcher.end() : start;
  }
}
