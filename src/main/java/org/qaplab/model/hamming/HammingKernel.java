package org.qaplab.model.hamming;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.Kernel;
import org.qaplab.permutation.Move;

/** The paper's Algorithm 2: a distance, and then a uniform permutation at that distance. */
public final class HammingKernel implements Kernel {
  private final HammingDistanceLaw distances;
  private final HammingSampler sampler;

  public HammingKernel(int n) {
    distances = new HammingDistanceLaw(n);
    sampler = new HammingSampler(n);
  }

  @Override
  public void setExpectedDistance(double distance) {
    distances.setExpectedDistance(distance);
  }

  @Override
  public void sample(int[] centre, Move move, UniformRandomProvider random) {
    sampler.sample(centre, distances.draw(random), move, random);
  }
}
