package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class ExternalProgramTest extends SmallExperiment {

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
            "timed out",
            "not a permutation of 1..10",
            "printed no permutation");
    assertThat(Fixtures.runsWithoutSeconds(out))
        .hasSize(3)
        .element(1)
        .asString()
        .endsWith(Cli.succeed("evaluate", "tai10a").out().strip() + ",50,50,1 2 3 4 5 6 7 8 9 10");
  }
}
