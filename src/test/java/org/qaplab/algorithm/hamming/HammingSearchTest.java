package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Budget;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.evaluation.Evaluators;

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
}
