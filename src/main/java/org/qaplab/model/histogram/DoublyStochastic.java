package org.qaplab.model.histogram;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.model.Sampler;
import org.qaplab.permutation.Permutations;

/**
 * D = (1 − α) · the mean of m permutation matrices + α/n. Up to a factor, that is a node histogram
 * with a bias ratio of α / (1 − α), so D itself is never formed.
 */
public final class DoublyStochastic implements Sampler {
  private static final int MEMBERS_PER_CHECK = 64;

  private final NodeHistogram counts;
  private final int[] identity;

  /** For an α below 1. */
  public DoublyStochastic(int n, int members, double alpha) {
    counts = new NodeHistogram(n, members, alpha / (1 - alpha));
    identity = Permutations.identity(n);
  }

  /** Takes as many permutations as the model has members. */
  public void fit(List<int[]> permutations) {
    for (int member = 0; member < permutations.size(); member++) {
      if (member % MEMBERS_PER_CHECK == 0) {
        Checkpoint.before((long) MEMBERS_PER_CHECK * identity.length);
      }
      counts.setMember(member, permutations.get(member));
    }
  }

  /** Takes the rows in random order, and draws each one's column among the free ones by D. */
  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    counts.sample(identity, identity.length, result, random);
  }
}
