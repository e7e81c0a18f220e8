package org.qaplab.algorithm.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.population.Population;
import org.qaplab.algorithm.registry.BuiltIn;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.model.network.BayesianNetwork;
import org.qaplab.model.network.BayesianNetwork.Smoothing;
import org.qaplab.model.network.NetworkStructure;
import org.qaplab.model.network.Observations;
import org.qaplab.model.ulam.UlamMallows;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.RecordingEvaluator;
import org.qaplab.testing.Suited;

/** The table of quirks in docs/algorithms.md. ElitistEdaTest follows them through whole runs. */
class QuirksTest {
  private static final Instance TAI10 = TaillardGenerator.generate(10);
  private static final Quirks TEXTBOOK = new Quirks();
  private static final Quirks PUBLISHED = new PublishedQuirks();

  private static Outcome solve(String name, boolean published, long budget) {
    return Algorithms.standard()
        .solver(name, Map.of("as-published", published))
        .solve(Suited.to(name, TAI10), Budget.ofEvaluations(budget), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "hamming-kmm, true, 10, true",
    "hamming-kmm-linear, true, 3, true",
    "hamming-kmm, true, 2, false",
    "hamming-kmm, false, 10, false",
    "hamming-kmm-estimated, true, 10, false",
    "hamming-mm-exponential, true, 10, false",
    "hamming-mm-linear, true, 10, false"
  })
  void freeSwaps(String name, boolean published, int n, boolean free) {
    RecordingEvaluator evaluator = new RecordingEvaluator(Fixtures.awkward(n, 1));
    Outcome outcome = evaluator.run(name, Map.of("as-published", published, "population", 20), 900);
    long swaps = evaluator.requests().stream().filter(request -> request.distance() == 2).count();
    assertThat(swaps).isPositive();
    assertThat(outcome.evaluations()).isEqualTo(free ? 900 + swaps : 900);
  }

  @Test
  void thePublishedKmmEvaluatesAsMuchAsTheAuthorsProgram() {
    assertThat(solve("hamming-kmm", true, 100_000).evaluations())
        .isCloseTo(250_000L, withinPercentage(3));
  }

  @ParameterizedTest
  @EnumSource(Stages.class)
  void tabulatedBoundsAreNearTheDerivedOnesAndAreNotInterpolated(Stages stages) {
    for (int n = 2; n <= 120; n++) {
      MallowsModel model = new StagewiseMallows(stages, n, false);
      ThetaRange bounds = PUBLISHED.thetaBounds(model, n);
      if (n <= 100 && n % 10 == 0) {
        ThetaRange derived = TEXTBOOK.thetaBounds(model, n);
        assertThat(Math.exp(-model.logNormaliser(derived.floor()))).isCloseTo(0.5, within(1e-6));
        assertThat(Math.exp(-model.logNormaliser(derived.ceiling()))).isCloseTo(0.9, within(1e-6));
        assertThat(bounds.floor()).isCloseTo(derived.floor(), within(0.4));
        assertThat(bounds.ceiling()).isCloseTo(derived.ceiling(), within(0.4));
      } else {
        assertThat(bounds).isEqualTo(new ThetaRange(3, 14));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 20})
  void theUlamBoundIsTenAtAnySize(int n) {
    assertThat(PUBLISHED.thetaBounds(new UlamMallows(n), n).ceiling()).isEqualTo(10);
  }

  @Test
  void theKendallMixtureBorrowsTheCayleyCeiling() {
    MallowsModel kendall = new StagewiseMallows(Stages.KENDALL, 20, true);
    assertThat(PUBLISHED.thetaBounds(kendall, 20).ceiling()).isEqualTo(5.2);
    assertThat(PUBLISHED.mixtureCeiling(kendall, 20)).isEqualTo(7.5);
    assertThat(TEXTBOOK.mixtureCeiling(kendall, 20)).isCloseTo(5.2, within(0.1));
  }

  /** Uniform permutations of five items lie at a mean Kendall distance of 5. */
  @ParameterizedTest
  @CsvSource({"5.01, 0.1, 7", "4.99, 0.1, 0.1", "1.749136737, 1, 1", "0, 7, 7"})
  void theSolverOvershootsOnlyPastUniform(double observed, double textbook, double published) {
    ThetaRange range = new ThetaRange(0.1, 7);
    DoubleUnaryOperator mean = theta -> Stages.KENDALL.expectedDistance(5, theta);
    assertThat(TEXTBOOK.estimator(range).solve(mean, observed)).isCloseTo(textbook, within(1e-6));
    assertThat(PUBLISHED.estimator(range).solve(mean, observed)).isCloseTo(published, within(1e-6));
    assertThat(PUBLISHED.estimator(range).clamp(-3)).isEqualTo(0.1);
  }

  @Test
  void discardedDuplicatesAreChargedButNotEvaluated() {
    assertThat(solve("cayley-mm", true, 20_000).evaluations()).isLessThan(10_000);
    assertThat(solve("cayley-gmm", true, 20_000).evaluations()).isEqualTo(20_000);
    assertThat(solve("kendall-mm", true, 20_000).evaluations()).isEqualTo(20_000);
  }

  @Test
  void sharedSlotsLetEighteenOfNinetyNineChildrenCompete() {
    assertThat(solve("kendall-kmm", true, 100 + 5 * 99).evaluations()).isEqualTo(100 + 5 * 18);
  }

  @Test
  void roundedSharesGiveNineEachAndTheRestToTheBest() {
    Population population = new Population(10, 100, 0);
    population.addUniform(100, Fixtures.run(TAI10, 100), Draws.generator(1));
    int[] shares = new int[10];
    PUBLISHED.shareChildren(99, population, shares, Draws.generator(1));
    assertThat(shares).containsExactly(18, 9, 9, 9, 9, 9, 9, 9, 9, 9);
  }

  /** Position 1 copies position 0, and position 2 is independent of it. */
  @Test
  void theReversedChainPrefersThePositionThatSaysLeast() {
    Observations data = new Observations(3, 4);
    data.update(
        List.of(
            new int[] {0, 0, 0}, new int[] {0, 0, 1}, new int[] {1, 1, 0}, new int[] {1, 1, 1}));
    assertThat(TEXTBOOK.mimicLinkCost().of(data, 0, 1))
        .isLessThan(TEXTBOOK.mimicLinkCost().of(data, 0, 2));
    assertThat(PUBLISHED.mimicLinkCost().of(data, 0, 2))
        .isLessThan(PUBLISHED.mimicLinkCost().of(data, 0, 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void mimicDrawsFromItsChainWithItsSmoothing(boolean published) {
    RecordingEvaluator evaluator = new RecordingEvaluator(TAI10);
    evaluator.run("mimic", Map.of("as-published", published), 199);
    UniformRandomProvider random = Draws.generator(1);
    Observations data = new Observations(10, 50);
    data.update(
        Stream.generate(() -> Permutations.uniform(10, random))
            .limit(100)
            .sorted(Comparator.comparingLong(TAI10::cost))
            .toList());
    BayesianNetwork network =
        new BayesianNetwork(10, 50, published ? Smoothing.ONE_PER_TABLE : Smoothing.ONE_PER_CELL);
    network.fit(
        data,
        NetworkStructure.chain(
            data,
            (seen, last, next) ->
                published
                    ? -seen.conditionalEntropy(last, next)
                    : seen.conditionalEntropy(next, last)));
    int[] child = new int[10];
    for (RecordingEvaluator.Request request : evaluator.requests().subList(100, 110)) {
      network.sample(child, random);
      assertThat(request.solution()).isEqualTo(BruteForce.asList(child));
    }
  }

  static Stream<String> ofOneForm() {
    return BuiltIn.all().stream().filter(Algorithm::hasOneForm).map(Algorithm::name);
  }

  @ParameterizedTest
  @MethodSource("ofOneForm")
  void anAlgorithmWithoutQuirksHasOneForm(String name) {
    assertThat(solve(name, true, 3000).trace()).isEqualTo(solve(name, false, 3000).trace());
  }
}
