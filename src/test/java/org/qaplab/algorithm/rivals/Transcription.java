package org.qaplab.algorithm.rivals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;

/**
 * Three EDAs written straight from the manual. They share no model, sampler or generator with ours.
 */
final class Transcription {

  private final Instance instance;
  private final int n;
  private final Random random;
  private final List<Solution> population = new ArrayList<>();
  private long evaluationsLeft;
  private long best = Long.MAX_VALUE;

  Transcription(Instance instance, long evaluations, long seed) {
    this.instance = instance;
    n = instance.size();
    evaluationsLeft = evaluations;
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  long nodeHistogram(int size) {
    addUniform(size, false);
    int[][] counts = counts();
    while (evaluationsLeft > 0) {
      int[] child = new int[n];
      boolean[] used = new boolean[n];
      for (int position : uniform()) {
        child[position] = take(used, item -> counts[position][item] + 0.0002 * size / n);
      }
      Solution member = evaluated(child, false);
      int place = random.nextInt(size);
      if (member.cost() < population.get(place).cost()) {
        int[] replaced = population.set(place, member).items();
        for (int position = 0; position < n; position++) {
          counts[position][replaced[position]]--;
          counts[position][child[position]]++;
        }
      }
    }
    return best;
  }

  long plackettLuce(int size) {
    addUniform(size, true);
    while (evaluationsLeft > 0) {
      keepBest(size);
      List<int[]> training = new ArrayList<>(List.of(uniform()));
      population.subList(0, size / 10 - 1).forEach(member -> training.add(member.items()));
      double[] weights = hunter(training);
      for (int child = 1; child < size && evaluationsLeft > 0; child++) {
        boolean[] used = new boolean[n];
        int[] ordering = new int[n];
        Arrays.setAll(ordering, k -> take(used, item -> weights[item]));
        population.add(evaluated(ordering, true));
      }
    }
    return best;
  }

  private double[] hunter(List<int[]> orderings) {
    double[] weights = new double[n];
    Arrays.fill(weights, 1);
    for (int step = 0; step < 10_000; step++) {
      double[] wins = new double[n];
      double[] exposure = new double[n];
      for (int[] ordering : orderings) {
        double tail = weights[ordering[n - 1]];
        for (int k = n - 2; k >= 0; k--) {
          tail += weights[ordering[k]];
          wins[ordering[k]]++;
          double inverse = 1 / tail;
          for (int later = k; later < n; later++) {
            exposure[ordering[later]] += inverse;
          }
        }
      }
      double squaredChange = 0;
      for (int item = 0; item < n; item++) {
        double updated = Math.max(1e-300, wins[item] / exposure[item]);
        squaredChange += Math.pow(updated - weights[item], 2);
        weights[item] = updated;
      }
      if (squaredChange <= 1e-18) {
        break;
      }
    }
    return weights;
  }

  long hammingMallows(int size) {
    addUniform(size, false);
    while (evaluationsLeft > 0) {
      keepBest(size / 2);
      int[][] counts = counts();
      int[] centre = median(counts);
      double matches = IntStream.range(0, n).map(i -> counts[i][centre[i]]).sum();
      double[] law = distanceLaw(Math.max(0.25, n - matches / population.size()));
      for (int child = 0; child < size / 2 && evaluationsLeft > 0; child++) {
        int distance = take(new boolean[n + 1], k -> k < 2 ? 0 : law[k]);
        population.add(evaluated(deranged(centre, distance), false));
      }
    }
    return best;
  }

  /** By dynamic programming over the sets of items that fill the first positions. */
  private int[] median(int[][] counts) {
    int[] gain = new int[1 << n];
    int[] lastItem = new int[1 << n];
    for (int set = 1; set < 1 << n; set++) {
      gain[set] = -1;
      for (int item = 0; item < n; item++) {
        int rest = set & ~(1 << item);
        if (rest != set && gain[rest] + counts[Integer.bitCount(rest)][item] > gain[set]) {
          gain[set] = gain[rest] + counts[Integer.bitCount(rest)][item];
          lastItem[set] = item;
        }
      }
    }
    int[] centre = new int[n];
    for (int set = (1 << n) - 1; set > 0; set &= ~(1 << lastItem[set])) {
      centre[Integer.bitCount(set) - 1] = lastItem[set];
    }
    return centre;
  }

  /** The weights of the distances, at the θ that bisection finds for this mean. */
  private double[] distanceLaw(double mean) {
    double[] law = new double[n + 1];
    for (double low = 0, high = 40; high - low > 1e-4; ) {
      double theta = (low + high) / 2;
      double excess = 0;
      double derangements = 1;
      for (int k = 0; k <= n; k++) {
        law[k] = CombinatoricsUtils.binomialCoefficient(n, k) * derangements * Math.exp(-theta * k);
        excess += (k - mean) * law[k];
        derangements = (k + 1) * derangements + (k % 2 == 0 ? -1 : 1);
      }
      low = excess > 0 ? theta : low;
      high = excess > 0 ? high : theta;
    }
    return law;
  }

  private int[] deranged(int[] centre, int distance) {
    int[] positions = uniform();
    while (true) {
      int[] order = shuffled(distance);
      if (IntStream.range(0, distance).noneMatch(i -> order[i] == i)) {
        int[] child = centre.clone();
        for (int i = 0; i < distance; i++) {
          child[positions[i]] = centre[positions[order[i]]];
        }
        return child;
      }
    }
  }

  /** A roulette over the values that are not used yet. */
  private int take(boolean[] used, IntToDoubleFunction weight) {
    double[] runningTotals = new double[used.length];
    double total = 0;
    for (int value = 0; value < used.length; value++) {
      total += used[value] ? 0 : weight.applyAsDouble(value);
      runningTotals[value] = total;
    }
    double point = random.nextDouble() * total;
    int value = 0;
    while (runningTotals[value] <= point) {
      value++;
    }
    used[value] = true;
    return value;
  }

  private int[][] counts() {
    int[][] counts = new int[n][n];
    for (Solution member : population) {
      for (int position = 0; position < n; position++) {
        counts[position][member.items()[position]]++;
      }
    }
    return counts;
  }

  private void addUniform(int count, boolean inverted) {
    while (population.size() < count) {
      population.add(evaluated(uniform(), inverted));
    }
  }

  private void keepBest(int count) {
    population.sort(Comparator.comparingLong(Solution::cost));
    population.subList(count, population.size()).clear();
  }

  private Solution evaluated(int[] items, boolean inverted) {
    long cost = instance.cost(inverted ? Permutations.inverse(items) : items);
    evaluationsLeft--;
    best = Math.min(best, cost);
    Solution member = new Solution(n);
    member.set(items, cost);
    return member;
  }

  private int[] uniform() {
    return shuffled(n);
  }

  private int[] shuffled(int count) {
    int[] values = Permutations.identity(count);
    for (int i = count - 1; i > 0; i--) {
      Permutations.swap(values, i, random.nextInt(i + 1));
    }
    return values;
  }
}
