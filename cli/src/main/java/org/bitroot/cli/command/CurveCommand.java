package org.bitroot.cli.command;

import java.util.List;
import java.util.function.Function;
import org.bitroot.cli.input.Problem;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.picture.CurvePicture;
import org.bitroot.cli.report.CurveReport;
import org.bitroot.cli.report.PartialCurveReport;
import org.bitroot.cli.report.Report;
import org.bitroot.curves.BivariatePolynomial;
import org.bitroot.curves.Curve;
import org.bitroot.curves.CurveSearch;
import org.bitroot.isolate.Interpretation;

/** {@code bitroot curve}: the topology of a plane curve. */
public final class CurveCommand extends PlaneCommand {
  @Override
  public String name() {
    return "curve";
  }

  @Override
  public String summary() {
    return "Find the topology of a curve f(x, y) = 0.";
  }

  @Override
  public List<String> examples() {
    return List.of("--svg loop.svg 'y^2 - x^3 - x^2'");
  }

  @Override
  Function<Job, Report> work(Arguments options) {
    return CurveCommand::solve;
  }

  private static Report solve(Job job) {
    Problem problem = job.problem();
    problem.record(Interpretation.ofCurves(problem.texts()));
    CurveSearch search = Curve.search(BivariatePolynomial.parse(problem.text()), job.how());
    if (!search.isCertified()) {
      return PartialCurveReport.of(search, problem.axes(), job.settings().digits());
    }
    Curve curve = search.requireCertified();
    CurveReport report = CurveReport.of(curve, problem.axes(), job.settings().digits());
    return report.unless(
        job.picture().write(view -> CurvePicture.draw(job.labels(problem.texts()), curve, view)));
  }
}
