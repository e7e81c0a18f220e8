package org.qaplab.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.Csv;
import org.qaplab.io.FilePatterns;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.format.SolutionFile;
import org.qaplab.testing.Fixtures;

/** The published solutions and files beyond QAPLIB, as oracles. */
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
                  .isEqualTo(Long.parseLong(row.get(2)))
                  .isGreaterThanOrEqualTo(entry(problem.name(), row.get(0)).bestKnown());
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
              assertThat(entry("linear-ordering", row.get(0)))
                  .returns(table.checksum(), Catalogue.Entry::checksum)
                  .returns(Long.valueOf(row.get(2)), Catalogue.Entry::bestKnown);
            });
  }

  @Test
  void everyOptimalTourHasTheCataloguesLength() {
    assertThat(FilePatterns.matching(data, "tsp/tsplib/*.opt.tour"))
        .hasSize(9)
        .allSatisfy(
            tour -> {
              String name = tour.getFileName().toString().replace(".opt.tour", "");
              Instance cities = read("tsp", "tsp/tsplib/" + name + ".tsp");
              assertThat(cities.cost(SolutionFile.read(tour, cities.size()).permutation()))
                  .isEqualTo(entry("tsp", name).bestKnown());
            });
  }

  /** The data hold the files of only some of these solutions. */
  @Test
  void everySolutionOfAHardQapHasItsCost() {
    InstanceLibrary library =
        InstanceLibrary.from(Map.of("QAPLAB_INSTANCES", data.toString()), true, note -> {});
    int checked = 0;
    for (List<String> row : rows("hard-qap/solutions.csv")) {
      Catalogue.Entry entry = entry("qap", row.get(0));
      assertThat(entry.bestKnown()).as(entry.name()).isLessThanOrEqualTo(Long.valueOf(row.get(1)));
      Optional<Instance> instance = library.findLocally(entry.name());
      if (instance.isPresent()) {
        assertThat(instance.get().cost(order(row.get(2)))).hasToString(row.get(1));
        checked++;
      }
    }
    assertThat(checked).isGreaterThanOrEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({
    "qap, taixxeyy/*",
    "qap, hard-qap/files/*",
    "qap, extra/*.dat",
    "tsp, tsp/tsplib/*.tsp",
    "flow-time, flowshop/layouts/ta*",
    "linear-ordering, linear-ordering/*.txt"
  })
  void publishedFilesHaveTheCataloguesChecksums(String problem, String pattern) {
    assertThat(FilePatterns.matching(data, pattern))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              Instance instance = Definition.read(problem(problem), file, note -> {});
              assertThat(instance.checksum())
                  .isEqualTo(entry(problem, instance.name().replaceFirst("-.*", "")).checksum());
            });
  }

  @Test
  void theLayoutsOfOneFlowShopAgree() {
    assertThat(
            Stream.of("four-numbers", "n-m", "pairs")
                .map(form -> read("makespan", "flowshop/layouts/VFR10_5_1-" + form + ".txt"))
                .map(Instance::checksum)
                .distinct())
        .hasSize(1);
  }

  private static Catalogue.Entry entry(String problem, String name) {
    return Catalogue.named(problem(problem), name).orElseThrow();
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
