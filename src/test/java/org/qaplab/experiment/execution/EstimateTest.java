package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.descriptor.Descriptor;
import org.qaplab.io.Limits;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.testing.Fixtures;

/** On a machine of four cores, whose runs take three times their stored pace. */
class EstimateTest {
  @TempDir Path folder;
  private final List<Integer> timedAtOnce = new ArrayList<>();
  private double storedSeconds;

  private Estimate estimate(String budget, int threads) {
    Path descriptor =
        Fixtures.write(
            folder, "x.yaml", "{instances: tai20a, algorithms: [umda], runs: 8, " + budget + "}");
    Experiment experiment =
        Descriptor.read(
            descriptor,
            new Descriptor.Overrides(null, Limits.SIZE),
            InstanceLibrary.standard(),
            note -> {});
    List<RunKey> runs = experiment.manifest().plannedRuns();
    storedSeconds = experiment.estimatedSeconds(runs.get(0));
    return Estimate.of(
        experiment,
        runs.size(),
        runs,
        threads,
        4,
        atOnce -> {
          timedAtOnce.add(atOnce);
          return 3;
        });
  }

  @Test
  void longWorkIsScaledToTheMachineAtTheThreadsThatWillRun() {
    Estimate two = estimate("evaluations: 1e10", 2);
    assertThat(two.seconds()).isCloseTo(4 * 3 * storedSeconds, withinPercentage(0.1));
    assertThat(two.coreSeconds()).isCloseTo(8 * 3 * storedSeconds, withinPercentage(0.1));
    Estimate tooMany = estimate("evaluations: 1e10", 100);
    assertThat(tooMany.seconds()).isCloseTo(2 * 3 * storedSeconds, withinPercentage(0.1));
    assertThat(tooMany.coreSeconds()).isEqualTo(two.coreSeconds());
    assertThat(timedAtOnce).containsExactly(2, 4);
  }

  @Test
  void shortWorkAndWorkUnderAClockNeedNoTiming() {
    assertThat(estimate("evaluations: 1000", 1).seconds())
        .isCloseTo(8 * storedSeconds, withinPercentage(0.1));
    assertThat(estimate("time-limit: 1000", 8).seconds()).isEqualTo(1000);
    assertThat(timedAtOnce).isEmpty();
  }
}
