package org.qaplab.algorithm.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Solution;

/** Good solutions in cost order, kept apart so that one basin cannot fill every place. */
final class SpacedKernels {
  private final List<Solution> kernels = new ArrayList<>();

  /**
   * The newcomer takes the place of all that are nearer than the niche, unless one of them is
   * better.
   */
  void offer(Solution newcomer, double niche) {
    Predicate<Solution> isNear =
        kernel -> DistanceMeter.mismatches(kernel.items(), newcomer.items()) < Math.max(1, niche);
    int rank = 0;
    for (; rank < kernels.size() && kernels.get(rank).cost() < newcomer.cost(); rank++) {
      if (isNear.test(kernels.get(rank))) {
        return;
      }
    }
    kernels.subList(rank, kernels.size()).removeIf(isNear);
    kernels.add(rank, newcomer);
  }

  void keepBest(int count) {
    kernels.subList(Math.min(count, kernels.size()), kernels.size()).clear();
  }

  Solution draw(UniformRandomProvider random) {
    return kernels.get(Draws.below(kernels.size(), random));
  }
}
