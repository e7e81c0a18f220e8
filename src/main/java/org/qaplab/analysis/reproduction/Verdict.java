package org.qaplab.analysis.reproduction;

import java.util.Locale;

/** How our ARDP compares with a published one, given that both are means of noisy runs. */
public enum Verdict {
  AGREES,
  BETTER,
  WORSE,
  TOO_FEW_RUNS;

  private static final int LEAST_RUNS = 5;
  private static final int PUBLISHED_RUNS = 20;
  private static final double LEAST_TOLERANCE = 0.15;

  public static Verdict of(double ours, double standardDeviation, int runs, double published) {
    if (runs < LEAST_RUNS) {
      return TOO_FEW_RUNS;
    }
    double noise = 3 * standardDeviation * Math.sqrt(1.0 / runs + 1.0 / PUBLISHED_RUNS);
    if (Math.abs(ours - published) <= Math.max(noise, LEAST_TOLERANCE)) {
      return AGREES;
    }
    return ours < published ? BETTER : WORSE;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
