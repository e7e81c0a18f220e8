package org.qaplab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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

/** Each sampler against the product of its conditional probabilities, counted here from scratch. */
class CountModelTest {
  private static final int N = 5;
  private static final List<int[]> DATA = MallowsModelTest.draw(Permutations::setUniform, N, 9, 3);
  private static final double BIAS = 0.1;

  private static Set<Integer> itemsAt(int[] permutation, int[] positions) {
    return Arrays.stream(positions)
        .mapToObj(i -> permutation[i])
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Observations observed(List<int[]> data) {
    Observations observations = new Observations(data.get(0).length, data.size());
    observations.update(data);
    return observations;
  }

  private static void assertModel(Sampler sampler, ToDoubleFunction<int[]> probability) {
    assertThat(BruteForce.permutations(N).stream().mapToDouble(probability).sum())
        .isCloseTo(1, within(1e-9));
    BruteForce.assertSamples(sampler, N, probability);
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
    network.fit(observed(DATA), structure);
    assertModel(
        network,
        p -> {
          Set<Integer> unused = itemsAt(p, structure.order());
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

  @ParameterizedTest
  @ValueSource(ints = {3, N})
  void theNodeHistogramFillsScatteredPositions(int length) {
    HistogramModel model = filled(new NodeHistogram(N, DATA.size(), BIAS));
    int[] template = DATA.get(0);
    List<int[]> orders = BruteForce.permutations(N);
    assertModel(
        (result, random) -> model.sample(template, length, result, random),
        p -> {
          double sum = 0;
          for (int[] order : orders) {
            Set<Integer> unused = itemsAt(template, Arrays.copyOf(order, length));
            double probability =
                Arrays.stream(order, length, N).allMatch(i -> p[i] == template[i]) ? 1 : 0;
            for (int i : Arrays.copyOf(order, length)) {
              probability *=
                  BruteForce.chance(
                      p[i],
                      unused,
                      v ->
                          BIAS * DATA.size() / N
                              + (double) DATA.stream().filter(s -> s[i] == v).count());
            }
            sum += probability;
          }
          return sum / orders.size();
        });
  }

  @Test
  void aLongRowIsDrawnByRejectionWithTheSameLaw() {
    Histogram histogram = new Histogram(30, 40, 0.5);
    IntStream.range(0, 40).forEach(slot -> histogram.observe(1, slot, slot * slot % 30));
    UnusedItems unused = new UnusedItems(30);
    IntStream.range(5, 25).forEach(unused::add);
    UniformRandomProvider random = Draws.generator(1);
    BruteForce.assertFits(
        Stream.generate(() -> histogram.draw(1, unused, random))
            .limit(100_000)
            .collect(Collectors.groupingBy(item -> item, Collectors.counting())),
        IntStream.range(5, 25)
            .boxed()
            .collect(
                Collectors.toMap(
                    item -> item,
                    item ->
                        0.5
                            + (double)
                                IntStream.range(0, 40)
                                    .filter(slot -> slot * slot % 30 == item)
                                    .count())));
  }

  @Test
  void theEdgeHistogramFillsAnArc() {
    HistogramModel model = filled(new EdgeHistogram(N, DATA.size(), BIAS));
    int[] template = DATA.get(0);
    assertModel(
        (result, random) -> model.sample(template, N - 1, result, random),
        p -> {
          double sum = 0;
          for (int kept = 0; kept < N; kept++) {
            int[] arc = IntStream.range(kept + 1, kept + N).map(i -> i % N).toArray();
            Set<Integer> unused = itemsAt(template, arc);
            double probability = 1;
            for (int i : arc) {
              probability *=
                  BruteForce.chance(
                      p[i],
                      unused,
                      v -> BIAS * 2 * DATA.size() / (N - 1) + neighbours(p[(i + N - 1) % N], v));
            }
            sum += probability / N;
          }
          return sum;
        });
  }

  private static double neighbours(int u, int v) {
    return (double)
        DATA.stream()
            .map(BruteForce::asList)
            .filter(s -> Set.of(1, N - 1).contains(Math.abs(s.indexOf(u) - s.indexOf(v))))
            .count();
  }

  /** Every member is replaced once, so the counts must also forget. */
  private static HistogramModel filled(HistogramModel model) {
    for (int member = 0; member < DATA.size(); member++) {
      model.setMember(member, Permutations.identity(N));
      model.setMember(member, DATA.get(member));
    }
    return model;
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
        BicSearch.learn(observed(MallowsModelTest.draw(Permutations::setUniform, 3, 2000, 1)));
    assertThat(Arrays.stream(structure.order()).map(i -> structure.parents(i).length))
        .containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30, 100})
  void noArcCanPayAtThePapersSampleSize(int n) {
    assertThat(
            BicSearch.anArcCanPay(
                observed(MallowsModelTest.draw(Permutations::setUniform, n, 5 * n, 1))))
        .isFalse();
  }
}
