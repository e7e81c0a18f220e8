package org.qaplab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.io.Csv;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.testing.Fixtures;

class ReportTest {
  @TempDir Path folder;

  static Path copyOf(Path stored, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Fixtures.write(target, stored.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return target;
  }

  private Cli run(String descriptor) {
    return Cli.run(
        "run", Fixtures.write(folder, "x.yaml", descriptor), "--out", folder.resolve("out"));
  }

  private String read(String name) {
    return Fixtures.read(folder.resolve("out").resolve(name));
  }

  /** This folder was stored by the first release. Never regenerate it. */
  @Test
  void formatOneOpensWhole() throws IOException {
    Path stored = copyOf(Path.of("src/test/resources/format-1"), folder.resolve("out"));
    Cli.succeed("report", stored);
    List<List<String>> runs = read("runs.csv").lines().map(Csv::cells).toList();
    double mean =
        runs.stream()
            .filter(run -> run.subList(0, 2).equals(List.of("umda", "tai10a")))
            .mapToDouble(run -> Double.parseDouble(run.get(4)))
            .average()
            .orElseThrow();
    assertThat(ScoreTable.read(stored.resolve("ardp.csv"), note -> {}).score(0, 1))
        .isCloseTo(100 * (mean - 135028) / 135028, within(1e-6));
    assertThat(read("reproduction.csv")).contains("tai10a,umda,2.113,");
    assertThat(Cli.succeed("verify", stored, "--replay", 0).out()).contains("20 runs re-evaluated");
    assertThat(Cli.succeed("export", stored).out()).contains("20 runs");
  }

  @Test
  void theTerminalThePageAndTheLatexSayTheSame() {
    Cli result =
        run(
            """
            instances: [tai10a, tai11a, tai12a, tai13a, tai14a, tai15a]
            algorithms: [random-search, robust-tabu]
            runs: 2
            evaluations: 50000
            """);
    assertThat(result.out())
        .containsPattern("\n\nrobust-tabu is the winner over 6 instances.(\n.+){2}\n$");
    assertThat(read("report.html"))
        .contains(
            "<p>robust-tabu is the winner over 6 instances.</p>",
            ">behind</td><td>0.031</td><td class=\"text\">worse</td>");
    assertThat(read("ardp.tex").split("\\\\underline", -1))
        .hasSizeGreaterThan(1)
        .hasSameSizeAs(result.out().split("~[0-9]", -1));
  }

  @Test
  void labelsStayTextEverywhere() throws IOException {
    Cli result =
        run(
            """
            name: <script>x</script>
            instances: [{use: tai10a, label: "[../../up]"}, {use: tai6a, label: "../own"}]
            algorithms:
              - {use: umda, label: <b>}
              - {use: umda, label: a_b&c}
              - {use: umda, label: "=1+1"}
              - {use: umda, label: "../\\\\input{x}, \\"y\\""}
            runs: 2
            evaluations: 200
            """);
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(read("report.html"))
        .contains("&lt;b&gt;", "a_b&amp;c")
        .doesNotContain("<script>x", "<b> ", "a_b&c");
    assertThat(read("ardp.csv")).contains(",'=1+1,");
    assertThat(read("runs.csv")).doesNotContain("\n=1+1");
    Cli.succeed("export", folder.resolve("out"));
    Cli.succeed("compare", folder.resolve("out/ardp.csv"), "--out", folder.resolve("out/compared"));
    for (String table : List.of("win-probabilities.csv", "friedman.csv", "pairwise.csv")) {
      assertThat(read("compared/" + table)).isEqualTo(read(table));
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out", "x.yaml");
    assertThat(folder.resolve("out/ioh").toFile().list()).hasSize(4);
  }

  @Test
  void referencesOfZeroOrNoneOrBeaten() {
    Fixtures.write(folder, "zero.dat", "2\n0 0\n0 0\n0 1\n1 0\n");
    String descriptor =
        """
        instances: [{use: zero.dat, optimum: 0}, tai6a, {use: tai10a, best-known: 270056}]
        algorithms: [robust-tabu, random-search]
        runs: 2
        """;
    Cli result = run(descriptor);
    assertThat(result.exitCode()).isZero();
    assertThat(result.out())
        .contains(
            "New best: the cost 135028",
            "tai6a has no best known value",
            "zero has a reference of 0");
    assertThat(read("ardp.csv")).contains("zero,0.000000,0.000000", "tai10a,-50.000000");
    assertThat(read("report.html") + read("cells.csv") + result.out())
        .doesNotContain("NaN", "Infinity");
    Cli belowOptimum = run(descriptor.replace("best-known", "optimum"));
    assertThat(belowOptimum.out())
        .contains("Error: the cost 135028 on tai10a is below the proven optimum");
    assertThat(belowOptimum.exitCode()).isEqualTo(1);
  }

  @Test
  void aCellThatWasNotRunStaysEmpty() {
    Fixtures.write(folder, "paper.csv", "instance,UMDA,mimic\ntai10a,500,1\ntai12a,3,4\n");
    run("instances: [tai10a]\nalgorithms: [umda]\nruns: 5\nevaluations: 200\npublished: paper.csv");
    Cli result =
        run(
            "instances: [tai12a]\nalgorithms: [mimic]\nruns: 1\nevaluations: 200\npublished: paper.csv");
    assertThat(read("ardp.csv")).matches("instance,umda,mimic\ntai10a,[0-9.]+,\ntai12a,,[0-9.]+\n");
    assertThat(read("reproduction.csv")).contains(",5,better", ",1,too few runs");
    assertThat(read("reproduction-columns.csv"))
        .isEqualTo(
            """
            algorithm,cells,scatter_p,shift_p,verdict
            umda,1,0.0026998,0.0026998,differs
            mimic,0,,,too few runs
            """);
    assertThat(result.out())
        .endsWith(
            """
            Our results are consistent with the published table in 0 of 1 column; umda differs \
            (too few runs to judge 1 more).
            No winner can be named: that needs two algorithms with results on one instance.
            """)
        .contains("0 of 1 judged cells agree", "No instance has a result of every algorithm")
        .doesNotContainPattern("\\*[0-9]");
  }

  @Test
  void anAlgorithmThatMissesTheHardInstanceGainsNothing() {
    String rest = "\nruns: 3\nevaluations: 2000";
    run("instances: [tai6a, tai30a]\nalgorithms: [robust-tabu]" + rest);
    Cli result = run("instances: [tai6a]\nalgorithms: [random-search]" + rest);
    assertThat(read("summary.csv")).containsPattern("\nrobust-tabu,1,0.000,0.000,[01],");
    assertThat(read("against-best.csv")).contains("tai30a,,\n");
    assertThat(List.of(result.out(), read("report.html")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "the 1 of 2 instances common to all algorithms. Left out: tai30a.",
                        "Results are missing for random-search.",
                        "ean of 1 common"));
  }

  @Test
  void meansOverTheRunsThatSurvivedAreCalledSo() {
    run("instances: [tai6a]\nalgorithms: [umda, mimic]\nruns: 2\nevaluations: 50");
    Path out = folder.resolve("out");
    Fixtures.write(out, "runs.csv", read("runs.csv").replaceAll("mimic,tai6a,2,.*\n", ""));
    Fixtures.write(out, "failures.csv", "algorithm,instance,run,cause\nmimic,tai6a,2,crashed\n");
    assertThat(Cli.succeed("report", out).out()).contains("did not fail, which may flatter mimic.");
  }

  @Test
  void unchargedEvaluationsAreNamedAndDrawnPastTheBudget() {
    Cli result =
        run(
            """
            instances: [tai10a]
            algorithms: [{use: hamming-kmm, population: 20, as-published: true}, umda]
            runs: 2
            evaluations: 1000
            """);
    assertThat(List.of(result.out(), read("report.html")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsPattern(
                        "hamming-kmm made uncharged evaluations in 2 runs: [0-9]+ on top of the 2000")
                    .doesNotContain("umda made"));
    assertThat(read("anytime.csv"))
        .containsPattern("hamming-kmm,1\\.[0-9]")
        .contains("umda,1,")
        .doesNotContainPattern("umda,1\\.");
  }

  @Test
  void aTimedExperimentIsDrawnOverTime() {
    run("instances: [tai10a]\nalgorithms: [umda, robust-tabu]\nruns: 1\ntime-limit: 0.05");
    assertThat(read("report.html")).contains(">Seconds<", "Time spent (% of the budget)");
    assertThat(read("anytime.csv")).contains("umda,0.1,", "robust-tabu,0.1,");
  }
}
