package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.cli.Cli;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Problems;
import org.qaplab.problem.flowshop.FlowShop;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.Fixtures;

/** The time share on other problems than the QAP. */
class TimeShareTest {
  @TempDir Path folder;

  @Test
  void timesThePlainWayAndOursOnTheChosenProblem() {
    Cli.succeed(
        "study",
        "time-share",
        "--problem",
        "flow-time",
        "--sizes",
        "10,20",
        "--evaluations",
        5000,
        "--out",
        folder);
    assertThat(Fixtures.read(folder.resolve("time-share.csv")).lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("ta001,20,plain,plain,3,"),
            row -> assertThat(row).startsWith("ta001,20,ours,flow-time"));
  }

  @Test
  void bothWaysMakeTheSameRun() {
    for (String problem : AnyProblem.OTHERS) {
      Instance instance = AnyProblem.random(problem, 12, 1);
      Function<TimeShare.Way, Outcome> run =
          way ->
              InstrumentedKmm.run(
                  instance,
                  way.evaluator(instance),
                  Budget.ofEvaluations(5000),
                  1,
                  PhaseClock.NONE);
      assertThat(run.apply(TimeShare.Way.PLAIN).trace())
          .isEqualTo(run.apply(TimeShare.Way.OURS).trace());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "qap, tai20a tai50a tai60a",
    "makespan, ta001 ta031",
    "linear-ordering, t59b11xx be75eec stabu70",
    "tsp, gr21 eil51 brazil58",
    "bisection, uniform-20-5-1 uniform-50-5-1 uniform-60-5-1"
  })
  void eachSizeChoosesAnInstance(String problem, String names) {
    assertThat(SizedInstances.names(Problems.standard().get(problem), List.of(20, 50, 60)))
        .containsExactly(names.split(" "));
  }

  @Test
  void withoutAnyInstanceItSaysWhatToGive() {
    FlowShop own = new FlowShop("own", "", FlowShop.makespan().objective());
    assertThatThrownBy(() -> SizedInstances.names(own, List.of(10)))
        .hasMessage("own has no catalogue of instances; name some with --instances");
    Cli offline = Cli.run("study", "time-share", "--problem", "tsp", "--out", folder);
    assertThat(offline.err()).contains("burma14", "none of the instances can be had");
    assertThat(folder.resolve("time-share.csv")).doesNotExist();
  }

  @Test
  void aStudyOfTheQapAloneHasNoSuchOption() {
    Cli.run("study", "scaling", "--problem", "tsp", "--out", folder).assertRefused("--problem");
  }
}
