package org.qaplab.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.qaplab.analysis.reproduction.PublishedCell;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.experiment.Published;
import org.qaplab.experiment.store.StoredRun;

/** The runs of one algorithm on one instance. Statistics that need more runs are NaN. */
public final class Cell {
  private final List<StoredRun> runs;
  private final DescriptiveStatistics deviations;
  private final double ardp;
  private final Optional<PublishedCell> besidePublished;

  Cell(List<StoredRun> runs, Deviation deviation, @Nullable Published published) {
    this.runs = runs;
    deviations =
        new DescriptiveStatistics(
            runs.stream().mapToDouble(run -> deviation.of(run.cost())).sorted().toArray());
    ardp = runs.isEmpty() ? Double.NaN : deviation.ofMean(runs);
    besidePublished =
        Optional.ofNullable(published)
            .map(
                theirs ->
                    new PublishedCell(
                        ardp,
                        deviations.getStandardDeviation(),
                        runs.size(),
                        deviation.of(theirs),
                        deviation.spreadOf(theirs),
                        theirs.runs()));
  }

  public int runs() {
    return runs.size();
  }

  /** The average relative deviation from the reference, in percent. */
  public double ardp() {
    return ardp;
  }

  public double standardError() {
    return runs() < 2 ? Double.NaN : deviations.getStandardDeviation() / Math.sqrt(runs());
  }

  /** Of the runs' deviations, for a share from 0 (the best run) to 1 (the worst). */
  public double quantile(double share) {
    return Quantiles.of(deviations.getValues(), share);
  }

  public double mean(ToDoubleFunction<StoredRun> column) {
    return runs.stream().mapToDouble(column).average().orElse(Double.NaN);
  }

  /** As an ARDP; NaN if nothing was published. */
  public double published() {
    return besidePublished.map(PublishedCell::published).orElse(Double.NaN);
  }

  public Optional<Verdict> verdict() {
    return besidePublished().map(Verdict::of);
  }

  Optional<PublishedCell> besidePublished() {
    return besidePublished;
  }
}
