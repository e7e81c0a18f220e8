package org.qaplab.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.execution.Merger;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class TimedTraceTest extends SmallExperiment {
  private static final RunKey FIRST = new RunKey("random-search", "tai10a", 1);

  private void runTimed(Path target, String shard) {
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [tai10a]\nalgorithms: [random-search]\nruns: 2\ntime-limit: 60\nevaluations: 500");
    runInto(target, "--shard", shard);
  }

  private static Map<RunKey, TimedTrace> tracesIn(Path path) {
    Map<RunKey, TimedTrace> traces = new HashMap<>();
    new ResultFolder(path)
        .forEachTimedTrace((run, trace) -> assertThat(traces.put(run.key(), trace)).isNull());
    return traces;
  }

  @Test
  void everyImprovementHasItsTimeAndAMergeCarriesIt() {
    Map<RunKey, TimedTrace> ofShards = new HashMap<>();
    for (String shard : List.of("1", "2")) {
      runTimed(out.resolve("shards/" + shard + "-of-2"), shard + "/2");
      ofShards.putAll(tracesIn(out.resolve("shards/" + shard + "-of-2")));
    }
    Merger.merge(List.of(out), out, note -> {});
    assertThat(tracesIn(out)).hasSize(2).isEqualTo(ofShards);
    new ResultFolder(out)
        .forEachTimedTrace(
            (run, trace) ->
                assertThat(trace.seconds())
                    .hasSameSizeAs(trace.steps())
                    .isSorted()
                    .allMatch(seconds -> seconds > 0 && seconds <= run.seconds() + 1e-4));
  }

  @Test
  void whatAKilledAttemptLeftIsPassedOver() {
    runTimed(out, "1/2");
    Map<RunKey, TimedTrace> whole = tracesIn(out);
    long cost = new ResultFolder(out).runs().get(FIRST).cost();
    for (String file : List.of("traces.csv", "times.csv")) {
      edit(
          out.resolve(file),
          text ->
              text.replaceFirst("\n", "\nrandom-search,tai10a,1,1:" + cost + "\n") + "random-se");
    }
    assertThat(tracesIn(out)).isEqualTo(whole);
    edit(out.resolve("times.csv"), text -> text + "arch,tai10a,1,0.5:" + cost + "\n");
    assertThat(tracesIn(out).get(FIRST).seconds()).isEmpty();
    edit(out.resolve("times.csv"), text -> text.replace("0.5:", "soon:"));
    Cli.run("verify", out).assertRefused("times.csv, line 4");
  }

  @Test
  void withoutATimeLimitNoTimesAreStored() {
    runInto(out, "--shard", "1/9");
    assertThat(out.resolve("times.csv")).doesNotExist();
    assertThat(tracesIn(out).values()).isNotEmpty().allMatch(trace -> trace.seconds().isEmpty());
  }
}
