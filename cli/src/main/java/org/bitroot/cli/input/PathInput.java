package org.bitroot.cli.input;

import java.util.List;
import org.bitroot.cli.formats.SvgFile;
import org.bitroot.curves.paths.BezierPath;
import org.bitroot.curves.paths.FillRule;

/** Reads the paths of a problem: arguments, data with semicolons between, or an SVG document. */
public final class PathInput {
  private PathInput() {}

  /** Returns whether a problem is an SVG document. */
  public static boolean isDocument(Problem problem) {
    return problem.texts().size() == 1 && problem.text().stripLeading().startsWith("<");
  }

  /** Returns at least one path. Blank data is the empty path, but not after the last semicolon. */
  public static List<BezierPath> read(Problem problem, FillRule rule) {
    if (isDocument(problem)) {
      return SvgFile.read(problem.text().stripLeading(), rule, problem::note);
    }
    Inputs inputs = Inputs.atSemicolons(problem);
    return inputs.read(
        () ->
            inputs.texts().stream()
                .map(text -> BezierPath.parse(text).withFillRule(rule))
                .toList());
  }
}
