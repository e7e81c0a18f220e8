package org.qaplab.algorithm.hamming;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.population.Population;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Solution;

/** Every member is a centre. */
final class KernelCentres implements Centres {
  private static final int WINDOW = 32;

  private final Population population;
  private final int n;
  private final int[] nearestDistances = new int[WINDOW];
  private long probes;

  KernelCentres(Population population, int n) {
    this.population = population;
    this.n = n;
  }

  @Override
  public void learn() {}

  @Override
  public int count() {
    return population.size();
  }

  @Override
  public Solution get(int index) {
    return population.get(index);
  }

  /**
   * Approximates the leave-one-out likelihood: a kernel left out is explained by its nearest
   * neighbour alone. One random kernel is probed a generation, and the last 32 probes are averaged.
   */
  @Override
  public double observedDistance(UniformRandomProvider random) {
    int leftOut = Draws.below(count(), random);
    int[] probe = get(leftOut).items();
    int nearest = n;
    for (int other = 0; other < count(); other++) {
      if (other != leftOut) {
        nearest = Math.min(nearest, DistanceMeter.mismatches(probe, get(other).items()));
      }
    }
    nearestDistances[(int) (probes++ % WINDOW)] = nearest;
    double sum = 0;
    for (int distance : nearestDistances) {
      sum += distance;
    }
    return sum / Math.min(probes, WINDOW);
  }
}
