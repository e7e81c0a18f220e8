package org.qaplab.model.histogram;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.model.UnusedItems;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** Each sampler against the product of its conditional probabilities, counted here from scratch. */
class HistogramModelTest {
  private static final int N = 5;

  private static final List<int[]> DATA = Fixtures.draw(Permutations::setUniform, N, 9, 3);

  private static final double BIAS = 0.1;

  @ParameterizedTest
  @ValueSource(ints = {3, N})
  void theNodeHistogramFillsScatteredPositions(int length) {
    HistogramModel model = filled(new NodeHistogram(N, DATA.size(), BIAS));
    int[] template = DATA.get(0);
    List<int[]> orders = BruteForce.permutations(N);
    BruteForce.assertModel(
        N,
        (result, random) -> model.sample(template, length, result, random),
        p -> {
          double sum = 0;
          for (int[] order : orders) {
            Set<Integer> unused = BruteForce.itemsAt(template, Arrays.copyOf(order, length));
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
    BruteForce.assertModel(
        N,
        (result, random) -> model.sample(template, N - 1, result, random),
        p -> {
          double sum = 0;
          for (int kept = 0; kept < N; kept++) {
            int[] arc = IntStream.range(kept + 1, kept + N).map(i -> i % N).toArray();
            Set<Integer> unused = BruteForce.itemsAt(template, arc);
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
}
