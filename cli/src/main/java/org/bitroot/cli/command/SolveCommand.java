package org.bitroot.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bitroot.cli.input.Inputs;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.options.Option;
import org.bitroot.cli.output.Failure;
import org.bitroot.cli.picture.Labels;
import org.bitroot.cli.picture.NumberLine;
import org.bitroot.cli.picture.RegionPicture;
import org.bitroot.cli.report.Report;
import org.bitroot.cli.report.SolveReport;
import org.bitroot.curves.Region;
import org.bitroot.isolate.Interpretation;

/** {@code bitroot solve}: where a formula of equations and inequalities holds. */
public final class SolveCommand extends PlaneCommand {
  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String summary() {
    return "Solve equations and inequalities in up to two variables.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "'x^3 > x'", "--svg region.svg 'x^2 + y^2 < 1 and y >= x^2'", "--project x 'x*y = 1'");
  }

  @Override
  public int expressions() {
    return Integer.MAX_VALUE;
  }

  @Override
  List<Option> ownOptions() {
    return List.of(
        Option.valued(
            "--project", "V", "Find the values of this variable for which the other has one."));
  }

  @Override
  Function<Job, Report> work(Arguments options) {
    return job -> solve(job, options.value("--project"));
  }

  private static Report solve(Job job, Optional<String> project) {
    long start = System.nanoTime();
    if (job.problem().texts().size() > 1) {
      job.problem().texts().forEach(Interpretation::ofFormula); // each must be a formula by itself
    }
    Inputs inputs = Inputs.joined(job.problem());
    String text = inputs.texts().get(0);
    job.problem().record(inputs.read(() -> Interpretation.ofFormula(text)));
    Region region = inputs.read(() -> Region.parse(text)).withOptions(job.how());
    List<String> variables = job.problem().variables();
    Optional<String> line =
        project.or(() -> variables.stream().filter(only -> variables.size() == 1).findFirst());
    Labels labels =
        new Labels(
            List.of(project.map(name -> "the " + name + " for which ").orElse("") + text.strip()),
            variables,
            Optional.empty());
    int digits = job.settings().digits();
    if (line.isPresent()) {
      boolean vertical = isVertical(line.get(), variables);
      List<Region.Interval> intervals = vertical ? region.projectY() : region.projectX();
      SolveReport.Answer answer = SolveReport.intervals(line.get(), intervals, digits);
      SolveReport report =
          SolveReport.of(
              answer,
              region,
              vertical ? Optional.empty() : Optional.of(region.arrangement()),
              start);
      return report.unless(
          job.picture().write(view -> NumberLine.draw(labels, line.get(), intervals, view)));
    }
    SolveReport.Answer answer =
        variables.isEmpty()
            ? SolveReport.truth(!region.isEmpty())
            : SolveReport.components(variables, region.components(), digits);
    SolveReport report = SolveReport.of(answer, region, Optional.of(region.arrangement()), start);
    return report.unless(
        job.picture().write(view -> RegionPicture.draw(job.labels(List.of(text)), region, view)));
  }

  private static boolean isVertical(String name, List<String> variables) {
    if (!variables.contains(name)) {
      throw new Failure(
          "--project needs a variable of the formula, which has "
              + (variables.isEmpty() ? "none" : String.join(" and ", variables))
              + ", not '"
              + name
              + "'");
    }
    return variables.size() == 1 ? name.equalsIgnoreCase("y") : variables.indexOf(name) == 1;
  }
}
