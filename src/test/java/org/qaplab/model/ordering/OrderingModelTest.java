package org.qaplab.model.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class OrderingModelTest {
  @Test
  void aFitOfOneStepIsHuntersFirstUpdate() {
    PlackettLuce model = new PlackettLuce(3, 1);
    model.fit(List.of(new int[] {0, 1, 2}, new int[] {0, 2, 1}));
    // Wins over exposure: 2 / (2/3) for item 0, and 1 / (2/3 + 1) for each of the others.
    assertThat(model.weight(0)).isCloseTo(3 / 4.2, within(1e-12));
  }

  @Test
  void plackettLuceFindsTheKnownMaximum() {
    PlackettLuce model = new PlackettLuce(3);
    model.fit(
        List.of(
            new int[] {0, 1, 2}, new int[] {0, 2, 1}, new int[] {1, 0, 2}, new int[] {2, 0, 1}));
    assertThat(new double[] {model.weight(0), model.weight(1), model.weight(2)})
        .containsExactly(new double[] {0.618033989, 0.190983006, 0.190983006}, within(1e-7));
  }

  @Test
  void plackettLuceIsNormalisedSampledAndRecovered() {
    PlackettLuce model = new PlackettLuce(5);
    StagewiseMallows source = new StagewiseMallows(Stages.KENDALL, 5, false);
    source.setTheta(0.7);
    model.fit(Fixtures.draw(source, 5, 40, 1));
    assertThat(
            BruteForce.permutations(5).stream()
                .mapToDouble(p -> Math.exp(model.logProbability(p)))
                .sum())
        .isCloseTo(1, within(1e-12));
    BruteForce.assertSamples(model, 5, p -> Math.exp(model.logProbability(p)));
    PlackettLuce refitted = new PlackettLuce(5);
    refitted.fit(Fixtures.draw(model, 5, 10_000, 2));
    for (int item = 0; item < 5; item++) {
      assertThat(refitted.weight(item)).isCloseTo(model.weight(item), withinPercentage(6));
    }
  }

  @Test
  void randomKeysOrderItemsByNormalKeys() {
    RandomKeys model = new RandomKeys(3);
    model.fit(List.of(new int[] {2, 1, 0}), 9);
    model.fit(
        List.of(new int[] {0, 1, 2}, new int[] {0, 2, 1}, new int[] {0, 1, 2}, new int[] {1, 0, 2}),
        0.4);
    assertThat(List.of(model.mean(0), model.mean(1), model.mean(2)))
        .containsExactly(0.125, 0.5, 0.875);
    // Integrates over the middle key: the first must lie below it, and the last above.
    ToDoubleFunction<int[]> probability =
        p -> {
          IntFunction<NormalDistribution> key =
              place -> new NormalDistribution(model.mean(p[place]), 0.4);
          return IntStream.range(-3000, 4000)
              .mapToDouble(step -> step / 1000.0)
              .map(
                  x ->
                      key.apply(0).cumulativeProbability(x)
                          * key.apply(1).density(x)
                          * (1 - key.apply(2).cumulativeProbability(x))
                          / 1000)
              .sum();
        };
    assertThat(BruteForce.permutations(3).stream().mapToDouble(probability).sum())
        .isCloseTo(1, within(1e-6));
    BruteForce.assertSamples(model, 3, probability);
  }

  @Test
  void plackettLuceCountsCopiesWhereverTheyStandAndForgetsItsLastFit() {
    int[] common = {0, 1};
    int[] rare = {1, 0};
    PlackettLuce model = new PlackettLuce(2);
    assertThat(model.weight(0)).isEqualTo(0.5);
    model.fit(List.of(rare, rare));
    model.fit(List.of(common, common, rare, common));
    assertThat(model.weight(0)).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void keysAreSortedWhateverTheirPlaces() {
    UniformRandomProvider random = Draws.generator(1);
    KeySort sorter = new KeySort(30);
    int[] sorted = new int[30];
    for (double spread : new double[] {0, 1, 5}) {
      double[] keys = random.doubles(30, -0.5, 1).toArray();
      IntStream.range(0, 30).forEach(item -> sorter.setKey(item, keys[item], spread * keys[item]));
      sorter.sort(Permutations.uniform(30, random), sorted);
      assertThat(Permutations.isPermutation(sorted, 30)).isTrue();
      assertThat(Arrays.stream(sorted).mapToDouble(item -> keys[item]).toArray()).isSorted();
    }
  }
}
