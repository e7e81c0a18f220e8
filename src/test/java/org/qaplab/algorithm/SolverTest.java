package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.BruteForce;

class SolverTest {
  private final List<String> calls = Collections.synchronizedList(new ArrayList<>());
  private final AtomicLong nanos = new AtomicLong();
  private final Solver solver =
      new Solver(
          new Algorithm() {
            @Override
            public String name() {
              return "prepared";
            }

            @Override
            public String description() {
              return "Takes a minute to prepare";
            }

            @Override
            public void prepare(Settings settings) {
              calls.add("prepare");
              nanos.addAndGet(60_000_000_000L);
            }

            @Override
            public void search(Run run, Settings settings, UniformRandomProvider random) {
              calls.add("search");
              nanos.addAndGet(500_000_000);
              run.evaluate(Permutations.identity(run.size()));
            }
          },
          Map.of());

  @Test
  void preparingIsOutsideTheClockAndTheWatcherGetsTheTime() {
    List<Object> seen = new ArrayList<>();
    Instance instance = TaillardGenerator.generate(3);
    Outcome outcome =
        solver.solve(
            instance,
            Budget.ofSeconds(1),
            1,
            (step, seconds, permutation) ->
                seen.addAll(List.of(step, seconds, BruteForce.asList(permutation.get()))),
            nanos::get);
    assertThat(calls).containsExactly("prepare", "search");
    assertThat(outcome.seconds()).isEqualTo(0.5);
    assertThat(seen).containsExactly(outcome.trace().get(0), 0.5, List.of(0, 1, 2));
  }

  @Test
  void aWarmUpPreparesAndThenRehearses() {
    solver.warmUp(TaillardGenerator.generate(10));
    assertThat(calls).startsWith("prepare");
    assertThat(Collections.frequency(calls, "search")).isGreaterThanOrEqualTo(7);
  }
}
