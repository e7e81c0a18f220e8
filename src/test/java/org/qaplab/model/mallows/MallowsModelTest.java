package org.qaplab.model.mallows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.ulam.UlamMallows;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class MallowsModelTest {
  private static final int[] CENTRE = {3, 0, 4, 1, 2};
  private static final ThetaRange WIDE = new ThetaRange(0.001, 14);

  private static MallowsModel model(Distance distance, int[] centre, double theta) {
    if (distance == Distance.ULAM) {
      UlamMallows model = new UlamMallows(centre.length);
      model.setCentre(centre);
      model.setTheta(theta);
      return model;
    }
    StagewiseMallows model =
        new StagewiseMallows(Stages.valueOf(distance.name()), centre.length, false);
    model.setCentre(centre);
    model.setTheta(theta);
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "KENDALL, 5, 5.017700427, 1.749136737", "CAYLEY, 5, 12.344458077, 1.812847975",
        "ULAM, 5, 17.201108778, 1.662337466",
    "KENDALL, 7, 12.514999812, 2.891791681", "CAYLEY, 7, 112.417675710, 3.148869544",
        "ULAM, 7, 207.480455579, 2.816964518"
  })
  void normalisersAndMeansAtThetaOne(Distance distance, int n, double normaliser, double mean) {
    MallowsModel model = model(distance, Permutations.identity(n), 1);
    assertThat(Math.exp(model.logNormaliser(1))).isCloseTo(normaliser, within(1e-7));
    assertThat(totalProbability(model, n)).isCloseTo(1, within(1e-10));
    DoubleUnaryOperator expected =
        model instanceof UlamMallows ulam
            ? ulam::expectedDistance
            : theta -> Stages.valueOf(distance.name()).expectedDistance(n, theta);
    assertThat(WIDE.solve(expected, mean)).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "KENDALL, 0",
    "KENDALL, 0.6",
    "KENDALL, 3",
    "CAYLEY, 0",
    "CAYLEY, 0.6",
    "CAYLEY, 3",
    "ULAM, 0",
    "ULAM, 0.6",
    "ULAM, 3"
  })
  void samplesFollowTheModel(Distance distance, double theta) {
    BruteForce.assertSamples(
        model(distance, CENTRE, theta), 5, p -> Math.exp(-theta * distance.between(p, CENTRE)));
  }

  @ParameterizedTest
  @CsvSource({"KENDALL, 5.235857604", "CAYLEY, 11.834354772"})
  void theGeneralizedModelIsNormalisedAndSampled(Stages stages, double normaliser) {
    StagewiseMallows model = new StagewiseMallows(stages, 5, true);
    model.setCentre(CENTRE);
    model.setThetas(stage -> 0.5 * (stage + 1));
    assertThat(Math.exp(-model.logProbability(CENTRE))).isCloseTo(normaliser, within(1e-8));
    assertThat(totalProbability(model, 5)).isCloseTo(1, within(1e-10));
    BruteForce.assertSamples(model, 5, p -> Math.exp(model.logProbability(p)));
  }

  @ParameterizedTest
  @EnumSource(
      value = Distance.class,
      names = {"KENDALL", "CAYLEY", "ULAM"})
  void fittingRecoversCentreAndTheta(Distance distance) {
    MallowsModel truth = model(distance, CENTRE, 1.4);
    MallowsModel fitted = model(distance, Permutations.identity(5), 0);
    DistanceTable table = tableOf(distance, Fixtures.draw(truth, 5, 3000, 1));
    assertThat(table.member(fitted.fit(table, WIDE))).isEqualTo(CENTRE);
    assertThat(
            fitted instanceof UlamMallows ulam
                ? ulam.theta()
                : ((StagewiseMallows) fitted).theta(0))
        .isCloseTo(1.4, within(0.08));
  }

  @ParameterizedTest
  @EnumSource(Stages.class)
  void fittingRecoversAThetaPerStage(Stages stages) {
    StagewiseMallows truth = new StagewiseMallows(stages, 5, true);
    truth.setCentre(CENTRE);
    truth.setThetas(stage -> 2.5 - 0.5 * stage);
    StagewiseMallows fitted = new StagewiseMallows(stages, 5, true);
    fitted.fit(tableOf(stages.distance(), Fixtures.draw(truth, 5, 3000, 1)), WIDE);
    for (int stage = 0; stage < 4; stage++) {
      assertThat(fitted.theta(stage)).isCloseTo(truth.theta(stage), within(0.2));
    }
  }

  @ParameterizedTest
  @EnumSource(Stages.class)
  void emRecoversTwoClusters(Stages stages) {
    int[] first = {0, 1, 2, 3, 4, 5, 6};
    int[] second = {6, 5, 3, 4, 1, 0, 2};
    List<int[]> data = Fixtures.draw(model(stages.distance(), first, 3), 7, 1050, 1);
    data.addAll(Fixtures.draw(model(stages.distance(), second, 3), 7, 450, 2));
    MallowsMixture mixture = new MallowsMixture(stages, 7, data.size());
    DistanceTable table = tableOf(stages.distance(), data);
    int recovered = 0;
    // EM finds a local optimum, so some random starts fail.
    for (int seed = 0; seed < 10; seed++) {
      mixture.fit(table, WIDE, Draws.generator(seed));
      assertThat(mixture.weight(0) + mixture.weight(1)).isCloseTo(1, within(1e-9));
      int heavy = mixture.weight(0) > 0.5 ? 0 : 1;
      if (Arrays.equals(table.member(mixture.centreIndex(heavy)), first)
          && Arrays.equals(table.member(mixture.centreIndex(1 - heavy)), second)) {
        assertThat(mixture.weight(heavy)).isCloseTo(0.7, within(0.03));
        assertThat(mixture.component(heavy).theta(0)).isCloseTo(3, within(0.4));
        recovered++;
      }
    }
    assertThat(recovered).isGreaterThanOrEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "KENDALL, 10, 2.6, 4.4",
    "CAYLEY, 10, 4.1, 6.1",
    "KENDALL, 100, 5.0, 6.7",
    "CAYLEY, 100, 8.8, 10.8"
  })
  void derivedBoundsAreNearThePublishedOnes(Stages stages, int n, double low, double high) {
    assertThat(ThetaRange.thetaForCentre(theta -> stages.logNormaliser(n, theta), 0.5))
        .isCloseTo(low, within(0.16));
    assertThat(ThetaRange.thetaForCentre(theta -> stages.logNormaliser(n, theta), 0.9))
        .isCloseTo(high, within(0.16));
  }

  @ParameterizedTest
  @EnumSource(Distance.class)
  void spheresAreUniform(Distance distance) {
    Map<List<Integer>, Integer> distances = BruteForce.distances(distance, 5);
    for (int k : IntStream.rangeClosed(1, 11).toArray()) {
      assertThat(Spheres.exists(distance, 5, k)).isEqualTo(distances.containsValue(k));
      if (distances.containsValue(k)) {
        BruteForce.assertSamples(
            Spheres.of(distance, 5, k), 5, p -> distances.get(BruteForce.asList(p)) == k ? 1 : 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HAMMING, 343, 14",
    "CAYLEY, 343, 300",
    "KENDALL, 343, 343",
    "ULAM, 100, 14",
    "ULAM, 100, 60",
    "ULAM, 100, 82",
    "ULAM, 100, 99"
  })
  void largeSpheresHaveTheirRadius(Distance distance, int n, int k) {
    assertThat(Fixtures.draw(Spheres.of(distance, n, k), n, 50, 1))
        .allMatch(
            p ->
                Permutations.isPermutation(p, n)
                    && distance.between(p, Permutations.identity(n)) == k);
  }

  /**
   * At θ = 0 all n! permutations are equally likely, a number that outgrows a long and a double.
   */
  @ParameterizedTest
  @CsvSource({"KENDALL, 200", "CAYLEY, 200", "ULAM, 30"})
  void aLargeUniformModelIsNormalised(Distance distance, int n) {
    MallowsModel model = model(distance, Permutations.identity(n), 0);
    assertThat(model.distance()).isEqualTo(distance);
    assertThat(model.logProbability(Permutations.uniform(n, Draws.generator(1))))
        .isCloseTo(-CombinatoricsUtils.factorialLog(n), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Stages.class)
  void theMeanAtThetaZeroIsThatOfAllPermutations(Stages stages) {
    assertThat(stages.expectedDistance(5, 0))
        .isCloseTo(
            BruteForce.distances(stages.distance(), 5).values().stream()
                .collect(Collectors.averagingInt(k -> k)),
            within(1e-12));
  }

  @Test
  void aCayleyStageThatNeverMovesCountsAsMovingOnce() {
    StagewiseMallows model = new StagewiseMallows(Stages.CAYLEY, 5, true);
    model.fit(tableOf(Distance.CAYLEY, Collections.nCopies(8, CENTRE)), WIDE);
    for (int stage = 0; stage < 4; stage++) {
      assertThat(model.theta(stage)).isCloseTo(Math.log((4 - stage) * 7), within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Distance.class,
      names = {"KENDALL", "CAYLEY", "ULAM"})
  void theCentreIsTheMedianEvenIfItIsNotTheFittest(Distance distance) {
    MallowsModel model = model(distance, Permutations.identity(5), 0);
    List<int[]> set = List.of(Permutations.identity(5), CENTRE, CENTRE);
    assertThat(model.fit(tableOf(distance, set), WIDE)).isEqualTo(1);
    assertThat(model.logProbability(CENTRE)).isGreaterThan(model.logProbability(set.get(0)));
  }

  @Test
  void aNewModelIsUniform() {
    for (MallowsModel model :
        List.of(new UlamMallows(4), new StagewiseMallows(Stages.KENDALL, 4, false))) {
      BruteForce.assertSamples(model, 4, p -> 1);
    }
  }

  @ParameterizedTest
  @EnumSource(Stages.class)
  void theTermsSumToTheDistanceAndTheGeneralizedFitNamesItsCentre(Stages stages) {
    int[] identity = Permutations.identity(5);
    assertThat(stages.terms(new DistanceMeter(5), CENTRE, identity, new int[5]))
        .isEqualTo(BruteForce.distances(stages.distance(), 5).get(BruteForce.asList(CENTRE)));
    DistanceTable table = tableOf(stages.distance(), List.of(identity, CENTRE, CENTRE));
    assertThat(new StagewiseMallows(stages, 5, true).fit(table, WIDE)).isEqualTo(1);
  }

  /** The counts behind this sphere overflow a double, yet no position is special. */
  @Test
  void aLargeCayleySphereFixesEarlyAndLateItemsAlike() {
    List<int[]> samples = Fixtures.draw(Spheres.of(Distance.CAYLEY, 343, 300), 343, 400, 1);
    IntToDoubleFunction fixedFrom =
        start ->
            samples.stream()
                .collect(
                    Collectors.averagingLong(
                        p -> IntStream.range(start, start + 100).filter(i -> p[i] == i).count()));
    assertThat(fixedFrom.applyAsDouble(0))
        .isCloseTo(fixedFrom.applyAsDouble(243), withinPercentage(15));
  }

  private static DistanceTable tableOf(Distance distance, List<int[]> data) {
    DistanceTable table = new DistanceTable(distance, data.get(0).length, data.size());
    table.update(data);
    return table;
  }

  private static double totalProbability(MallowsModel model, int n) {
    return BruteForce.permutations(n).stream()
        .mapToDouble(p -> Math.exp(model.logProbability(p)))
        .sum();
  }
}
