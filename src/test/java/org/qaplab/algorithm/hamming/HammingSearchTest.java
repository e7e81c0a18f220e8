package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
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
