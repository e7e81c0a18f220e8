package org.qaplab.algorithm.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;
import org.qaplab.testing.BruteForce;

class MemeticTest {
  /** Worked out from the eight ways in which three coins can fall. */
  @Test
  void crossoverHasTheLawOfItsCoins() {
    Map<List<Integer>, Double> law =
        Map.of(List.of(0, 1, 2), 2.0, List.of(0, 2, 1), 2.0, List.of(1, 2, 0), 4.0);
    BruteForce.assertSamples(
        (result, random) ->
            System.arraycopy(
                Memetic.cross(new int[] {0, 1, 2}, new int[] {1, 2, 0}, random), 0, result, 0, 3),
        3,
        child -> law.getOrDefault(BruteForce.asList(child), 0.0));
  }

  @Test
  void aTournamentTakesTheBestOfFour() {
    UniformRandomProvider random = Draws.generator(1);
    BruteForce.assertFits(
        Stream.generate(() -> Memetic.tournament(3, random))
            .limit(8100)
            .collect(Collectors.groupingBy(rank -> rank, Collectors.counting())),
        Map.of(0, 81.0 - 16, 1, 16.0 - 1, 2, 1.0));
  }

  /**
   * A second swap starts where the first ended, so it undoes it one time in three, or else makes a
   * cycle of three.
   */
  @Test
  void aShakeChainsItsSwaps() {
    int[] member = Permutations.identity(4);
    BruteForce.assertSamples(
        (result, random) -> System.arraycopy(Memetic.shaken(member, 2, random), 0, result, 0, 4),
        4,
        shaken ->
            switch (DistanceMeter.mismatches(shaken, member)) {
              case 0 -> 4;
              case 3 -> 1;
              default -> 0;
            });
  }

  @Property(tries = 8, seed = "1")
  void itCrossesReplacesAndShakesAsPublished(@ForAll long seed) {
    Spelled.assertSameRun(
        "memetic",
        Map.of("population", 4, "first-steps", 2, "child-steps", 4),
        11,
        90_000,
        seed,
        MemeticTest::plain);
  }

  private static void plain(Run run, UniformRandomProvider random) {
    int n = run.size();
    SwapTable table = run.swapTable(Permutations.uniform(n, random));
    Breakout breakout =
        new Breakout(table, n, new Breakout.Rules(0.15, 2, 250, 0.2, 0.9, 0), random);
    Solution[] members = new Solution[4];
    for (int i = 0; i < 4; i++) {
      table.jumpTo(Permutations.uniform(n, random));
      members[i] = breakout.improve(2).copy();
    }
    int children = 0;
    int shakes = 0;
    while (run.hasBudget()) {
      long record = run.bestCost();
      Arrays.sort(members, Comparator.comparingLong(Solution::cost));
      List<Solution> parents = new ArrayList<>(List.of(members));
      int[] mother = parents.remove(Memetic.tournament(4, random)).items();
      int[] father = parents.remove(Memetic.tournament(3, random)).items();
      table.jumpTo(Memetic.cross(mother, father, random));
      Solution child = breakout.improve(4).copy();
      boolean isNew = Stream.of(members).noneMatch(m -> Arrays.equals(m.items(), child.items()));
      members[3] = isNew && child.cost() < members[3].cost() ? child : members[3];
      children++;
      if (run.bestCost() == record && children == 10) {
        for (int i = 0; i < 4; i++) {
          table.jumpTo(Memetic.shaken(members[i].items(), n * (5 + shakes % 6) / 10, random));
          members[i] = breakout.improve(2).copy();
        }
        children = 0;
        shakes++;
      }
      if (run.bestCost() < record) {
        children = 0;
        shakes = 0;
      }
    }
  }
}
