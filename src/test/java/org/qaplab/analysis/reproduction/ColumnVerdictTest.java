package org.qaplab.analysis.reproduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

class ColumnVerdictTest {
  private static final Map<String, ResultFolder> FOLDERS = new HashMap<>();

  private static ResultFolder folder(String name) {
    return FOLDERS.computeIfAbsent(
        name, key -> new ResultFolder(Path.of("results/reference", key)));
  }

  private static PublishedCell cell(double ours, double deviation, int runs, double published) {
    return new PublishedCell(ours, deviation, runs, published, Double.NaN, 20);
  }

  /** The expected values are from SciPy. The fourth cell is clipped, and the fifth left out. */
  @Test
  void theScoresAreThoseOfStudentsLaw() {
    ColumnVerdict column =
        ColumnVerdict.of(
            "a",
            List.of(
                cell(1.5, 1, 5, 1),
                cell(2, 0.5, 20, 2.2),
                cell(0, 0, 10, 0.015),
                cell(9, 1, 10, 1),
                cell(50, 1, 4, 1)));
    assertThat(row(column.cells(), column.scatterP(), column.shiftP(), column.shift()))
        .containsExactly(row(4, 0.0104142, 0.5192892, 0.6444415), within(1e-6));
    assertThat(column.label()).isEqualTo("consistent");
  }

  @Test
  void eitherScatterOrShiftMakesAColumnDiffer() {
    ColumnVerdict scattered = ColumnVerdict.of("a", List.of(cell(9, 1, 9, 0), cell(0, 1, 9, 9)));
    ColumnVerdict shifted = ColumnVerdict.of("a", Collections.nCopies(16, cell(0, 1, 20, 0.3)));
    assertThat(List.of(scattered.shiftP(), shifted.scatterP())).allMatch(p -> p > 0.5);
    assertThat(List.of(scattered.label(), shifted.label())).containsOnly("differs");
    assertThat(ColumnVerdict.of("a", List.of(cell(9, 1, 4, 0))).label()).isEqualTo("too few runs");
  }

  @ParameterizedTest
  @CsvSource({
    "equal-budget, robust-tabu, 1, hamming-kmm",
    "experiment-1, hamming-kmm-linear, 1, hamming-kmm",
    "equal-budget, random-search, 2, plackett-luce",
    "equal-budget, random-search, 1, hamming-mm-exponential",
    "equal-budget, random-search, 1, hamming-mm-linear"
  })
  void anImpostorIsRejected(String name, String impostor, int table, String claimed) {
    Results results = new Results(folder(name).manifest(), folder(name).runs().values());
    ScoreTable paper =
        ScoreTable.read(Path.of("experiments/published/table" + table + ".csv"), note -> {});
    List<PublishedCell> cells = new ArrayList<>();
    for (int row = 0; row < results.instances().size(); row++) {
      Cell cell = results.cell(row, results.algorithms().indexOf(impostor));
      int published = paper.instances().indexOf(results.instances().get(row).name());
      cells.add(
          cell(
              cell.ardp(),
              cell.standardError() * Math.sqrt(cell.runs()),
              cell.runs(),
              paper.score(published, paper.algorithms().indexOf(claimed))));
    }
    assertThat(ColumnVerdict.of(impostor, cells).label()).isEqualTo("differs");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoHalvesOfOneColumnAreRarelyToldApart(boolean knowsSpread) {
    UniformRandomProvider random = Draws.generator(1);
    List<ColumnVerdict> verdicts = new ArrayList<>();
    for (String name : List.of("experiment-1", "experiment-2", "experiment-3")) {
      for (List<double[]> column : deviationsByColumn(folder(name))) {
        for (int split = 0; split < 40; split++) {
          verdicts.add(
              ColumnVerdict.of(
                  name, column.stream().map(runs -> halves(runs, knowsSpread, random)).toList()));
        }
      }
    }
    assertThat(verdicts).hasSize(24 * 40).allMatch(verdict -> verdict.cells() >= 24);
    assertThat(verdicts)
        .filteredOn(ColumnVerdict::differs)
        .hasSizeLessThanOrEqualTo(24 * 40 * 3 / 100);
  }

  /** SciPy's ttest_ind_from_stats(5, 1, 8, 3, 2.5, 10, equal_var=False). */
  @Test
  void aPublishedDeviationMakesItWelchsTest() {
    PublishedCell cell = new PublishedCell(5, 1, 8, 3, 2.5, 10);
    assertThat(cell.degreesOfFreedom()).isCloseTo(12.32609, within(1e-4));
    assertThat(ColumnVerdict.of("a", List.of(cell)).shiftP()).isCloseTo(0.03899, within(1e-4));
  }

  private static List<List<double[]>> deviationsByColumn(ResultFolder folder) {
    Results results = new Results(folder.manifest(), folder.runs().values());
    Map<List<String>, List<StoredRun>> cells =
        folder.runs().values().stream()
            .collect(
                Collectors.groupingBy(run -> List.of(run.key().algorithm(), run.key().instance())));
    return results.algorithms().stream()
        .map(
            algorithm ->
                IntStream.range(0, results.instances().size())
                    .mapToObj(
                        row ->
                            cells
                                .getOrDefault(
                                    List.of(algorithm, results.instances().get(row).name()),
                                    List.of())
                                .stream()
                                .mapToDouble(run -> results.deviation(row).of(run.cost()))
                                .toArray())
                    .toList())
        .toList();
  }

  private static PublishedCell halves(
      double[] runs, boolean knowsSpread, UniformRandomProvider random) {
    DescriptiveStatistics ours = new DescriptiveStatistics();
    DescriptiveStatistics theirs = new DescriptiveStatistics();
    int[] order = Permutations.uniform(runs.length, random);
    for (int i = 0; i < order.length; i++) {
      (i % 2 == 0 ? ours : theirs).addValue(runs[order[i]]);
    }
    return new PublishedCell(
        ours.getMean(),
        ours.getStandardDeviation(),
        (int) ours.getN(),
        theirs.getMean(),
        knowsSpread ? theirs.getStandardDeviation() : Double.NaN,
        (int) theirs.getN());
  }
}
