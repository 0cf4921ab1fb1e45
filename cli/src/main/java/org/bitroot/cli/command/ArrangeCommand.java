package org.bitroot.cli.command;

import java.util.List;
import java.util.function.Function;
import org.bitroot.cli.input.Inputs;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.output.Failure;
import org.bitroot.cli.picture.CurvePicture;
import org.bitroot.cli.report.ArrangeReport;
import org.bitroot.cli.report.Report;
import org.bitroot.curves.Arrangement;
import org.bitroot.curves.BivariatePolynomial;
import org.bitroot.isolate.Interpretation;

/** {@code bitroot arrange}: the vertices, edges and faces that curves make. */
public final class ArrangeCommand extends PlaneCommand {
  @Override
  public String name() {
    return "arrange";
  }

  @Override
  public String summary() {
    return "Find the vertices, edges and faces that some curves make.";
  }

  @Override
  public List<String> examples() {
    return List.of("--svg three.svg 'x^2 + y^2 - 1' 'y - x^3' 'x*y - pi/10'");
  }

  @Override
  public int expressions() {
    return Integer.MAX_VALUE;
  }

  @Override
  Function<Job, Report> work(Arguments options) {
    return ArrangeCommand::solve;
  }

  private static Report solve(Job job) {
    Inputs inputs = Inputs.curves(job.problem());
    List<String> texts = inputs.texts();
    if (texts.size() > Arrangement.MAX_CURVES) {
      throw new Failure(
          texts.size() + " curves are too many; the limit is " + Arrangement.MAX_CURVES);
    }
    job.problem().record(inputs.read(() -> Interpretation.ofCurves(texts)));
    List<BivariatePolynomial> curves =
        inputs.read(() -> BivariatePolynomial.parseAll(texts.toArray(String[]::new)));
    for (int i = 0; i < curves.size(); i++) {
      if (curves.get(i).degree() < 0) {
        throw new Failure(
            "in expression "
                + (i + 1)
                + ": the polynomial is zero, so every point is on the curve");
      }
    }
    Arrangement arrangement = Arrangement.of(curves, job.how());
    ArrangeReport report =
        ArrangeReport.of(arrangement, job.problem().axes(), job.settings(), job.progress());
    return report.unless(
        job.picture().write(view -> CurvePicture.draw(job.labels(texts), arrangement, view)));
  }
}
