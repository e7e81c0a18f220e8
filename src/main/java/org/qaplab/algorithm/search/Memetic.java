package org.qaplab.algorithm.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Solution;

/**
 * The memetic algorithm BMA (Benlic and Hao, 2015): uniform crossover around breakout local search.
 */
public final class Memetic implements BuiltInAlgorithm {
  private static final Parameter POPULATION =
      Parameter.integer("population", "10", 2, 1000, "solutions in the population");
  private static final Parameter FIRST_STEPS =
      Parameter.integer(
          "first-steps",
          "5000",
          1,
          Integer.MAX_VALUE,
          "local search steps for a new or shaken member");
  private static final Parameter CHILD_STEPS =
      Parameter.integer(
          "child-steps", "10000", 1, Integer.MAX_VALUE, "local search steps for a child");
  private static final Breakout.Rules INNER_SEARCH =
      new Breakout.Rules(
          /* jump= */ 0.15,
          /* leastJump= */ 2,
          /* patience= */ 250,
          /* strongJump= */ 0.2,
          /* tenure= */ 0.9,
          /* oldestShare= */ 0);
  private static final int TOURNAMENT = 4;
  private static final int CHILDREN_BEFORE_SHAKE = 10;
  private static final int SHAKE_LEVELS = 6;
  private static final int FREE = -1;

  @Override
  public String name() {
    return "memetic";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Benlic and Hao's memetic algorithm BMA";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(POPULATION, FIRST_STEPS, CHILD_STEPS);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    SwapTable table = run.swapTable(Permutations.uniform(n, random));
    Breakout breakout = new Breakout(table, n, INNER_SEARCH, random);
    BiFunction<int[], Parameter, Solution> improved =
        (start, steps) -> {
          table.jumpTo(start);
          return breakout.improve(settings.integer(steps)).copy();
        };
    List<Solution> members = new ArrayList<>();
    while (members.size() < settings.integer(POPULATION)) {
      members.add(improved.apply(Permutations.uniform(n, random), FIRST_STEPS));
    }
    int fruitless = 0;
    int shakeLevel = 0;
    while (run.hasBudget()) {
      long bestBefore = run.bestCost();
      members.sort(Comparator.comparingLong(Solution::cost));
      int first = tournament(members.size(), random);
      int second = tournament(members.size() - 1, random);
      Solution child =
          improved.apply(
              cross(
                  members.get(first).items(),
                  members.get(second < first ? second : second + 1).items(),
                  random),
              CHILD_STEPS);
      if (child.cost() < members.get(members.size() - 1).cost()
          && members.stream().noneMatch(member -> Arrays.equals(member.items(), child.items()))) {
        members.set(members.size() - 1, child);
      }
      if (++fruitless >= CHILDREN_BEFORE_SHAKE && run.bestCost() == bestBefore) {
        int swaps = n * (5 + shakeLevel) / 10;
        members.replaceAll(
            member -> improved.apply(shaken(member.items(), swaps, random), FIRST_STEPS));
        fruitless = 0;
        shakeLevel = (shakeLevel + 1) % SHAKE_LEVELS;
      }
      if (run.bestCost() < bestBefore) {
        fruitless = 0;
        shakeLevel = 0;
      }
    }
  }

  /** The best rank among a few that are drawn. */
  static int tournament(int ranks, UniformRandomProvider random) {
    int best = ranks;
    for (int drawn = 0; drawn < TOURNAMENT; drawn++) {
      best = Math.min(best, Draws.below(ranks, random));
    }
    return best;
  }

  /** Each position takes a parent's item if that is unused. The items left over are scattered. */
  static int[] cross(int[] first, int[] second, UniformRandomProvider random) {
    int n = first.length;
    int[] child = new int[n];
    boolean[] used = new boolean[n];
    for (int i = 0; i < n; i++) {
      child[i] =
          random.nextBoolean() && !used[first[i]] ? first[i] : used[second[i]] ? FREE : second[i];
      if (child[i] != FREE) {
        used[child[i]] = true;
      }
    }
    PrimitiveIterator.OfInt leftOver =
        Arrays.stream(Permutations.uniform(n, random)).filter(item -> !used[item]).iterator();
    Arrays.setAll(child, i -> child[i] == FREE ? leftOver.nextInt() : child[i]);
    return child;
  }

  /** Each swap starts where the one before ended. */
  static int[] shaken(int[] member, int swaps, UniformRandomProvider random) {
    int[] items = member.clone();
    for (int swap = 0, at = Draws.below(items.length, random); swap < swaps; swap++) {
      int next = Draws.otherThan(at, items.length, random);
      Permutations.swap(items, at, next);
      at = next;
    }
    return items;
  }
}
