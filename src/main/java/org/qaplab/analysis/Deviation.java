package org.qaplab.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.qaplab.experiment.store.StoredRun;

/**
 * Percent deviation from a reference cost. The sign is kept. Against a reference of 0, where a
 * relative deviation does not exist, it is taken relative to 1.
 */
public record Deviation(BigDecimal reference, int decimals) {
  public double of(long cost) {
    return percent(BigDecimal.valueOf(cost, decimals).subtract(reference).doubleValue());
  }

  /** From the exact sum, so that equal totals tie exactly. */
  double ofMean(List<StoredRun> runs) {
    BigDecimal excess = BigDecimal.ZERO;
    for (StoredRun run : runs) {
      excess = excess.add(BigDecimal.valueOf(run.cost(), decimals).subtract(reference));
    }
    return percent(excess.doubleValue() / runs.size());
  }

  private double percent(double excess) {
    return 100 * excess / (reference.signum() == 0 ? 1 : Math.abs(reference.doubleValue()));
  }
}
