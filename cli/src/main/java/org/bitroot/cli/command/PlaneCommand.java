package org.bitroot.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bitroot.bitstream.UndecidedException;
import org.bitroot.cli.input.Problem;
import org.bitroot.cli.options.Arguments;
import org.bitroot.cli.options.Option;
import org.bitroot.cli.options.PictureOptions;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.ProgressBar;
import org.bitroot.cli.picture.Labels;
import org.bitroot.cli.report.Report;
import org.bitroot.cli.report.UnfinishedReport;
import org.bitroot.curves.CurveOptions;

/**
 * A command on the plane, which may draw a picture, and proves nothing if the limits stop it early.
 */
abstract class PlaneCommand implements Command {
  /** What the work on one problem has at hand. */
  record Job(
      Problem problem,
      Settings settings,
      CurveOptions how,
      PictureOptions picture,
      ProgressBar progress) {
    /** Returns the words for a picture of these inputs. */
    Labels labels(List<String> inputs) {
      return new Labels(
          inputs.stream().map(String::strip).toList(), problem.axes(), Optional.empty());
    }
  }

  /** Returns the options that this command has besides those for pictures. */
  List<Option> ownOptions() {
    return List.of();
  }

  @Override
  public final List<Option> options() {
    return Stream.concat(ownOptions().stream(), PictureOptions.options().stream()).toList();
  }

  /** Reads this command's own options, and returns the work. */
  abstract Function<Job, Report> work(Arguments options);

  @Override
  public final Solver configure(Settings settings, Arguments options) {
    CurveOptions chosen = settings.curves();
    PictureOptions picture = PictureOptions.from(options, settings);
    Function<Job, Report> work = work(options);
    return (problem, progress) -> {
      long start = System.nanoTime();
      try {
        CurveOptions how = chosen.withProgress(done -> progress.show("analysing", done));
        return work.apply(new Job(problem, settings, how, picture, progress));
      } catch (UndecidedException e) {
        return new UnfinishedReport(e, start);
      }
    };
  }
}
