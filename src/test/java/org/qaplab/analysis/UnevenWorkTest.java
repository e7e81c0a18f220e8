package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

class UnevenWorkTest {
  private static final String WARNING = "times the work of others";

  @TempDir Path folder;

  @Test
  void aReportNamesTheCellWhoseRunsDifferMostInTheirWork() {
    Path out = folder.resolve("out");
    Path descriptor =
        Fixtures.write(
            folder,
            "x.yaml",
            "{instances: [tai9a, tai10a], algorithms: [random-search], runs: 2, time-limit: 0.01}");
    Cli.succeed("run", descriptor, "--out", out);

    assertThat(reportWith(out, "0.01", 1_000_000, 2_400_000, 9_000_000, 9_000_000))
        .doesNotContain(WARNING);
    assertThat(reportWith(out, "0.005", 1_000_000, 9_000_000, 1_000_000, 9_000_000))
        .doesNotContain(WARNING);
    assertThat(reportWith(out, "0.01", 1_000_000, 2_600_000, 9_000_000, 1_000_000))
        .contains("In 2 cells", WARNING, "random-search on tai10a")
        .contains("1000000 evaluations in run 2 and 9000000 in run 1");
    assertThat(Fixtures.read(out.resolve("report.html"))).contains(WARNING);
  }

  private static String reportWith(Path out, String seconds, long... evaluations) {
    List<String> rows = Fixtures.read(out.resolve("runs.csv")).lines().toList();
    StringBuilder text = new StringBuilder(rows.get(0)).append('\n');
    for (int run = 0; run < evaluations.length; run++) {
      String[] cells = rows.get(run + 1).split(",", -1);
      cells[5] = cells[6] = Long.toString(evaluations[run]);
      cells[7] = seconds;
      text.append(String.join(",", cells)).append('\n');
    }
    Fixtures.write(out, "runs.csv", text.toString());
    return Cli.succeed("report", out).out().replaceAll("\\s+", " ");
  }
}
