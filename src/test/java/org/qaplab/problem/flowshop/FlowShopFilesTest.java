package org.qaplab.problem.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Reading;

class FlowShopFilesTest {
  private static final String TITLED =
      "number of jobs, number of machines, initial seed, upper bound and lower bound :\n"
          + "3 2 77 30 20\nprocessing times :\n%d 2 3\n4 5 6\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      3 2|1 2 3|4 5 6                              >
      3|2|1 2 3|4 5 6                              >
      3 2 1 2 3 4 5 6                              >
      3;2|1;2;3|4;5;6                              >
      3 2|0 1 1 4|0 2 1 5|0 3 1 6                  >
      3 2|1 1 2 4|1 2 2 5|1 3 2 6                  >
      3 2|1 4|2 5|3 6                              > a row for each job
      3 2 0 16|1 2 3|4 5 6                         > 0, 16 (a seed or bounds)
      jobs, machines :|3 2 77 30 20|times :|1 2 3|4 5 6 > 77, 30, 20
      16||1,2,3|4,5,6                              > 16 (taken for a best value)
      """)
  void everyLayoutGivesTheSameTimes(String text, String note) {
    Reading.of("makespan", text).assertIs("3 2|1 2 3|4 5 6|", note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      3 2|1 2 3|4 5                    > need 6 times, but there are 5; is the file truncated?
      3 2|1 2 3|4 5 6|7 8              > but there are 8
      3 2|1 2|3 4 5 6                  > line 2: this row has 2 entries, not 3
      3 2|1 2 3|4 -5 6                 > line 3: the time -5 is negative
      3 2|1 2 3|oops|4 5 6             > line 3: 'oops' is not a number
      3 2|0 1 1 4|1 2 0 5|0 3 1 6      > line 3: these are twice the times
      2000000000 2000000000|1          > numbers of jobs (2 to 2000)
      16|1 2 3|4 5                     > line 3: this row has 2 times, not 3
      2 1|4000000000000000000 1        > 64 bits
      """)
  void aFaultIsNamed(String text, String cause) {
    Reading.assertRefused("flow-time", text, cause);
  }

  @Test
  void decimalsStayExactOrAreRoundedToFit() {
    Instance exact = Reading.of("makespan", "2 2|0,5 1,25|2 3").instance();
    assertThat(exact.inUserUnits(exact.cost(new int[] {0, 1}))).isEqualByComparingTo("5.5");
    Reading.of("makespan", "2 1|9000000000.5 0.000000001")
        .assertIs("2 1|9000000000.5 0|", "rounded to 7 decimal places");
  }

  @Test
  void aFileOfSeveralGivesOneByNumberOrAllToADescriptor() {
    Path file =
        Fixtures.write(
            folder, "set.txt", TITLED.formatted(1) + TITLED.formatted(11) + TITLED.formatted(21));
    assertThat(Cli.succeed("evaluate", file + "#2", "--problem", "makespan").out())
        .isEqualToIgnoringNewLines("26");
    for (String wrong : List.of("", "#0", "#4")) {
      Cli.run("evaluate", file + wrong, "--problem", "makespan")
          .assertRefused("holds 3 instances", "set.txt#1 to #3");
    }
    Path descriptor =
        Fixtures.write(
            folder,
            "all.yaml",
            "problem: makespan\ninstances: [set.txt]\nalgorithms: [umda]\nruns: 1\nevaluations: 50");
    Cli.succeed("run", descriptor, "--out", folder.resolve("out"));
    assertThat(Fixtures.read(folder.resolve("out/runs.csv"))).contains("set#1", "set#2", "set#3");
    Cli.succeed("verify", folder.resolve("out"));
  }

  @Test
  void aFaultInALaterInstanceHasItsLineInTheFile() {
    Path file = Fixtures.write(folder, "set.txt", TITLED.formatted(1) + TITLED.formatted(-1));
    Cli.run("evaluate", file + "#2", "--problem", "makespan").assertRefused("line 9", "negative");
  }

  @ParameterizedTest
  @CsvSource({
    "TA1,ta001",
    "tai20_5_0,ta001",
    "tai50-20-9,ta060",
    "20x5_1,ta001",
    "500x20_10,ta120"
  })
  void taillardsInstancesGoBySeveralNames(String given, String usual) {
    Problem problem = Problems.standard().get("flow-time");
    Instance instance =
        InstanceLibrary.from(Map.of(), true, note -> {}).forProblem(problem).load(given);
    assertThat(instance.name()).isEqualTo(usual);
    assertThat(Catalogue.named(problem, given).orElseThrow().checksum())
        .isEqualTo(instance.checksum());
  }

  @ParameterizedTest
  @CsvSource({"ta000", "ta121", "tai20_6_0", "20x5_0", "20x5_11"})
  void otherNamesAreUnknown(String name) {
    Cli.run("evaluate", name, "--problem", "makespan").assertRefused("unknown instance");
  }
}
