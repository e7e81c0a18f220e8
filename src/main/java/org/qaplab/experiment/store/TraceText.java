package org.qaplab.experiment.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.BadInputException;

/** A trace as a cell of traces.csv: {@code evaluations:cost} pairs, separated by spaces. */
final class TraceText {
  private TraceText() {}

  static String format(List<Outcome.Improvement> trace, InstanceEntry instance) {
    return trace.stream()
        .map(step -> step.evaluations() + ":" + instance.inUserUnits(step.cost()).toPlainString())
        .collect(Collectors.joining(" "));
  }

  static List<Outcome.Improvement> parse(String text, InstanceEntry instance) {
    List<Outcome.Improvement> trace = new ArrayList<>();
    for (String pair : text.split(" ", -1)) {
      int colon = pair.indexOf(':');
      if (colon < 0) {
        throw new BadInputException("expected evaluations:cost pairs");
      }
      trace.add(
          new Outcome.Improvement(
              Long.parseLong(pair, 0, colon, 10), instance.scaled(pair.substring(colon + 1))));
    }
    return trace;
  }
}
