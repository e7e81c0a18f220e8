package org.qaplab.experiment.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.analysis.Standing;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.testing.Fixtures;

/** The audit's descriptors hold values that earlier results chose. They follow the stated rules. */
class AuditProtocolTest {
  private static final Path REFERENCE = Path.of("results/reference");

  private static Path descriptor(String name) {
    return Path.of("experiments", name + ".yaml");
  }

  private static List<DocumentValue> entriesOf(String name) {
    return DocumentValue.read(descriptor(name)).get("algorithms").list();
  }

  private static List<String> tunedAlgorithms() {
    return entriesOf("equal-tuning").stream().map(entry -> entry.get("use").text()).toList();
  }

  private static ScoreTable ardp(String name) {
    return ScoreTable.read(REFERENCE.resolve(name).resolve("ardp.csv"), note -> {});
  }

  private static double score(ScoreTable table, String instance, String algorithm) {
    return table.score(table.instances().indexOf(instance), table.algorithms().indexOf(algorithm));
  }

  @Test
  void theTunedRivalsAreTheFiveWithTheBestMeanRanks() {
    Set<String> rivals = new HashSet<>(ardp("experiment-2").algorithms());
    rivals.addAll(ardp("experiment-3").algorithms());
    rivals.remove("ebna");
    assertThat(
            Standing.of(ardp("equal-budget")).stream()
                .sorted(Standing.BY_RANK)
                .map(Standing::algorithm)
                .filter(rivals::contains)
                .limit(6))
        .containsExactlyElementsOf(tunedAlgorithms());
  }

  /** The entries of a race that a tuning chose, by the name of that tuning. */
  private static Map<String, DocumentValue> tunedIn(String race) {
    return entriesOf(race).stream()
        .filter(DocumentValue::isMapping)
        .collect(
            Collectors.toMap(
                entry -> entry.find("label").orElse(entry.get("use")).text().replace("-tuned", ""),
                entry -> entry));
  }

  @ParameterizedTest
  @ValueSource(strings = {"equal-tuning", "distances"})
  void allTuningsHaveTheSameEffortOnOtherInstances(String race) {
    Set<String> efforts = new HashSet<>();
    for (String tuning : tunedIn(race).keySet()) {
      Path file = descriptor(race + "/" + tuning);
      String text = Fixtures.read(file);
      efforts.add(text.substring(text.indexOf("instances:")));
      assertThat(DocumentValue.read(file).get("instances").list())
          .map(node -> (node.isMapping() ? node.get("use") : node).text())
          .doesNotContainAnyElementsOf(ardp(race).instances());
    }
    assertThat(efforts).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"equal-tuning", "distances"})
  void eachTunedSettingIsTheWinnerOfItsTuning(String race) {
    assertThat(tunedIn(race)).hasSizeGreaterThan(3);
    for (Map.Entry<String, DocumentValue> tuned : tunedIn(race).entrySet()) {
      DocumentValue entry = tuned.getValue();
      Path tuning = REFERENCE.resolve(race).resolve("tunings").resolve(tuned.getKey());
      List<String> lines = Fixtures.read(tuning.resolve("validation.csv")).lines().toList();
      String[] titles = lines.get(0).split(",", -1);
      String[] winner = lines.get(1).split(",", -1);
      assertThat(entry.fields().keySet())
          .filteredOn(key -> !key.equals("label"))
          .hasSize(titles.length - 2);
      for (int axis = 1; axis < titles.length - 2; axis++) {
        assertThat(entry.get(titles[axis].replace("/n", "")).text())
            .isEqualTo(winner[axis] + (titles[axis].endsWith("/n") ? "*n" : ""));
      }
    }
  }

  @Test
  void theTestedPopulationIsTheOneThatFitsTai60aBest() {
    ScoreTable paper = ScoreTable.read(Path.of("experiments/published/table3.csv"), note -> {});
    ScoreTable fit = ardp("histogram-fit");
    Map<String, Double> squares = new HashMap<>();
    for (String label : fit.algorithms()) {
      int dash = label.lastIndexOf('-');
      double gap = score(fit, "tai60a", label) - score(paper, "tai60a", label.substring(0, dash));
      squares.merge(label.substring(dash + 1).replace("n", "*n"), gap * gap, Double::sum);
    }
    String best = Collections.min(squares.keySet(), Comparator.comparing(squares::get));
    assertThat(entriesOf("histogram-test"))
        .map(entry -> entry.get("population").text())
        .containsOnly(best);
  }
}
