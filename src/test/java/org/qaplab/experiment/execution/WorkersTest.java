package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SamplePlugIns;

class WorkersTest {
  private final List<String> notes = new CopyOnWriteArrayList<>();

  /** Claims some memory, and runs out of it when more than {@code room} runs are going. */
  private static final class Hungry extends SamplePlugIns.Mine {
    private final long claimed;
    private final int room;
    private final AtomicInteger going = new AtomicInteger();

    Hungry(long claimed, int room) {
      this.claimed = claimed;
      this.room = room;
    }

    @Override
    public long bytesPerRun(Settings settings) {
      return claimed;
    }

    @Override
    public void search(Run run, Settings settings, UniformRandomProvider random) {
      try {
        if (going.incrementAndGet() > room) {
          throw new OutOfMemoryError("Java heap space");
        }
        LockSupport.parkNanos(30_000_000);
        super.search(run, settings, random);
      } finally {
        going.decrementAndGet();
      }
    }
  }

  private static Experiment sixRuns(Algorithm algorithm, @Nullable Double timeLimit) {
    Instance instance = Fixtures.awkward(5, 1);
    Solver solver = new Solver(algorithm, Map.of());
    Manifest manifest =
        new Manifest(
            1,
            "x",
            1,
            "10",
            timeLimit,
            List.of(AlgorithmEntry.of("mine", solver)),
            List.of(InstanceEntry.of(instance)),
            List.of(new Manifest.Block(List.of("mine"), List.of("awkward"), 6)),
            List.of(),
            Map.of(),
            List.of());
    return new Experiment(manifest, Map.of("awkward", instance), Map.of("mine", solver));
  }

  private List<Attempt> sixRunsOnFourThreads(Hungry algorithm) {
    Experiment experiment = sixRuns(algorithm, null);
    List<Attempt> attempts = new ArrayList<>();
    new Workers(experiment, experiment.manifest().plannedRuns(), 4, notes::add)
        .attemptAll(Path.of("unused"), (key, attempt) -> attempts.add(attempt));
    assertThat(attempts).hasSize(6);
    return attempts;
  }

  @Test
  void runsThatClaimMuchMemoryTakeTurns() {
    assertThat(sixRunsOnFourThreads(new Hungry(Runtime.getRuntime().maxMemory() / 2, 1)))
        .hasOnlyElementsOfType(Attempt.Finished.class);
    assertThat(notes).singleElement().asString().contains("memory allows 1 run at a time", "-Xmx");
  }

  @Test
  void aRunThatRanOutOfMemoryIsRedoneAlone() {
    assertThat(sixRunsOnFourThreads(new Hungry(0, 1)))
        .hasOnlyElementsOfType(Attempt.Finished.class);
    assertThat(notes).hasSizeLessThan(2).allMatch(note -> note.startsWith("Memory ran out"));
  }

  @Test
  void aRunThatFailsAloneSaysWhatToChange() {
    assertThat(sixRunsOnFourThreads(new Hungry(0, 0)))
        .map(attempt -> ((Attempt.Failed) attempt).cause())
        .allMatch(cause -> cause.matches("out of memory with no other run.*OPTS=-Xmx[0-9]+g.*"));
  }

  @Test
  void onlyTimedRunsFollowAWarmUpAndItsFaultIsNotTheirs(@TempDir Path folder) {
    List<String> searches = new CopyOnWriteArrayList<>();
    Algorithm failsToWarmUp =
        new SamplePlugIns.Mine() {
          @Override
          public void search(Run run, Settings settings, UniformRandomProvider random) {
            if (run.budget().seconds() < 60) {
              searches.add("warm-up");
              throw new IllegalArgumentException("too short");
            }
            searches.add("run");
            super.search(run, settings, random);
          }
        };
    assertThat(failuresOf(sixRuns(failsToWarmUp, null), folder.resolve("untimed"))).isZero();
    assertThat(searches).hasSize(6).containsOnly("run");
    searches.clear();
    assertThat(failuresOf(sixRuns(failsToWarmUp, 60.0), folder.resolve("timed"))).isZero();
    assertThat(searches).hasSize(7).startsWith("warm-up");
  }

  private static int failuresOf(Experiment experiment, Path folder) {
    Progress unseen =
        new Progress() {
          @Override
          public void note(String message) {}

          @Override
          public void advance(int done, int total, double share) {}
        };
    return new Runner(experiment, Runner.Target.of(folder, null, null)).run(2, unseen);
  }
}
