package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.testing.Fixtures;

class VerdictsTest {
  private static final String RACE = "instances: [tai10a, tai12a]\nruns: 5\nevaluations: 300\n";

  @TempDir Path folder;

  private void run(String name, String descriptor) {
    Cli.succeed(
        "run",
        Fixtures.write(folder, name + ".yaml", RACE + descriptor),
        "--out",
        folder.resolve(name));
  }

  @Test
  void eachColumnStandsOnceWithItsPublishedMeanAndVerdict() {
    Fixtures.write(
        folder, "paper.csv", "instance,umda,mimic\ntai10a,90,1\ntai12a,70,2\ntai20a,5,5\n");
    run("experiment-1", "algorithms: [umda, ebna]\npublished: paper.csv");
    run("experiment-3", "algorithms: [umda, mimic]\npublished: paper.csv");
    run("equal-tuning", "algorithms: [umda]");
    Cli.succeed("study", "verdicts", "--results", folder, "--out", folder.resolve("out"));

    List<String> rows = Fixtures.read(folder.resolve("out/verdicts.csv")).lines().skip(1).toList();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0)).matches("experiment-1,umda,2,[0-9.]+,80,differs");
    assertThat(rows.get(1)).matches("experiment-3,mimic,2,[0-9.]+,1.5,differs");
    assertThat(rows.get(2)).matches("equal-tuning,umda,2,[0-9.]+,,");
    ScoreTable ardp = ScoreTable.read(folder.resolve("experiment-3/ardp.csv"), note -> {});
    assertThat(Double.valueOf(rows.get(1).split(",", -1)[3]))
        .isCloseTo((ardp.score(0, 1) + ardp.score(1, 1)) / 2, within(1e-4));
  }

  @Test
  void theDistancesAreShownOnTheQapWithThePapersSettings() {
    Fixtures.write(folder, "paper.csv", "instance,umda\ntai10a,90\ntai12a,70\n");
    run("experiment-1", "algorithms: [umda]\npublished: paper.csv");
    String race =
        """
        instances: [tai10a, {use: ta001, problem: makespan}]
        algorithms: [hamming-kmm, {use: hamming-kmm, label: tuned}]
        runs: 1
        evaluations: 300
        """;
    Cli.succeed(
        "run", Fixtures.write(folder, "d.yaml", race), "--out", folder.resolve("distances"));
    Cli.succeed("study", "verdicts", "--results", folder, "--out", folder.resolve("out"));
    assertThat(folder.resolve("out/verdicts.csv"))
        .content()
        .contains("distances,hamming-kmm,1,")
        .hasLineCount(3);
  }

  @Test
  void aFolderWithoutResultsIsRefused() {
    Cli.run("study", "verdicts", "--results", folder, "--out", folder.resolve("out"))
        .assertRefused("has no results of experiment-1");
  }

  @Test
  void theHybridIsNoAblation() {
    run("mixed", "algorithms: [hamming-kmm, hamming-kmm-tabu]");
    assertThat(Ablation.of(new ResultFolder(folder.resolve("mixed"))))
        .extracting(Ablation.Row::algorithm)
        .containsExactly("hamming-kmm");
  }
}
