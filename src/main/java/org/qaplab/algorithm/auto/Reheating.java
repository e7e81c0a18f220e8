package org.qaplab.algorithm.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.SwapWalk;
import org.qaplab.algorithm.annealing.Annealer;
import org.qaplab.algorithm.annealing.Walk;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Solution;

/**
 * For instances whose rows come in nested clusters. An annealing settles each level of clusters at
 * its own temperature, and a bad choice at one level stays. So many short annealings start lines of
 * descent. Each is reheated to one level or another, and keeps the better parts of the result. The
 * lines dwindle to one over the budget, as the paper's kernels do in {@code hamming-kmm-tabu}.
 */
final class Reheating {
  private static final double SEEDING_SHARE = 0.25;
  private static final long TRIALS_PER_ITEM = 1000;

  /** A pilot's range ends where twins within a cluster freeze. That is left to a later search. */
  private static final double USEFUL_RANGE = 0.6;

  /** A line is reheated to somewhere in this first share of the range. */
  private static final double COOLEST_REHEATING = 0.6;

  /** Hot enough to melt all but the coarsest level. */
  private static final double SEEDING_HEAT = 2;

  /** The other seeds start from the best so far, and keep its coarsest level. */
  private static final int RANDOM_SEED_EVERY = 3;

  private final Run run;
  private final UniformRandomProvider random;
  private final Matrices matrices;
  private final SwapWalk walk;
  private final Walk swaps;
  private final Annealer annealer;
  private final List<Solution> lines = new ArrayList<>();

  Reheating(Run run, UniformRandomProvider random) {
    this.run = run;
    this.random = random;
    matrices = Definition.of(run.instance()).quadraticForm();
    walk = run.swapWalk(Permutations.uniform(run.size(), random));
    swaps =
        new LikeSwaps(
            walk, run.size(), new Likeness(matrices.a()), new Likeness(matrices.b()), random);
    annealer = new Annealer(run, random);
  }

  void search() {
    Annealer.Range whole = annealer.calibrate(swaps);
    Annealer.Range range = new Annealer.Range(whole.hot(), whole.at(USEFUL_RANGE));
    do {
      int[] start =
          lines.size() % RANDOM_SEED_EVERY == 0
              ? Permutations.uniform(run.size(), random)
              : run.bestPermutation().orElseThrow();
      lines.add(annealed(start, new Annealer.Range(SEEDING_HEAT * range.hot(), range.cold())));
    } while (run.progress() < SEEDING_SHARE);
    run.stage(1, () -> reheat(range));
  }

  private void reheat(Annealer.Range range) {
    double firstLines = Math.max(1, lines.size() / 2.0);
    while (run.hasBudget()) {
      lines.sort(Comparator.comparingLong(Solution::cost));
      int kept = (int) Math.ceil(StrictMath.pow(firstLines, 1 - run.progress()));
      lines.subList(Math.min(kept, lines.size()), lines.size()).clear();
      int line = Draws.below(lines.size(), random);
      Solution parent = lines.get(line);
      Solution child =
          annealed(parent.items(), range.from(COOLEST_REHEATING * random.nextDouble()));
      lines.set(
          line,
          child.cost() < parent.cost() ? recombined(child, parent) : recombined(parent, child));
    }
  }

  private Solution annealed(int[] start, Annealer.Range range) {
    walk.jumpTo(start);
    annealer.cool(swaps, range, TRIALS_PER_ITEM * run.size());
    return current();
  }

  private Solution recombined(Solution better, Solution worse) {
    walk.jumpTo(Recombination.of(run, matrices, better.items(), worse.items()));
    return current();
  }

  private Solution current() {
    Solution solution = new Solution(run.size());
    solution.set(walk.permutation(), walk.cost());
    return solution;
  }
}
