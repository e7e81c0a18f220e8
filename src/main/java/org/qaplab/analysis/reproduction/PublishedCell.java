package org.qaplab.analysis.reproduction;

/**
 * Our mean beside a published one. Both are noisy.
 *
 * @param publishedDeviation NaN if unknown: the published runs are then taken to scatter as ours do
 */
public record PublishedCell(
    double ours,
    double standardDeviation,
    int runs,
    double published,
    double publishedDeviation,
    int publishedRuns) {

  /** With fewer runs the standard deviation is too rough to judge by. */
  public static final int LEAST_RUNS = 5;

  boolean canBeJudged() {
    return runs >= LEAST_RUNS;
  }

  double difference() {
    return ours - published;
  }

  /** Of the difference. */
  double standardError() {
    return Double.isNaN(publishedDeviation)
        ? standardDeviation * Math.sqrt(1.0 / runs + 1.0 / publishedRuns)
        : Math.sqrt(ourVariance() + publishedDeviation * publishedDeviation / publishedRuns);
  }

  /** Of that standard error: ours alone, or Welch's if both deviations are known. */
  double degreesOfFreedom() {
    if (Double.isNaN(publishedDeviation) || standardError() == 0) {
      return runs - 1;
    }
    double share = ourVariance() / (standardError() * standardError());
    return 1 / (share * share / (runs - 1) + (1 - share) * (1 - share) / (publishedRuns - 1));
  }

  private double ourVariance() {
    return standardDeviation * standardDeviation / runs;
  }
}
