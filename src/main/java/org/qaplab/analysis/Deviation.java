package org.qaplab.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Published;
import org.qaplab.experiment.store.StoredRun;

/**
 * By how many percent a cost is worse than a reference value; negative if it is better. Against a
 * reference of 0, where a relative deviation does not exist, it is taken relative to 1.
 */
public record Deviation(BigDecimal reference, InstanceEntry instance) {
  public double of(long cost) {
    return percent(instance.inUserUnits(cost).subtract(reference).doubleValue());
  }

  /** From the exact sum, so that equal totals tie exactly. */
  double ofMean(List<StoredRun> runs) {
    BigDecimal excess = BigDecimal.ZERO;
    for (StoredRun run : runs) {
      excess = excess.add(instance.inUserUnits(run.cost()).subtract(reference));
    }
    return percent(excess.doubleValue() / runs.size());
  }

  /** A published mean as an ARDP. */
  double of(Published published) {
    return published.isCost()
        ? percent(published.mean() - reference.doubleValue())
        : published.mean();
  }

  /** A published standard deviation in percent, or NaN. */
  double spreadOf(Published published) {
    Double sd = published.sd();
    return sd == null ? Double.NaN : published.isCost() ? Math.abs(percent(sd)) : sd;
  }

  private double percent(double excess) {
    // Adding 0 turns −0 into 0.
    return 0.0
        + 100
            * instance.problem().sign()
            * excess
            / (reference.signum() == 0 ? 1 : Math.abs(reference.doubleValue()));
  }
}
