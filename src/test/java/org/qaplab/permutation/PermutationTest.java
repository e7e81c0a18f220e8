package org.qaplab.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.testing.BruteForce;

class PermutationTest {
  @ParameterizedTest
  @EnumSource(Distance.class)
  void distancesAreThoseOfABreadthFirstSearch(Distance distance) {
    Map<List<Integer>, Integer> expected = BruteForce.distances(distance, 6);
    int[] centre = {3, 0, 5, 1, 4, 2};
    for (int[] step : BruteForce.permutations(6)) {
      int[] moved = Arrays.stream(centre).map(item -> step[item]).toArray();
      assertThat(distance.between(moved, centre)).isEqualTo(expected.get(BruteForce.asList(step)));
      assertThat(distance.between(centre, moved)).isEqualTo(distance.between(moved, centre));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128, 129, 343})
  void kendallCountsInversionsAcrossWords(int n) {
    int[] p = Permutations.uniform(n, Draws.generator(n));
    long inversions =
        IntStream.range(0, n * n).filter(at -> at / n < at % n && p[at / n] > p[at % n]).count();
    assertThat(Distance.KENDALL.between(p, Permutations.identity(n))).isEqualTo(inversions);
  }

  @Test
  void stagewiseTermsOfAKnownPermutation() {
    int[] p = {2, 4, 1, 3, 0};
    int[] terms = new int[5];
    DistanceMeter meter = new DistanceMeter(5);
    meter.kendallTerms(p, Permutations.identity(5), terms);
    assertThat(terms).containsExactly(2, 3, 1, 1, 0);
    meter.cayleyTerms(p, Permutations.identity(5), terms);
    assertThat(terms).containsExactly(1, 1, 1, 0, 0);
  }

  @Test
  void shufflesAreUniform() {
    BruteForce.assertSamples(Permutations::setUniform, 5, p -> 1);
  }

  @Property(tries = 200, seed = "1")
  void assignmentsAreOptimal(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    int[][] gain = new int[n][];
    Arrays.setAll(gain, row -> random.ints(n, 0, 9).toArray());
    ToIntFunction<int[]> total = p -> IntStream.range(0, n).map(row -> gain[row][p[row]]).sum();
    int[] found = new int[n];
    new LinearAssignment(n).maximise(gain, found);
    assertThat(Permutations.isPermutation(found, n)).isTrue();
    assertThat(total.applyAsInt(found))
        .isEqualTo(BruteForce.permutations(n).stream().mapToInt(total).max().orElseThrow());
  }
}
