package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Distance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.RecordingEvaluator;
import org.qaplab.testing.RecordingEvaluator.Request;

/** What a Hamming EDA asks its evaluator, against the paper's Algorithm 1. */
class HammingEdaTest {
  private static List<Request> requests(
      String name, Map<String, ?> parameters, int n, long evaluations) {
    RecordingEvaluator evaluator = new RecordingEvaluator(Fixtures.awkward(n, 1));
    evaluator.run(name, parameters, evaluations);
    return evaluator.requests();
  }

  @Test
  void theKernelsAreTheBestHalfSoFar() {
    List<Request> all = requests("hamming-kmm", Map.of("population", 9), 12, 9 + 5 * 60);
    Set<Integer> ranks = new HashSet<>();
    for (int start = 9; start < all.size(); start += 5) {
      List<List<Integer>> best =
          all.subList(0, start).stream()
              .sorted(Comparator.comparingLong(Request::cost))
              .map(Request::solution)
              .toList();
      all.subList(start, start + 5).forEach(sample -> ranks.add(best.indexOf(sample.parent())));
    }
    assertThat(ranks).containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  /** At these distances the centre is too unlikely for its exclusion to move the mean. */
  @ParameterizedTest
  @CsvSource({
    "hamming-kmm, 5.14",
    "hamming-mm-exponential, 5.14",
    "hamming-kmm-linear, 1e-6",
    "hamming-mm-linear, 1e-6"
  })
  void theMeanDistanceFollowsTheSchedule(String name, double gamma) {
    Map<String, ?> parameters = Map.of("population", 1000, "start-distance", 17, "end-distance", 9);
    List<Request> samples =
        requests(name, parameters, 20, 4000).stream().filter(r -> r.distance() > 0).toList();
    for (int start = 0; start < 3000; start += 500) {
      double delta = Math.expm1(-gamma * (1000 + start) / 4000) / Math.expm1(-gamma);
      assertThat(meanDistance(samples.subList(start, start + 500)))
          .isCloseTo(17 - 8 * delta, within(0.6));
    }
  }

  @Test
  void anEstimatedDistanceIsThatOfTheMembersButNotBelowItsEnd() {
    List<Request> all = requests("hamming-mm-estimated", Map.of("population", 1000), 10, 1500);
    int[] centre = all.get(1000).solution().stream().mapToInt(i -> i).toArray();
    double observed =
        all.subList(0, 1000).stream()
            .sorted(Comparator.comparingLong(Request::cost))
            .limit(500)
            .map(member -> member.solution().stream().mapToInt(i -> i).toArray())
            .collect(Collectors.averagingInt(p -> Distance.HAMMING.between(p, centre)));
    assertThat(meanDistance(all.subList(1001, 1501))).isCloseTo(observed, within(0.2));

    List<Request> held =
        requests("hamming-mm-estimated", Map.of("population", 2, "end-distance", 12), 20, 600);
    assertThat(meanDistance(held)).isCloseTo(12, within(0.5));
  }

  /** Twenty kernels among six permutations always hold duplicates. */
  @Test
  void aPurgeComesOncePerPeriodAndNeverAtPeriodZero() {
    List<Request> all =
        requests("hamming-kmm", Map.of("population", 40, "purge-period", 3), 3, 300);
    List<Integer> samplesBeforePurges = new ArrayList<>();
    for (int at = 40, samples = 0; at < all.size(); at++) {
      if (all.get(at).distance() > 0) {
        samples++;
      } else if (all.get(at - 1).distance() > 0) {
        samplesBeforePurges.add(samples);
      }
    }
    assertThat(samplesBeforePurges).startsWith(60, 120, 180);
    assertThat(requests("hamming-kmm", Map.of("population", 40, "purge-period", 0), 3, 300))
        .filteredOn(request -> request.distance() == 0)
        .hasSize(40);
  }

  /** The limit that docs/method.md describes. */
  @ParameterizedTest
  @ValueSource(strings = {"hamming-mm-exponential", "hamming-mm-linear"})
  void aScheduledConsensusHardlyLeavesItsStart(String name) {
    RecordingEvaluator evaluator = new RecordingEvaluator(TaillardGenerator.generate(20));
    evaluator.run(name, Map.of(), 20_000);
    List<Integer> first = evaluator.requests().get(972).parent();
    List<Integer> last = evaluator.requests().get(evaluator.requests().size() - 2).parent();
    assertThat(IntStream.range(0, 20).filter(i -> !first.get(i).equals(last.get(i))).count())
        .isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "hamming-kmm, 'Hamming Mallows kernels, exponential schedule', 100",
    "hamming-mm-linear, 'One Hamming Mallows model, linear schedule', 0"
  })
  void onlyKernelsPurgeByDefault(String name, String description, String period) {
    Solver solver = Algorithms.standard().solver(name, Map.of());
    assertThat(solver.algorithm().description()).isEqualTo(description);
    assertThat(solver.values()).containsEntry("purge-period", period);
  }

  private static double meanDistance(List<Request> requests) {
    return requests.stream().mapToInt(Request::distance).filter(k -> k > 0).average().orElseThrow();
  }
}
