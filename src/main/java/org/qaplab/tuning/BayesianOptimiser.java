package org.qaplab.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/**
 * Minimises a noisy function on the unit cube by expected improvement. What it proposes depends
 * only on the seed and on what it has observed, which is what makes a tuning resumable.
 */
final class BayesianOptimiser {
  private static final int CANDIDATES = 2000;
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private final int dimensions;
  private final long seed;
  private final List<double[]> design = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();

  /** Starts with a Latin hypercube of four points per dimension. */
  BayesianOptimiser(int dimensions, long seed) {
    this.dimensions = dimensions;
    this.seed = seed;
    UniformRandomProvider random = Draws.generator(Hashes.seed(seed, "design"));
    int count = 4 * dimensions;
    Stream.generate(() -> new double[dimensions]).limit(count).forEach(design::add);
    for (int axis = 0; axis < dimensions; axis++) {
      int[] strata = Permutations.uniform(count, random);
      for (int i = 0; i < count; i++) {
        design.get(i)[axis] = (strata[i] + random.nextDouble()) / count;
      }
    }
  }

  /**
   * Points to try at once. Each is chosen as if the ones before had scored their predicted mean.
   */
  List<double[]> propose(int count) {
    if (points.size() < design.size()) {
      return design.subList(points.size(), Math.min(design.size(), points.size() + count));
    }
    List<double[]> believedPoints = new ArrayList<>(points);
    List<Double> believedValues = new ArrayList<>(values);
    while (believedPoints.size() < points.size() + count) {
      GaussianProcess process = fit(believedPoints, believedValues);
      double[] next = mostPromising(process, believedPoints);
      believedValues.add(process.predict(next).mean());
      believedPoints.add(next);
    }
    return believedPoints.subList(points.size(), believedPoints.size());
  }

  void observe(double[] point, double value) {
    points.add(point);
    values.add(value);
  }

  GaussianProcess model() {
    return fit(points, values);
  }

  /** The index of the observed point with the lowest predicted mean, not the luckiest score. */
  int best() {
    GaussianProcess process = model();
    return IntStream.range(0, points.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> process.predict(points.get(i)).mean()))
        .orElseThrow();
  }

  private static GaussianProcess fit(List<double[]> points, List<Double> values) {
    return GaussianProcess.fit(List.copyOf(points), values.stream().mapToDouble(v -> v).toArray());
  }

  private double[] mostPromising(GaussianProcess process, List<double[]> tried) {
    double incumbent =
        tried.stream().mapToDouble(point -> process.predict(point).mean()).min().orElseThrow();
    UniformRandomProvider random = Draws.generator(Hashes.seed(seed, "candidates", tried.size()));
    double[] best = tried.get(0);
    double bestImprovement = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < CANDIDATES; i++) {
      double[] candidate = random.doubles(dimensions).toArray();
      GaussianProcess.Prediction prediction = process.predict(candidate);
      double z = (incumbent - prediction.mean()) / prediction.deviation();
      double improvement =
          prediction.deviation() * (z * NORMAL.cumulativeProbability(z) + NORMAL.density(z));
      if (improvement > bestImprovement) {
        best = candidate;
        bestImprovement = improvement;
      }
    }
    return best;
  }
}
