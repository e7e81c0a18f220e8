package org.qaplab.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** Each sampler against the product of its conditional probabilities, counted here from scratch. */
class NetworkModelTest {
  private static final int N = 5;
  private static final List<int[]> DATA = Fixtures.draw(Permutations::setUniform, N, 9, 3);

  private static Observations observed(List<int[]> data) {
    Observations observations = new Observations(data.get(0).length, data.size());
    observations.update(data);
    return observations;
  }

  static Stream<Arguments> networks() {
    NetworkStructure twoParents =
        new NetworkStructure(new int[] {4, 1, 0, 2, 3}, new int[][] {{1, 4}, {4}, {}, {0, 2}, {}});
    return Stream.of(
            NetworkStructure.independent(observed(DATA)),
            NetworkStructure.chain(observed(DATA), NetworkStructure.CONDITIONAL_ENTROPY),
            twoParents)
        .flatMap(
            structure ->
                Arrays.stream(BayesianNetwork.Smoothing.values())
                    .map(s -> Arguments.of(structure, s)));
  }

  @ParameterizedTest
  @MethodSource("networks")
  void networksSampleTheirTables(NetworkStructure structure, BayesianNetwork.Smoothing smoothing) {
    BayesianNetwork network = new BayesianNetwork(N, DATA.size(), smoothing);
    // Nothing of an earlier fit may remain.
    Observations earlier = observed(Fixtures.draw(Permutations::setUniform, N, DATA.size(), 4));
    network.fit(earlier, structure);
    network.fit(earlier, NetworkStructure.chain(earlier, NetworkStructure.CONDITIONAL_ENTROPY));
    network.fit(observed(DATA), structure);
    BruteForce.assertModel(
        N,
        network,
        p -> {
          Set<Integer> unused = BruteForce.itemsAt(p, structure.order());
          double probability = 1;
          for (int i : structure.order()) {
            int[] parents = structure.parents(i);
            double pseudo =
                smoothing == BayesianNetwork.Smoothing.ONE_PER_CELL
                    ? 1
                    : Math.pow(N, -1 - parents.length);
            probability *=
                BruteForce.chance(
                    p[i],
                    unused,
                    v ->
                        pseudo
                            + (double)
                                DATA.stream()
                                    .filter(
                                        s ->
                                            s[i] == v
                                                && Arrays.stream(parents)
                                                    .allMatch(j -> s[j] == p[j]))
                                    .count());
          }
          return probability;
        });
  }

  /** Position 2 copies position 0; position 1 is independent of both. */
  private static List<int[]> withOneDependency(int count) {
    UniformRandomProvider random = Draws.generator(1);
    return Stream.generate(() -> random.nextInt(3))
        .limit(count)
        .map(x -> new int[] {x, random.nextInt(4), x, 3})
        .toList();
  }

  @Test
  void theChainFollowsADependency() {
    NetworkStructure chain =
        NetworkStructure.chain(
            observed(withOneDependency(300)), NetworkStructure.CONDITIONAL_ENTROPY);
    assertThat(chain.order()).containsExactly(3, 0, 2, 1);
  }

  @Test
  void bicAddsExactlyTheArcThatPays() {
    NetworkStructure structure = BicSearch.learn(observed(withOneDependency(300)));
    assertThat(IntStream.range(0, 4).mapToObj(i -> BruteForce.asList(structure.parents(i))))
        .containsExactly(List.of(2), List.of(), List.of(), List.of());
    assertThat(BruteForce.asList(structure.order())).containsSubsequence(2, 0);
  }

  @Test
  void bicFindsSeveralParentsInRealPermutations() {
    // In a uniform permutation of three, any two positions decide the third.
    NetworkStructure structure =
        BicSearch.learn(observed(Fixtures.draw(Permutations::setUniform, 3, 2000, 1)));
    assertThat(Arrays.stream(structure.order()).map(i -> structure.parents(i).length))
        .containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30, 100})
  void noArcCanPayAtThePapersSampleSize(int n) {
    assertThat(
            BicSearch.anArcCanPay(observed(Fixtures.draw(Permutations::setUniform, n, 5 * n, 1))))
        .isFalse();
  }
}
