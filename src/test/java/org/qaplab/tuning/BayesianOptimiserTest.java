package org.qaplab.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Draws;

class BayesianOptimiserTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theOptimiserFindsTheMinimumOfANoisyFunction(long seed) {
    ContinuousSampler noise = ZigguratSampler.NormalizedGaussian.of(Draws.generator(seed));
    ToDoubleFunction<double[]> bowl =
        p -> 4 * Math.pow(p[0] - 0.7, 2) + 2 * Math.pow(p[1] - 0.2, 2);
    BayesianOptimiser optimiser = new BayesianOptimiser(2, seed);
    List<double[]> tried = new ArrayList<>();
    while (tried.size() < 32) {
      for (double[] point : optimiser.propose(4)) {
        optimiser.observe(point, bowl.applyAsDouble(point) + 0.05 * noise.sample());
        tried.add(point);
      }
    }
    assertThat(bowl.applyAsDouble(tried.get(optimiser.best()))).isLessThan(0.03);
    // Uniform points average 0.84, so the later trials were steered.
    assertThat(tried.subList(16, 32).stream().mapToDouble(bowl).average().orElseThrow())
        .isLessThan(0.25);
  }

  @Test
  void theProcessSmoothsNoiseRatherThanFollowingIt() {
    ContinuousSampler noise = ZigguratSampler.NormalizedGaussian.of(Draws.generator(1));
    List<double[]> points = IntStream.range(0, 60).mapToObj(i -> new double[] {i / 59.0}).toList();
    GaussianProcess process =
        GaussianProcess.fit(
            points,
            points.stream().mapToDouble(p -> Math.sin(6 * p[0]) + 0.3 * noise.sample()).toArray());
    double error =
        points.stream()
            .mapToDouble(p -> Math.pow(process.predict(p).mean() - Math.sin(6 * p[0]), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(error)).isLessThan(0.17);
  }
}
