package org.qaplab.algorithm.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.hamming.Schedule;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;

class KernelTabuTest {
  private static final int N = 12;

  @Property(tries = 8, seed = "1")
  void itFollowsTheFiveStepsOfTheManual(
      @ForAll @IntRange(min = 2, max = 12) int population, @ForAll long seed) {
    Spelled.assertSameRun(
        "hamming-kmm-tabu",
        Map.of("population", population, "patience", 2, "tenure", 30, "niche", 11),
        N,
        120_000,
        seed,
        (run, random) -> new Plain(run, random).search(population));
  }

  /** Evaluates every neighbour by itself. */
  private static final class Plain {
    final Run run;
    final UniformRandomProvider random;
    final List<Solution> kernels = new ArrayList<>();
    final int[][] freeAt = new int[N][N];
    int[] items;
    long cost;
    int swapsMade;

    Plain(Run run, UniformRandomProvider random) {
      this.run = run;
      this.random = random;
      items = Permutations.uniform(N, random);
      cost = run.evaluate(items);
    }

    void search(int population) {
      int seeds = 0;
      do {
        offer(tabu(2), 11);
        jump(Permutations.uniform(N, random));
        seeds++;
      } while (seeds < population && run.progress() < 0.03);
      HammingDistanceLaw law = new HammingDistanceLaw(N);
      HammingSampler sampler = new HammingSampler(N);
      while (run.hasBudget()) {
        double p = run.progress();
        while (kernels.size() > Math.ceil(StrictMath.pow(seeds, 1 - p))) {
          kernels.remove(kernels.size() - 1);
        }
        law.setExpectedDistance(new Schedule(8.4, 3, 5.14).expectedDistance(p));
        int[] sample = kernels.get(Draws.below(kernels.size(), random)).items().clone();
        Move move = new Move(N);
        sampler.sample(sample, law.draw(random), move, random);
        move.applyTo(sample);
        jump(sample);
        offer(tabu((int) (2 * StrictMath.pow(10, p))), 11 * (1 - p));
      }
    }

    /** Bans run out during a jump, which is made of the fewest swaps. */
    void jump(int[] to) {
      swapsMade += Distance.CAYLEY.between(items, to);
      items = to;
      cost = run.evaluate(to);
    }

    void offer(Solution found, double niche) {
      List<Solution> near =
          kernels.stream()
              .filter(k -> Distance.HAMMING.between(k.items(), found.items()) < Math.max(1, niche))
              .toList();
      if (near.stream().allMatch(kernel -> kernel.cost() >= found.cost())) {
        kernels.removeAll(near);
        kernels.add(0, found);
        kernels.sort(Comparator.comparingLong(Solution::cost));
      }
    }

    Solution tabu(int patience) {
      Solution best = new Solution(N);
      best.set(items, cost);
      for (int fruitless = 0; fruitless < patience; ) {
        long[] chosen = {2, 0, 0, 0};
        for (int i = 0; i < N; i++) {
          for (int j = i + 1; j < N; j++) {
            long after = run.evaluate(Spelled.swapped(items, i, j));
            long[] swap = {after < best.cost() || freeAt[i][j] <= swapsMade ? 0 : 1, after, i, j};
            chosen = Arrays.compare(swap, chosen) < 0 ? swap : chosen;
          }
        }
        items = Spelled.swapped(items, (int) chosen[2], (int) chosen[3]);
        cost = chosen[1];
        freeAt[(int) chosen[2]][(int) chosen[3]] =
            ++swapsMade + 1 + (int) (30 * random.nextDouble());
        fruitless++;
        if (cost < best.cost()) {
          best.set(items, cost);
          fruitless = 0;
        }
      }
      return best;
    }
  }
}
