package org.qaplab.algorithm.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.algorithm.hamming.Schedule;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Solution;

/**
 * The paper's kernels choose where to search, and a short tabu search searches there. Many kernels,
 * far samples and short searches give way over the budget to one kernel, near samples and long
 * searches.
 */
public final class KernelTabu implements BuiltInAlgorithm {
  private static final Parameter POPULATION =
      Parameter.integer("population", "972", 1, 10_000, "the most kernels there ever are");
  private static final Parameter GAMMA =
      Parameter.real("gamma", "5.14", 0, 500, "how early the expected distance falls");
  private static final Parameter START =
      Parameter.real("start-distance", "0.7*n", 0.01, 1e6, "expected distance E[K] at the start");
  private static final Parameter END =
      Parameter.real("end-distance", "0.25*n", 0.01, 1e6, "E[K] at the end");
  private static final Parameter NICHE =
      Parameter.real(
          "niche", "n/2", 0, 1e6, "least distance between kernels at the start; it falls to 1");
  private static final Parameter PATIENCE =
      Parameter.integer(
          "patience",
          "n",
          1,
          100_000_000,
          "moves without a gain that end a search; it grows tenfold");
  private static final Parameter TENURE =
      Parameter.real("tenure", "n/5", 0, 1e9, "the most moves for which a swap stays tabu");

  /**
   * Searches from uniform starts take this share of the budget, so a longer run has more kernels.
   */
  private static final double SEEDING_SHARE = 0.03;

  private static final double PATIENCE_GROWTH = 10;

  @Override
  public String name() {
    return "hamming-kmm-tabu";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Hamming Mallows kernels that start tabu searches";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(POPULATION, GAMMA, START, END, NICHE, PATIENCE, TENURE);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    SwapTable table = run.swapTable(Permutations.uniform(n, random));
    SpacedKernels kernels = new SpacedKernels();
    int seeds = 0;
    do {
      kernels.offer(improve(table, settings, 0, random), settings.real(NICHE));
      table.jumpTo(Permutations.uniform(n, random));
    } while (++seeds < settings.integer(POPULATION) && run.progress() < SEEDING_SHARE);

    Schedule schedule =
        new Schedule(settings.real(START), settings.real(END), settings.real(GAMMA));
    HammingDistanceLaw distances = new HammingDistanceLaw(n);
    HammingSampler sampler = new HammingSampler(n);
    Move move = new Move(n);
    while (run.hasBudget()) {
      double progress = run.progress();
      kernels.keepBest((int) Math.ceil(StrictMath.pow(seeds, 1 - progress)));
      distances.setExpectedDistance(schedule.expectedDistance(progress));
      int[] sample = kernels.draw(random).items().clone();
      sampler.sample(sample, distances.draw(random), move, random);
      move.applyTo(sample);
      table.jumpTo(sample);
      kernels.offer(
          improve(table, settings, progress, random), settings.real(NICHE) * (1 - progress));
    }
  }

  private static Solution improve(
      SwapTable table, Settings settings, double progress, UniformRandomProvider random) {
    int patience = (int) (settings.integer(PATIENCE) * StrictMath.pow(PATIENCE_GROWTH, progress));
    return ShortTabu.improve(table, patience, settings.real(TENURE), random);
  }
}
