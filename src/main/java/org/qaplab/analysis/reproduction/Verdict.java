package org.qaplab.analysis.reproduction;

import java.util.Locale;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * How one cell compares with its published value. The rule is lenient, and only points to where a
 * column differs: {@link ColumnVerdict} decides whether it does.
 */
public enum Verdict {
  AGREES,
  BETTER,
  WORSE,
  TOO_FEW_RUNS;

  /** The chance that a normal variable falls three standard deviations below its mean. */
  private static final double TAIL = 0.00135;

  private static final double LEAST_TOLERANCE = 0.15;

  public static Verdict of(PublishedCell cell) {
    if (!cell.canBeJudged()) {
      return TOO_FEW_RUNS;
    }
    double gap = Math.abs(cell.difference());
    if (gap <= LEAST_TOLERANCE
        || new TDistribution(cell.degreesOfFreedom())
                .cumulativeProbability(-gap / cell.standardError())
            >= TAIL) {
      return AGREES;
    }
    return cell.difference() < 0 ? BETTER : WORSE;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
