package org.bitroot.cli.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bitroot.cli.input.PathInput;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.options.Option;
import org.bitroot.cli.output.Choices;
import org.bitroot.cli.output.Failure;
import org.bitroot.cli.picture.PathPicture;
import org.bitroot.cli.report.CrossingsReport;
import org.bitroot.cli.report.PathReport;
import org.bitroot.cli.report.Report;
import org.bitroot.curves.paths.BezierPath;
import org.bitroot.curves.paths.FillRule;
import org.bitroot.curves.paths.PathCrossings;
import org.bitroot.curves.paths.PathOperation;

/** {@code bitroot path}: Boolean operations on SVG paths, and their crossings. */
public final class PathCommand extends PlaneCommand {
  private static final String OPERATION = "operation";

  private enum Task {
    UNION,
    INTERSECTION,
    DIFFERENCE,
    XOR,
    SIMPLIFY,
    CROSSINGS
  }

  @Override
  public String name() {
    return "path";
  }

  @Override
  public String summary() {
    return "Combine SVG paths, or find where they cross. The first argument is one of: "
        + Choices.list(Task.values())
        + ".";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "union 'M0 0C0 8 8 8 8 0Z' 'M2 2A3 3 0 1 1 6 2Z'",
        "simplify -f logo.svg",
        "crossings 'M0 0C3 3 0 3 3 0' 'M0 1H3'");
  }

  @Override
  public int expressions() {
    return Integer.MAX_VALUE;
  }

  @Override
  List<Option> ownOptions() {
    return List.of(Option.valued("--fill-rule", "R", "nonzero (default) or evenodd."));
  }

  @Override
  public Arguments sorted(Arguments options) {
    if (options.expressions().isEmpty()) {
      throw new Failure("path needs an operation, one of: " + Choices.list(Task.values()));
    }
    if (!options.value("--method").orElse("auto").equals("auto")) {
      throw new Failure("--method does not apply to path");
    }
    Map<String, String> values = new HashMap<>(options.values());
    values.put(OPERATION, options.expressions().get(0));
    return new Arguments(
        values, options.expressions().subList(1, options.expressions().size()), options.notes());
  }

  @Override
  Function<Job, Report> work(Arguments options) {
    Task task = Choices.parse(Task.values(), OPERATION, options.value(OPERATION).orElseThrow());
    FillRule rule =
        Choices.parse(
            FillRule.values(), "fill rule", options.value("--fill-rule").orElse("nonzero"));
    return job -> {
      if (job.settings().batch() && job.problem().text().isBlank()) {
        throw new Failure("the input is empty");
      }
      List<BezierPath> paths = PathInput.read(job.problem(), rule);
      return task == Task.CROSSINGS ? cross(job, paths) : combine(job, task, paths);
    };
  }

  private static Report cross(Job job, List<BezierPath> paths) {
    long start = System.nanoTime();
    PathCrossings crossings = PathCrossings.of(paths, job.how());
    return CrossingsReport.of(crossings, job.settings(), job.progress(), start)
        .unless(job.picture().write(view -> PathPicture.draw(paths, crossings, view)));
  }

  private static Report combine(Job job, Task task, List<BezierPath> paths) {
    if (task == Task.SIMPLIFY && paths.size() > 1) {
      if (!PathInput.isDocument(job.problem())) {
        throw new Failure(
            "simplify takes one path, but there are " + paths.size() + "; for several, use union");
      }
      job.problem().note("the SVG has " + paths.size() + " paths, so this is their union");
    }
    if (paths.size() < 2 && task != Task.SIMPLIFY && task != Task.UNION) {
      throw new Failure(
          Choices.word(task)
              + " needs two paths or more: an argument for each, or a semicolon between");
    }
    long start = System.nanoTime();
    BezierPath result =
        BezierPath.combine(
            task == Task.SIMPLIFY ? PathOperation.UNION : PathOperation.valueOf(task.name()),
            paths,
            job.how());
    return PathReport.of(result, job.settings(), start)
        .unless(
            job.picture().write(view -> PathPicture.draw(Choices.word(task), paths, result, view)));
  }
}
