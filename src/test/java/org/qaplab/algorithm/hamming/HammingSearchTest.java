package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.evaluation.PaperEvaluator;
import org.qaplab.testing.Fixtures;

class HammingSearchTest {

  @Test
  void aSampleAllocatesNothing() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Instance instance = TaillardGenerator.generate(20);
    Function<Long, Long> allocated =
        budget -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          InstrumentedKmm.run(
              instance,
              Evaluators.scalar(instance),
              Budget.ofEvaluations(budget),
              1,
              PhaseClock.NONE);
          return threads.getCurrentThreadAllocatedBytes() - before;
        };
    long shortRun = allocated.apply(100_000L);
    assertThat(allocated.apply(400_000L) - shortRun).isLessThan(30_000);
  }

  @Test
  void theClockHearsOfEachPhaseOfEachGeneration() {
    Instance instance = TaillardGenerator.generate(10);
    List<Phase> phases = new ArrayList<>();
    InstrumentedKmm.run(
        instance, Evaluators.scalar(instance), Budget.ofEvaluations(2 * 972), 1, phases::add);
    assertThat(phases)
        .hasToString(
            "[THETA, SAMPLING, EVALUATION, SELECTION, THETA, SAMPLING, EVALUATION, SELECTION]");
  }

  /** Bounds and whole generations at once, against one exact cost at a time. Both have purges. */
  @ParameterizedTest
  @CsvSource({"40, 99", "40, 9000", "70, 99", "70, 9000"})
  void theFastestWayGivesTheRunOfTheScalarTwin(int n, long largest) {
    UniformRandomProvider random = Draws.generator(n);
    long[][] flows = Fixtures.matrix(n, 0, largest, false, random);
    for (long[] row : flows) {
      Arrays.setAll(row, j -> row[j] * row[j] / largest * row[j] / largest);
    }
    Instance instance = Instance.of("x", Fixtures.matrix(n, 0, largest / 5, true, random), flows);
    Budget budget = Budget.ofEvaluations(150_001);
    Outcome fast =
        InstrumentedKmm.run(instance, Evaluators.fastest(instance), budget, 1, PhaseClock.NONE);
    Outcome plain =
        InstrumentedKmm.run(instance, Evaluators.scalar(instance), budget, 1, PhaseClock.NONE);
    assertThat(fast).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(plain);
  }

  @Test
  void thePapersWayOfEvaluatingGivesTheSameRun() {
    Instance instance = Fixtures.awkward(12, 1);
    Budget budget = Budget.ofEvaluations(9000);
    Outcome plain =
        Algorithms.standard().solver("hamming-kmm", Map.of()).solve(instance, budget, 4);
    Outcome papers =
        InstrumentedKmm.run(instance, new PaperEvaluator(instance), budget, 4, PhaseClock.NONE);
    assertThat(papers.trace()).isEqualTo(plain.trace());
  }
}
