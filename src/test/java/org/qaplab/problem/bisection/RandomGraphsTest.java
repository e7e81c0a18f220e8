package org.qaplab.problem.bisection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problems;
import org.qaplab.testing.BruteForce;

class RandomGraphsTest {
  /** A geometric graph loses about 8r/3π of its edges to the border, with r = 0.056. */
  @ParameterizedTest
  @CsvSource({
    "uniform-1000-2.5-1, 1250, 9eec1a9931d3",
    "geometric-1000-10-1, 4757, 206d3fa43f9f",
    "planted-1000-8-30-1, 4030, bfb195dbe31a"
  })
  void aNameAlwaysGivesOneGraphOfItsDegree(String name, int edges, String checksum) {
    Instance graph = load(name);
    int found = Integer.parseInt(Definition.of(graph).text().split(" ", 3)[1]);
    assertThat((double) Math.abs(found - edges)).isLessThan(4 * Math.sqrt(edges));
    assertThat(graph.checksum()).startsWith(checksum);
    assertThat(load(name + "0").checksum()).isNotEqualTo(graph.checksum());
  }

  @Test
  void thePlantedCutIsHiddenAndIsTheLeastBetweenCliques() {
    Instance graph = load("planted-8-3-2-1");
    assertThat(BruteForce.permutations(8).stream().mapToLong(graph::cost).min()).hasValue(2);
    assertThat(graph.cost(Permutations.identity(8))).isGreaterThan(2);
  }

  @ParameterizedTest
  @CsvSource({
    "uniform-10-10-1, degree can be at most 9",
    "planted-10-2-26-1, cut can be at most 25",
    "planted-10-2-1, planted-N-DEGREE-CUT-SEED",
    "geometric-900000-5-1, limits of 2 to 2000",
    "ring, uniform-N-DEGREE-SEED"
  })
  void aFaultyNameIsRefused(String name, String cause) {
    assertThatThrownBy(() -> load(name)).hasMessageContaining(cause);
  }

  private static Instance load(String name) {
    return InstanceLibrary.from(Map.of(), true, note -> {})
        .forProblem(Problems.standard().get("bisection"))
        .load(name);
  }
}
