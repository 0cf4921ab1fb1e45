package org.bitroot.cli.command;

import java.util.List;
import java.util.function.Function;
import org.bitroot.cli.input.Inputs;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.output.Failure;
import org.bitroot.cli.picture.CurvePicture;
import org.bitroot.cli.report.IntersectReport;
import org.bitroot.cli.report.Report;
import org.bitroot.curves.BivariatePolynomial;
import org.bitroot.curves.Curve;
import org.bitroot.curves.Intersection;
import org.bitroot.isolate.Interpretation;

/** {@code bitroot intersect}: the common points of two plane curves. */
public final class IntersectCommand extends PlaneCommand {
  @Override
  public String name() {
    return "intersect";
  }

  @Override
  public String summary() {
    return "Find the real common points of two curves.";
  }

  @Override
  public List<String> examples() {
    return List.of("'x^2 + y^2 - 1' 'y - x^3'");
  }

  @Override
  public int expressions() {
    return 2;
  }

  @Override
  Function<Job, Report> work(Arguments options) {
    return IntersectCommand::solve;
  }

  private static Report solve(Job job) {
    Inputs inputs = Inputs.curves(job.problem());
    List<String> texts = inputs.texts();
    if (texts.size() != 2
        || (job.problem().texts().size() == 1
            && !inputs.whole().contains(";")
            && !texts.stream().allMatch(IntersectCommand::hasLetter))) {
      throw new Failure(
          "intersect needs two polynomials: two arguments, a line for each, or a semicolon between");
    }
    job.problem().record(inputs.read(() -> Interpretation.ofCurves(texts)));
    List<BivariatePolynomial> pair =
        inputs.read(() -> BivariatePolynomial.parseAll(texts.get(0), texts.get(1)));
    Intersection common = Intersection.search(pair.get(0), pair.get(1), job.how());
    IntersectReport report =
        IntersectReport.of(common, job.problem().axes(), job.settings().digits());
    if (!common.isCertified()) {
      return report;
    }
    return report.unless(
        job.picture()
            .write(
                view ->
                    CurvePicture.draw(
                        job.labels(texts),
                        Curve.of(pair.get(0), job.how()),
                        Curve.of(pair.get(1), job.how()),
                        common,
                        view)));
  }

  /** A part without one is likelier a row of exponents, or what follows a decimal comma. */
  private static boolean hasLetter(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }
}
