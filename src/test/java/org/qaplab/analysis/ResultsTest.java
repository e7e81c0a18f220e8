package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.row;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.analysis.reproduction.ColumnVerdict;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.table.ScoreTable;

class ResultsTest {
  private final List<StoredRun> runs = new ArrayList<>();

  private void add(String algorithm, String instance, long... costs) {
    Arrays.stream(costs)
        .forEach(cost -> runs.add(Experiments.run(algorithm, instance, cost, 9, 2)));
  }

  private Results results() {
    return new Results(Experiments.manifest("9", null), runs);
  }

  @Test
  void aCellDescribesItsRuns() {
    add("a", "proven", 105, 101, 103, 102, 104);
    add("b", "proven", 100);
    Results results = results();
    Cell cell = results.cell(0, 0);
    assertThat(
            row(
                cell.ardp(),
                cell.standardError(),
                cell.quantile(0),
                cell.quantile(0.125),
                cell.quantile(1),
                cell.mean(StoredRun::seconds),
                cell.published()))
        .containsExactly(row(3, Math.sqrt(0.5), 1, 1.5, 5, 2, 3), within(1e-12));
    assertThat(results.ardp().noise(0, 0)).isEqualTo(new ScoreTable.Noise(5, cell.standardError()));
    assertThat(results.cell(0, 1).standardError()).isNaN();
    assertThat(results.cell(1, 1).ardp()).isNaN();
    assertThat(List.of(results.runsOf(0), results.runsOf(1))).containsExactly("1-5", "0");
    assertThat(List.of(results.count(Verdict.AGREES), results.count(Verdict.WORSE)))
        .containsExactly(1L, 0L);
    assertThat(results.columnVerdicts()).containsExactly(new ColumnVerdict("a", 1, 1, 1, 0));
  }

  @Test
  void referencesMayBeBeatenOrMissing() {
    add("a", "proven", 99);
    add("a", "known", 150, 250);
    add("a", "new", 400, 400);
    add("b", "new", 300, 500);
    Results results = results();
    assertThat(results.errors()).singleElement().asString().contains("99 on proven");
    assertThat(results.news()).singleElement().asString().contains("150 on known");
    assertThat(results.deviation(2).reference()).isEqualByComparingTo("300");
    assertThat(results.ardp().score(2, 0))
        .isEqualTo(33.333333)
        .isEqualTo(results.ardp().score(2, 1));
  }

  @ParameterizedTest
  @CsvSource({"200, 0, 150, -25", "-200, 0, -150, 25", "0, 0, 3, 300", "2, 1, 25, 25"})
  void aDeviationKeepsItsSign(BigDecimal reference, int decimals, long cost, double percent) {
    assertThat(
            new Deviation(reference, new InstanceEntry("x", 2, "", decimals, null, false)).of(cost))
        .isEqualTo(percent);
  }
}
