package org.qaplab.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.analysis.Tables.MISSING;
import static org.qaplab.analysis.Tables.row;
import static org.qaplab.analysis.Tables.rows;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.table.ScoreTable;

class AnswerTest {
  private static List<String> answer(ScoreTable table) {
    return Answer.of(Comparison.of(table, 0));
  }

  private static List<String> answer(double[][] rows) {
    return answer(Tables.ofRows(rows));
  }

  @Test
  void aWinnerIsBetterThanEachRival() {
    assertThat(answer(Tables.noisy(10, 1, rows(12, r -> row(30, r == 0 ? 0 : 2 + r, 1)))))
        .containsExactly(
            "x2 is the winner over 12 instances.",
            "Wilcoxon's test with Holm's correction finds it better than each rival (p = 0.0015"
                + " against the closest, x1).",
            "Against x1, x2 wins 11 instances, ties 0 and loses 1; allowing for the noise of the"
                + " runs, it wins 10, ties 2 and loses 0.");
  }

  @Test
  void identicalColumnsAreLevel() {
    assertThat(answer(rows(8, r -> row(r, r + 1, r))))
        .containsExactly(
            "No winner over 8 instances: x0 is level with x2, and beats the other one.",
            "x0 and x2 have the same scores.");
  }

  @Test
  void theInstancesThatAreAskedForAreJustEnough() {
    assertThat(answer(rows(6, r -> row(1, 2, 3))))
        .startsWith(
            "No winner can be named: too few instances to tell (6).",
            "Among 3 algorithms, Wilcoxon's test needs at least 7 instances to tell any two apart.");
    assertThat(answer(rows(7, r -> row(1, 2, 3)))).startsWith("x0 is the winner over 7 instances.");
  }

  @Test
  void aLevelRaceSaysWhy() {
    assertThat(answer(rows(30, r -> row(0, r < 5 ? 1 : 0))).get(1))
        .isEqualTo("x0 and x1 differ on only 5 instances, too few to tell.");
    assertThat(answer(rows(10, r -> row(r % 2, 0.5))).get(1))
        .isEqualTo("Neither is ahead by more. Wilcoxon's test does not tell x0 from x1 (p = 1).");
    double[][] narrow = rows(10, r -> row(r < 7 ? 0 : 2, 1));
    assertThat(answer(narrow).get(1))
        .startsWith("The lead is too small or too uneven")
        .endsWith("does not tell x0 from x1 (p = 0.34, leaning to x0).");
    assertThat(answer(Tables.noisy(10, 1, narrow)).get(1))
        .startsWith("Every difference between x0 and x1 is within the noise of the runs.");
  }

  @Test
  void aDifferenceWithinTheRopeIsNoWin() {
    ScoreTable table = Tables.ofRows(rows(20, r -> row(1, 1.01)));
    assertThat(Answer.of(Comparison.of(table, 0.001)))
        .startsWith("x0 is the winner over 20 instances.");
    assertThat(Answer.of(Comparison.of(table, 0.1)))
        .startsWith(
            "No winner over 20 instances: x0 is level with x1.",
            "x0 and x1 are equivalent within your rope of 0.1, with probability above 0.99."
                + " Wilcoxon's test favours x0 (p < 0.0001).");
  }

  @Test
  void winsWithinNoiseDoNotOutweighALossBeyondIt() {
    assertThat(answer(Tables.noisy(10, 1, rows(30, r -> row(r == 0 ? 9 : 0, 1)))).get(1))
        .startsWith(
            "The evidence is split: x0 is ahead more often, but x1 has more wins beyond noise.");
  }

  /** The runs of quick are the first five of experiment-1, on its instances up to n = 30. */
  @Test
  void theQuickExperimentHasNoWinner() {
    ResultFolder folder = new ResultFolder(Path.of("results/reference/experiment-1"));
    var sizes =
        folder.manifest().instances().stream()
            .collect(Collectors.toMap(InstanceEntry::name, InstanceEntry::n));
    var runs =
        folder.runs().values().stream()
            .filter(run -> run.key().run() <= 5 && sizes.get(run.key().instance()) <= 30)
            .toList();
    List<String> answer = answer(new Results(folder.manifest(), runs).ardp());
    assertThat(answer.get(0))
        .isEqualTo(
            "No winner over 20 instances: hamming-kmm-linear is level with hamming-kmm, and beats"
                + " the other 3.");
    assertThat(answer.get(1)).contains("split", "has more wins beyond noise");
    assertThat(answer.get(2)).endsWith("it wins 0, ties 19 and loses 1.");
  }

  @Test
  void aSpecialistIsNotHiddenByItsMeanRank() {
    Comparison comparison =
        Comparison.of(Tables.ofRows(rows(30, r -> row(r < 18 ? 0 : 9, 1, 2, 3, 4, 5))), 0);
    assertThat(Answer.of(comparison))
        .anyMatch(text -> text.contains("x1 is ahead by more, but x0 is ahead more often"))
        .endsWith("x0 is alone in first place more often than x1, on 18 instances against 12.");
    assertThat(ComparisonSentences.doubts(comparison))
        .singleElement()
        .asString()
        .contains("fits poorly", "of x0, which has 18.0");
  }

  @Test
  void aModelThatPrefersAnotherIsCalledOut() {
    Comparison comparison =
        Comparison.of(Tables.ofRows(rows(30, r -> row(r < 26 ? 0 : 9, 1, 2, 3, 4, 5))), 0);
    assertThat(ComparisonSentences.doubts(comparison))
        .anyMatch(
            text -> text.startsWith("This model puts x1 first, and the mean ranks put x0 first."));
  }

  @Test
  void aWinnerWithTheWorseMeanIsCalledSo() {
    assertThat(answer(rows(30, r -> row(r == 0 ? 99 : 0, 1))))
        .startsWith("x0 is the winner over 30 instances.")
        .endsWith("x1 has the better mean, because x0 loses by much where it loses.");
  }

  @Test
  void anUnfairRaceHasNoWinner() {
    assertThat(answer(rows(40, r -> r < 20 ? row(1, 2, MISSING) : row(1, MISSING, 2))))
        .containsExactly(
            "No winner can be named: that needs an instance with a result of every algorithm.");
  }

  @Test
  void theOmnibusTestSaysWhyThePairsSeemToDisagree() {
    assertThat(omnibus(rows(4, r -> row(1, 2, 3))))
        .isEqualTo(
            "Friedman's exact test finds that the algorithms do not all rank alike (p = 0.0046),"
                + " which is too little to say which two differ.");
    assertThat(omnibus(rows(90, r -> r < 45 ? row(0, 0.01, 0.02) : row(9, 5, 0))))
        .startsWith(
            "Friedman's test, corrected for ties, finds no difference in the ranks alone (p = 1).");
  }

  private static String omnibus(double[][] rows) {
    return ComparisonSentences.omnibus(Comparison.of(Tables.ofRows(rows), 0));
  }
}
