package org.qaplab.algorithm.search;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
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
}
