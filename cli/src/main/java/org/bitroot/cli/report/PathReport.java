package org.bitroot.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.bitroot.cli.options.Settings;
import org.bitroot.cli.output.Json;
import org.bitroot.curves.paths.BezierPath;

/**
 * The result of a Boolean operation. For people it is the path data alone, which a pipe can pass
 * on.
 */
public record PathReport(
    Summary summary, String data, int pieces, int holes, Optional<Printed> area) implements Report {
  public static PathReport of(BezierPath path, Settings settings, long startNanos) {
    String data = path.toString();
    boolean measured = settings.digits() > 0 && (settings.json() || settings.batch());
    Optional<Printed> area =
        measured ? Optional.of(Printed.of(path.area(), settings.digits())) : Optional.empty();
    return new PathReport(Summary.certified(startNanos), data, path.pieces(), path.holes(), area);
  }

  @Override
  public void addTo(Json json) {
    json.put("path", data);
    json.put("pieces", pieces);
    json.put("holes", holes);
    area.ifPresent(value -> json.putObject("area", value::addTo));
  }

  @Override
  public List<String> lines(DoubleConsumer progress) {
    return List.of(data);
  }
}
