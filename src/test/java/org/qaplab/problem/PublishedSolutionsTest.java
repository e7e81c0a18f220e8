package org.qaplab.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.io.Csv;
import org.qaplab.testing.Fixtures;

/** The published solutions of the problems beside the QAP, as oracles. */
class PublishedSolutionsTest {
  private final Path data = Fixtures.publicData();

  @Test
  void everyScheduleHasItsValueOnTheGeneratedInstance() {
    assertThat(rows("flowshop/solutions.csv"))
        .hasSize(240)
        .allSatisfy(
            row -> {
              Problem problem = problem(row.get(1).replace("flowtime", "flow-time"));
              assertThat(problem.generate(row.get(0)).orElseThrow().value(order(row.get(3))))
                  .isEqualTo(Long.parseLong(row.get(2)));
            });
  }

  @Test
  void everyOptimalOrderingHasItsValue() {
    assertThat(rows("linear-ordering/io-optima.csv"))
        .hasSize(50)
        .allSatisfy(
            row -> {
              Instance table = read("linear-ordering", "linear-ordering/io/" + row.get(0));
              assertThat(table.inUserUnits(table.cost(order(row.get(6))))).hasToString(row.get(2));
            });
  }

  private Instance read(String problem, String file) {
    return Definition.read(problem(problem), data.resolve(file), note -> {});
  }

  private static Problem problem(String name) {
    return Problems.standard().get(name);
  }

  private List<List<String>> rows(String file) {
    return Fixtures.read(data.resolve(file)).lines().skip(1).map(Csv::cells).toList();
  }

  private static int[] order(String fromOne) {
    return Arrays.stream(fromOne.split(" ")).mapToInt(item -> Integer.parseInt(item) - 1).toArray();
  }
}
