package org.qaplab.model.ulam;

import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.model.StepKernel;

/** The Ulam Mallows model around the identity, with the sampler that suits each distance. */
public final class UlamSteps implements StepKernel.Steps {
  /** Below this acceptance rate, rejection is slower than Young tableaux. */
  private static final double QUICK_ACCEPTANCE = 0.1;

  /** Where the tableaux are not exact, rejection is kept down to this rate. */
  private static final double BEARABLE_ACCEPTANCE = 0.001;

  private final UlamDistanceLaw distances;
  private final Reinsertions reinsertions;
  private final UlamSphere tableaux;
  private final boolean[] byRejection;

  public UlamSteps(int n) {
    distances = new UlamDistanceLaw(n);
    reinsertions = new Reinsertions(n);
    tableaux = new UlamSphere(n);
    byRejection = new boolean[n];
    double[] logProposals = Reinsertions.logProposals(n);
    for (int d = 1; d < n; d++) {
      double acceptance = FastMath.exp(distances.logCount(d) - logProposals[d]);
      byRejection[d] =
          acceptance >= (YoungShapes.areListed(d) ? QUICK_ACCEPTANCE : BEARABLE_ACCEPTANCE);
    }
  }

  /** Whether samples at this distance are exactly uniform. */
  boolean isExactAt(int d) {
    return byRejection[d] || YoungShapes.areListed(d);
  }

  @Override
  public double expectedDistance(double theta) {
    return distances.expectedDistance(theta);
  }

  @Override
  public void setTheta(double theta) {
    distances.setTheta(theta);
  }

  @Override
  public void sampleStep(int[] step, UniformRandomProvider random) {
    int d = distances.drawPositive(random);
    if (byRejection[d]) {
      reinsertions.sample(d, step, random);
    } else {
      tableaux.sample(d, step, random);
    }
  }
}
