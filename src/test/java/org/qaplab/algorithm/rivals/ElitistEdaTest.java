package org.qaplab.algorithm.rivals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.published.Quirks;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.mallows.MallowsMixture;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.model.ordering.PlackettLuce;
import org.qaplab.model.ulam.UlamMallows;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/** The EDAs of Table 2 against the manual, in whole runs. The models have tests of their own. */
class ElitistEdaTest {
  private static final int N = PlainElitistEda.N;

  private final PlainElitistEda plain = new PlainElitistEda();

  /** The bounds are those of n = 10; an empty one is derived from the centre's probability. */
  @ParameterizedTest
  @CsvSource({
    "kendall-mm, KENDALL, false, , -1",
    "kendall-mm, KENDALL, true, 4.4, -1",
    "kendall-gmm, KENDALL, true, 4.4, -1",
    "cayley-mm, CAYLEY, false, , -1",
    "cayley-mm, CAYLEY, true, 6.1, -1",
    "cayley-gmm, CAYLEY, false, , -1",
    "cayley-gmm, CAYLEY, true, 6.1, -1",
    "ulam-mm, ULAM, false, , -1",
    "ulam-mm, ULAM, true, 10, -1",
    "ulam-mm, ULAM, true, 3, 3",
    "kendall-mm, KENDALL, false, 0, 0"
  })
  void oneModel(String name, Distance distance, boolean published, Double upper, double maxTheta) {
    MallowsModel model =
        distance == Distance.ULAM
            ? new UlamMallows(N)
            : new StagewiseMallows(Stages.valueOf(distance.name()), N, name.endsWith("gmm"));
    double ceiling = upper != null ? upper : ThetaRange.thetaForCentre(model::logNormaliser, 0.9);
    boolean discards = published && name.equals("cayley-mm");
    plain.assertSameRunAs(
        name,
        Map.of("as-published", published, "max-theta", maxTheta),
        N,
        (selected, children, stagnant) -> {
          model.fit(table(distance, selected), estimator(published, stagnant, ceiling));
          return inSharedSlots(
              List.of(plain.draw(model, children)), discards ? selected : List.of());
        });
  }

  @ParameterizedTest
  @CsvSource({"kendall-kmm, KENDALL", "cayley-kmm, CAYLEY"})
  void kernels(String name, Stages stages) {
    StagewiseMallows model = new StagewiseMallows(stages, N, false);
    double low = ThetaRange.thetaForCentre(model::logNormaliser, 0.5);
    double high = ThetaRange.thetaForCentre(model::logNormaliser, 0.9);
    plain.assertSameRunAs(
        name,
        Map.of(),
        N,
        (selected, children, stagnant) -> {
          model.setTheta(Math.min(high, low + 0.05 * stagnant));
          int[] shares = new int[N];
          IntStream.range(0, children).forEach(child -> shares[Draws.below(N, plain.random())]++);
          return concatenated(aroundEach(selected, model, rank -> shares[rank]));
        });
  }

  @ParameterizedTest
  @CsvSource({"kendall-kmm, KENDALL, 2.6, 4.4", "cayley-kmm, CAYLEY, 4.1, 6.1"})
  void publishedKernels(String name, Stages stages, double low, double high) {
    StagewiseMallows model = new StagewiseMallows(stages, N, false);
    plain.assertSameRunAs(
        name,
        Map.of("as-published", true),
        N,
        (selected, children, stagnant) -> {
          model.setTheta(Math.min(high, low + 0.05 * stagnant));
          return inSharedSlots(
              aroundEach(selected, model, rank -> rank == 0 ? N + 8 : 9),
              stages == Stages.CAYLEY ? selected : List.of());
        });
  }

  /** As published, both have the Cayley ceiling of 6.1. */
  @ParameterizedTest
  @CsvSource({
    "kendall-mgmm, KENDALL, false",
    "kendall-mgmm, KENDALL, true",
    "cayley-mgmm, CAYLEY, false",
    "cayley-mgmm, CAYLEY, true"
  })
  void mixtures(String name, Stages stages, boolean published) {
    MallowsMixture mixture = new MallowsMixture(stages, N, 5 * N);
    double ceiling =
        published ? 6.1 : ThetaRange.thetaForCentre(theta -> stages.logNormaliser(N, theta), 0.9);
    plain.assertSameRunAs(
        name,
        Map.of("as-published", published),
        5 * N,
        (selected, children, stagnant) -> {
          mixture.fit(
              table(stages.distance(), selected),
              estimator(published, stagnant, ceiling),
              plain.random());
          int first = (int) (children * mixture.weight(0) + plain.random().nextDouble());
          List<List<int[]>> broods =
              List.of(
                  plain.draw(mixture.component(0), first),
                  plain.draw(mixture.component(1), children - first));
          return published ? inSharedSlots(broods, List.of()) : concatenated(broods);
        });
  }

  @Test
  void plackettLuce() {
    PlackettLuce model = new PlackettLuce(N);
    plain.assertSameRunAs(
        "plackett-luce",
        Map.of(),
        N - 1,
        (selected, children, stagnant) -> {
          model.fit(concatenated(List.of(selected, plain.draw(Permutations::setUniform, 1))));
          return plain.draw(model, children);
        });
  }

  private List<List<int[]>> aroundEach(
      List<int[]> kernels, StagewiseMallows model, IntUnaryOperator shareOfRank) {
    List<List<int[]>> broods = new ArrayList<>();
    for (int[] kernel : kernels) {
      model.setCentre(kernel);
      broods.add(plain.draw(model, shareOfRank.applyAsInt(broods.size())));
    }
    return broods;
  }

  private static List<int[]> concatenated(List<List<int[]>> broods) {
    return broods.stream().flatMap(List::stream).toList();
  }

  /** Each brood is written over the one before. A discarded child overwrites nothing. */
  private static List<int[]> inSharedSlots(List<List<int[]>> broods, List<int[]> discarded) {
    Map<Integer, int[]> slots = new TreeMap<>();
    for (List<int[]> brood : broods) {
      for (int slot = 0; slot < brood.size(); slot++) {
        int[] child = brood.get(slot);
        if (discarded.stream().noneMatch(member -> Arrays.equals(member, child))) {
          slots.put(slot, child);
        }
      }
    }
    return List.copyOf(slots.values());
  }

  private static DistanceTable table(Distance distance, List<int[]> selected) {
    DistanceTable table = new DistanceTable(distance, N, selected.size());
    table.update(selected);
    return table;
  }

  private static ThetaEstimator estimator(boolean published, int stagnant, double ceiling) {
    Settings form =
        Algorithms.standard().solver("umda", Map.of("as-published", published)).settings(N);
    return Quirks.of(form)
        .estimator(new ThetaRange(Math.min(ceiling, 0.001 + 0.1 * stagnant), ceiling));
  }
}
