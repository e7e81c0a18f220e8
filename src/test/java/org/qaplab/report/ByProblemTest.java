package org.qaplab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

class ByProblemTest {
  private static final String REST =
      "algorithms: [umda, random-search, auto]\nruns: 2\nevaluations: 3000\n";
  private static final String SHOPS =
      "{use: ta001, problem: makespan}, {use: ta011, problem: makespan}";

  @TempDir Path folder;

  private Cli run(String name, String instances) {
    Path descriptor =
        Fixtures.write(folder, name + ".yaml", "instances: [" + instances + "]\n" + REST);
    return Cli.succeed("run", descriptor, "--out", folder.resolve(name));
  }

  @Test
  void eachProblemGetsTheReportThatItWouldGetAlone() {
    String together = run("both", "tai10a, " + SHOPS + ", tai12a").out();
    String alone = run("shops", SHOPS).out();
    for (String table :
        List.of("ardp.csv", "summary.csv", "pairwise.csv", "ardp.tex", "anytime.csv")) {
      assertThat(folder.resolve("both/by-problem/makespan").resolve(table))
          .hasSameTextualContentAs(folder.resolve("shops").resolve(table));
    }
    assertThat(together)
        .contains("\nmakespan:\n" + alone.substring(alone.lastIndexOf("\n\n") + 2), "\nqap:\n");
    assertThat(folder.resolve("both/report.html"))
        .content()
        .contains("href=\"by-problem/qap/report.html\"");
    assertThat(folder.resolve("both/by-problem/makespan/report.html"))
        .content()
        .containsPattern("<h1>[^<]+: makespan</h1>");
    assertThat(folder.resolve("both/by-problem/qap/ardp.csv"))
        .content()
        .contains("tai12a")
        .doesNotContain("ta001");
    assertThat(folder.resolve("both/by-problem.csv")).content().hasLineCount(7);
    assertThat(folder.resolve("shops/by-problem")).doesNotExist();
    assertThat(alone).doesNotContain("each problem");
  }

  @Test
  void smoothnessTakesOneProblemsInstancesFromAFolder() {
    run("both", "tai10a, " + SHOPS);
    List<Object> study =
        List.of(
            "study",
            "smoothness",
            "--instances-of",
            folder.resolve("both"),
            "--optima",
            3,
            "--samples",
            9,
            "--out",
            folder.resolve("s"),
            "--problem");
    assertThat(Cli.succeed(Stream.concat(study.stream(), Stream.of("makespan")).toArray()).out())
        .containsPattern("ta001 .*(?i:kendall)")
        .contains("ta011")
        .doesNotContain("tai10a");
    Cli.run(Stream.concat(study.stream(), Stream.of("tsp")).toArray())
        .assertRefused("no instance of tsp");
  }
}
