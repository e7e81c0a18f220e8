package org.qaplab.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;

/** One Hamming sample: a distance, its positions and their derangement. */
@State(Scope.Thread)
public class SamplerBenchmark {
  @Param({"20", "100"})
  public int n;

  @Param({"0.25", "4", "10", "19"})
  public double expectedDistance;

  private final UniformRandomProvider random = Draws.generator(1);
  private HammingDistanceLaw law;
  private HammingSampler sampler;
  private Move move;
  private int[] centre;

  @Setup
  public void setUp() {
    law = new HammingDistanceLaw(n);
    law.setExpectedDistance(expectedDistance);
    sampler = new HammingSampler(n);
    move = new Move(n);
    centre = Permutations.uniform(n, random);
  }

  @Benchmark
  public Move sample() {
    sampler.sample(centre, law.draw(random), move, random);
    return move;
  }
}
