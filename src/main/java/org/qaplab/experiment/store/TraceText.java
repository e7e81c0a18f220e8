package org.qaplab.experiment.store;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;

/**
 * A trace as one cell of pairs, separated by spaces: {@code evaluations:cost} in traces.csv, and
 * {@code seconds:cost} in times.csv.
 */
final class TraceText {
  /** An improvement in times.csv. */
  record Moment(double seconds, long cost) {}

  private static final int TIME_DECIMALS = 6;

  private TraceText() {}

  static String format(List<Outcome.Improvement> steps, InstanceEntry instance) {
    return pairs(steps, step -> Long.toString(steps.get(step).evaluations()), instance);
  }

  static String formatTimes(TimedTrace trace, InstanceEntry instance) {
    return pairs(
        trace.steps(), step -> Formats.fixed(trace.seconds().get(step), TIME_DECIMALS), instance);
  }

  static List<Outcome.Improvement> parse(String text, InstanceEntry instance) {
    return parsePairs(
        text,
        "evaluations",
        (count, cost) -> new Outcome.Improvement(Long.parseLong(count), instance.scaled(cost)));
  }

  static List<Moment> parseTimes(String text, InstanceEntry instance) {
    return parsePairs(
        text,
        "seconds",
        (time, cost) -> new Moment(new BigDecimal(time).doubleValue(), instance.scaled(cost)));
  }

  private static String pairs(
      List<Outcome.Improvement> steps, IntFunction<String> when, InstanceEntry instance) {
    return IntStream.range(0, steps.size())
        .mapToObj(
            step ->
                when.apply(step)
                    + ":"
                    + instance.inUserUnits(steps.get(step).cost()).toPlainString())
        .collect(Collectors.joining(" "));
  }

  private static <T> List<T> parsePairs(
      String text, String unit, BiFunction<String, String, T> reader) {
    List<T> pairs = new ArrayList<>();
    for (String pair : text.split(" ", -1)) {
      int colon = pair.indexOf(':');
      if (colon < 0) {
        throw new BadInputException("expected " + unit + ":cost pairs");
      }
      pairs.add(reader.apply(pair.substring(0, colon), pair.substring(colon + 1)));
    }
    return pairs;
  }
}
