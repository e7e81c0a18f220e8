package org.qaplab.model.hamming;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.qaplab.model.Kernel;
import org.qaplab.model.OneByOne;
import org.qaplab.permutation.Generator;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Samples;

/** The paper's Algorithm 2: a distance, and then a uniform permutation at that distance. */
public final class HammingKernel implements Kernel {
  private final HammingDistanceLaw distances;
  private final HammingSampler sampler;
  private final OneByOne oneByOne;
  private final @Nullable BlockSampler blocks;

  public HammingKernel(int n) {
    distances = new HammingDistanceLaw(n);
    sampler = new HammingSampler(n);
    oneByOne = new OneByOne(n);
    blocks = n <= BlockSampler.LARGEST_SIZE ? new BlockSampler(n, distances, sampler) : null;
  }

  @Override
  public void setExpectedDistance(double distance) {
    distances.setExpectedDistance(distance);
  }

  @Override
  public void sample(int[] centre, Move move, UniformRandomProvider random) {
    sampler.sample(centre, distances.draw(random), move, random);
  }

  @Override
  public void sampleAll(Samples samples, int centres, UniformRandomProvider random) {
    if (blocks == null || !(random instanceof Generator generator)) {
      oneByOne.sample(this, samples, 0, samples.count(), centres, random);
      return;
    }
    for (int next = 0; next < samples.count(); ) {
      int doubtful = blocks.sample(samples, next, centres, generator);
      next = Math.max(doubtful, blocks.plannedEnd());
      oneByOne.sample(this, samples, doubtful, next, centres, random);
    }
  }
}
