package org.qaplab.analysis.reproduction;

/**
 * Our mean beside a published one. Both are noisy, and the published runs are taken to scatter as
 * ours do.
 */
public record PublishedCell(
    double ours, double standardDeviation, int runs, double published, int publishedRuns) {

  /** With fewer runs the standard deviation is too rough to judge by. */
  public static final int LEAST_RUNS = 5;

  /** What the authors' script does; a published table does not say. */
  public static final int PAPERS_RUNS = 20;

  boolean canBeJudged() {
    return runs >= LEAST_RUNS;
  }

  double difference() {
    return ours - published;
  }

  /** Of the difference. */
  double standardError() {
    return standardDeviation * Math.sqrt(1.0 / runs + 1.0 / publishedRuns);
  }
}
