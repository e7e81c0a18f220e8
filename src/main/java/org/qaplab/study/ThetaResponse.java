package org.qaplab.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.io.Hashes;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;

/** E[K] and the expected normalised change in cost, for Mallows models on local optima. */
public final class ThetaResponse {
  /** Both expectations include the centre itself, at k = 0. */
  public record Row(String instance, double theta, double expectedDistance, double costChange) {}

  private static final double STEP = 0.125;

  private ThetaResponse() {}

  public static List<Row> measure(Instance instance, int optimumCount, int samples, long seed) {
    int n = instance.size();
    UniformRandomProvider random = Draws.generator(Hashes.seed(seed, instance.name()));
    LocalOptima optima = new LocalOptima(instance, optimumCount, random);
    HammingDistanceLaw law = new HammingDistanceLaw(n);
    HammingSampler sampler = new HammingSampler(n);
    Move move = new Move(n);
    List<Row> rows = new ArrayList<>();
    // E[K] is next to 0 once e^θ is well past n.
    for (int step = 0; step * STEP <= Math.log(n) + 3; step++) {
      law.setTheta(step * STEP);
      double sum = 0;
      for (Solution optimum : optima.all()) {
        for (int s = 0; s < samples; s++) {
          sampler.sample(optimum.items(), law.draw(random), move, random);
          sum += optima.relativeChange(optimum, move);
        }
      }
      double change = (1 - law.probability(0)) * sum / optimumCount / samples;
      rows.add(new Row(instance.name(), law.theta(), law.expectedDistance(), change));
    }
    return rows;
  }
}
