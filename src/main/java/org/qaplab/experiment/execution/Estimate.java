package org.qaplab.experiment.execution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qaplab.experiment.RunKey;
import org.qaplab.io.Formats;

/** The runs asked for, and what those still to do will take on so many threads. */
public record Estimate(
    int planned,
    int missing,
    int threads,
    double coreSeconds,
    double seconds,
    double longestSeconds) {
  /** Work shorter than this is not worth the seconds that timing the machine takes. */
  private static final double WORTH_MEASURING_SECONDS = 120;

  /**
   * The slowdown tells, for a number of runs at once, how many times as long as its stored pace a
   * run takes here. Threads beyond the cores gain nothing, unless a clock ends their runs.
   */
  static Estimate of(
      Experiment experiment,
      int planned,
      List<RunKey> missing,
      int threads,
      int cores,
      IntToDoubleFunction slowdown) {
    int atOnce = Math.max(1, Math.min(threads, missing.size()));
    int busyCores = Math.min(atOnce, cores);
    double countedSeconds =
        missing.stream()
            .filter(key -> !experiment.hasTimeLimitOnly(key))
            .mapToDouble(experiment::estimatedSeconds)
            .sum();
    double factor =
        countedSeconds < WORTH_MEASURING_SECONDS ? 1 : slowdown.applyAsDouble(busyCores);
    double sharing = (double) atOnce / busyCores;
    double coreSeconds = 0;
    double threadSeconds = 0;
    double longest = 0;
    for (RunKey key : missing) {
      double seconds = experiment.estimatedSeconds(key, factor * sharing);
      coreSeconds += experiment.estimatedSeconds(key, factor);
      threadSeconds += seconds;
      longest = Math.max(longest, seconds);
    }
    return new Estimate(
        planned,
        missing.size(),
        threads,
        coreSeconds,
        Math.max(longest, threadSeconds / atOnce),
        longest);
  }

  public String describe() {
    return String.format(
        "%s, %s to do%nAbout %s core-hours: %s on %s; the longest run %s%n",
        Formats.count(planned, "run"),
        missing,
        Formats.plain(BigDecimal.valueOf(coreSeconds / 3600).round(new MathContext(2))),
        Formats.duration(seconds),
        Formats.count(threads, "thread"),
        Formats.duration(longestSeconds));
  }
}
