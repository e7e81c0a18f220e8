package org.qaplab.problem.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.cli.Cli;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.LayoutFiles.Metric;
import org.qaplab.problem.format.LayoutFiles.Mirror;
import org.qaplab.testing.Fixtures;

class NetworkAndBansTest {
  @TempDir Path folder;

  private Path file(String name, String lines) {
    return Fixtures.write(folder, name, lines.replace(" / ", "\n"));
  }

  private Instance network(String links, Mirror mirror) {
    LayoutFiles files =
        new LayoutFiles(
            file("f.csv", "0,1 / 1,0"), file("d.csv", links), null, Metric.SHORTEST_PATH, mirror);
    return MatrixSheets.read(files, note -> {}).instance();
  }

  @Test
  void theAdviceOnMissingDistancesWorks() throws IOException {
    Path flow = Path.of("src/test/resources/user-files/layouts/flow.csv");
    Path links = file("links.csv", "from,to,distance / A,B,1 / B,C,1 / C,D,1 / D,E,1 / B,E,1");
    Cli.run("solve", "--flow", flow, "--distance", links).assertRefused("--metric shortest-path");
    Cli solved =
        Cli.succeed(
            "solve", "--flow", flow, "--distance", links, "--metric", "shortest-path", "--json");
    assertThat(solved.json().get("cost").asInt()).isEqualTo(392);
  }

  @Test
  void pathsAreThoseOfFloydAndWarshall() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      int n = 3 + random.nextInt(6);
      boolean isDirected = trial % 2 == 0;
      long[][] given = new long[n][n];
      StringBuilder list = new StringBuilder("from,to,m");
      StringBuilder chart =
          new StringBuilder(
              IntStream.range(0, n).mapToObj(j -> ",p" + j).collect(Collectors.joining()));
      String gap = List.of("", "-", "inf", "0", "NA").get(trial % 5);
      for (int i = 0; i < n; i++) {
        chart.append(" / p").append(i);
        for (int j = 0; j < n; j++) {
          given[i][j] =
              i != j && (j == (i + 1) % n || random.nextInt(4) == 0) ? 1 + random.nextInt(30) : 0;
          list.append(given[i][j] > 0 ? " / p" + i + ",p" + j + "," + given[i][j] : "");
          chart.append(',').append(given[i][j] > 0 ? "" + given[i][j] : gap);
        }
      }
      long[][] paths = new long[n][n];
      for (int at = 0; at < n * n; at++) {
        int i = at / n;
        int j = at % n;
        long link = given[i][j] > 0 || isDirected ? given[i][j] : given[j][i];
        paths[i][j] = i == j || link > 0 ? link : 1_000_000;
      }
      for (int at = 0; at < n * n * n; at++) {
        long[] from = paths[at / n % n];
        from[at % n] = Math.min(from[at % n], from[at / n / n] + paths[at / n / n][at % n]);
      }
      for (StringBuilder links : List.of(list, chart)) {
        Instance read = network(links.toString(), isDirected ? Mirror.NONE : null);
        for (int at = 0; at < n * n; at++) {
          assertThat(read.b(at / n, at % n)).as("%s", links).isEqualTo(paths[at / n][at % n]);
        }
      }
    }
  }

  @Test
  void aNetworkInPiecesOrWithANegativeLinkIsRefused() {
    assertThatThrownBy(() -> network("from,to,m / A,B,1 / C,D,1", null))
        .hasMessageContaining("no path leads from A to C");
    assertThatThrownBy(() -> network("from,to,m / A,B,1", Mirror.NONE))
        .hasMessageContaining("no path leads from B to A");
    assertThatThrownBy(() -> network("from,to,m / A,B,-1", null)).hasMessageContaining("negative");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",P,Q,R / a,1,X,3 / b,NA,5,inf",
        ",R,P,Q / b,Inf,NaN,5 / a,3,1,x",
        ",a,b / P,1,NA / Q,X,5 / R,3,inf",
        "1,X,3 / NA,5,inf"
      })
  void marksInTheLinearCostsForbidPlacementsAndCostNothing(String linear) {
    Path flow = file("f.csv", ",a,b / a,0,0 / b,0,0");
    Path distance = file("d.csv", ",P,Q,R / P,0,1,2 / Q,1,0,1 / R,2,1,0");
    Layout layout =
        MatrixSheets.read(
            new LayoutFiles(flow, distance, file("c.csv", linear), null, null), note -> {});
    assertThat(layout.forbidden())
        .containsExactly(new int[] {0, 1}, new int[] {1, 0}, new int[] {1, 2});
    assertThat(layout.instance().cost(new int[] {1, 0, 2})).isZero();
    assertThat(layout.instance().cost(new int[] {2, 1, 0})).isEqualTo(8);
  }
}
