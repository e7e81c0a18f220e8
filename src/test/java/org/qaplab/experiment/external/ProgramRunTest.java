package org.qaplab.experiment.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.system.Subprocess;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class ProgramRunTest extends SmallExperiment {

  @Test
  void externalProgramsFailOneByOneAndAreReEvaluated() {
    Fixtures.write(
        folder,
        "x.yaml",
        """
        instances: [tai10a]
        algorithms:
          - {label: good, command: [sh, -c, 'head -n 1 "$0" | grep -qx "$1" && echo "cost 1" && echo "evaluations: $2" && seq -s , 0 9', '{instance}', '{n}', '{budget}']}
          - {label: no-shell, command: [echo, '$(seq 10)']}
          - {label: crash, command: [sh, -c, 'echo broken >&2; exit 3']}
          - {label: slow, command: [sleep, 60], timeout: 0.2}
          - {label: wrong, command: [echo, 1 1 2 3 4 5 6 7 8 9]}
          - random-search
        runs: 1
        evaluations: 50
        """);
    Cli result = Cli.run("run", descriptor, "--out", out);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).contains("4 runs failed", "good are self-reported");
    assertThat(Fixtures.read(out.resolve("failures.csv")))
        .contains(
            "exit code 3: broken",
            "timed out: its timeout is 0.2 s",
            "not a permutation of 1..10",
            "printed no permutation");
    assertThat(out.resolve("failures").toFile().listFiles())
        .singleElement()
        .satisfies(file -> assertThat(file).hasContent("broken"));
    assertThat(Fixtures.runsWithoutSeconds(out))
        .hasSize(3)
        .element(1)
        .asString()
        .endsWith(Cli.succeed("evaluate", "tai10a").out().strip() + ",50,50,1 2 3 4 5 6 7 8 9 10");
  }

  @Test
  void aCountPastTheGraceFailsWithTheBudgetNamed() {
    Budget budget = Budget.ofEvaluations(1000);
    assertThat(solve("echo evaluations 1010", budget).evaluations()).isEqualTo(1010);
    assertThatThrownBy(() -> solve("echo evaluations 1011", budget))
        .hasMessageContaining("1011 evaluations, past the budget of 1000 and a grace of 10");
    assertThatThrownBy(() -> solve("echo evaluations 1e+06", budget))
        .hasMessageContaining("1000000 evaluations");
    assertThat(solve("echo evaluations 1e18", Budget.ofSeconds(60)).evaluations())
        .isEqualTo(1_000_000_000_000_000_000L);
  }

  @Test
  void aProgramIsStoppedPastTheGraceOfItsTimeLimit() {
    assertThatThrownBy(() -> solve("sleep 30", Budget.ofSeconds(0.2)))
        .hasMessageContaining("past the time limit of 0.2 s and a grace of 1.02 s");
  }

  @Test
  void seed32IsTheSeedModuloTwoToThe31() {
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [own.dat]\nruns: 8\nalgorithms: [{label: a, command: [sh, -c, 'echo evaluations $0; echo 1 2 3 4 5 6', '{seed32}']}]\nevaluations: 1e12");
    runInto(out, "--shard", "1/1");
    ResultFolder stored = new ResultFolder(out);
    assertThat(stored.runs().values())
        .hasSize(8)
        .allMatch(run -> run.evaluations() == run.seed() % (1L << 31));
    assertThat(stored.manifest().formatVersion()).isEqualTo(2);
  }

  @Test
  void theExampleFindsAnOptimumThatOnlyTheLinearCostsShow() {
    assumeTrue(Subprocess.find("python3").isPresent(), "needs Python");
    long[][] linear = new long[6][6];
    for (int i = 0; i < 6; i++) {
      linear[i][(i + 1) % 6] = -1;
    }
    Instance instance = Instance.withLinearCosts("x", new long[6][6], new long[6][6], linear);
    Path file = Fixtures.write(folder, "linear.dat", instance.toQaplibText());
    ExternalProgram example =
        new ExternalProgram(
            List.of("python3", "search.py", "{instance}", "{seed}", "{budget}"),
            "examples/external-program",
            60,
            false,
            null,
            false);
    assertThat(
            new ProgramRun(example, Budget.ofEvaluations(500))
                .solve(instance, file, 1)
                .permutation())
        .containsExactly(1, 2, 3, 4, 5, 0);
  }

  private Outcome solve(String script, Budget budget) {
    ExternalProgram program =
        new ExternalProgram(
            List.of("sh", "-c", script + "; echo 1 2 3"),
            folder.toString(),
            60,
            false,
            null,
            false);
    return new ProgramRun(program, budget).solve(Fixtures.awkward(3, 1), descriptor, 1);
  }
}
