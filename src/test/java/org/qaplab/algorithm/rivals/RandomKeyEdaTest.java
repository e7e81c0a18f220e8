package org.qaplab.algorithm.rivals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.model.ordering.RandomKeys;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.RecordingEvaluator;
import org.qaplab.testing.RecordingEvaluator.Request;

class RandomKeyEdaTest {
  /** The population is no multiple of the four selected, and its last child must count too. */
  @Test
  void eachGenerationIsDrawnFromTheBestTenthOfTheOneBeforeAndCools() {
    int size = 37;
    int generations = 30;
    RecordingEvaluator evaluator = new RecordingEvaluator(Fixtures.awkward(8, 1));
    evaluator.run("rk-eda", Map.of("population", size), (long) size * generations);
    List<Request> all = evaluator.requests();

    UniformRandomProvider random = Draws.generator(1);
    all.subList(0, size).forEach(member -> Permutations.uniform(8, random));
    RandomKeys model = new RandomKeys(8);
    int[] child = new int[8];
    for (int t = 1; t < generations; t++) {
      List<int[]> best =
          all.subList((t - 1) * size, t * size).stream()
              .sorted(Comparator.comparingLong(Request::cost))
              .limit(4)
              .map(member -> member.solution().stream().mapToInt(i -> i).toArray())
              .toList();
      model.fit(best, (1 - Math.max(0, t - 2.0) / generations) / (3.14 * Math.log10(8)));
      for (Request request : all.subList(t * size, (t + 1) * size)) {
        model.sample(child, random);
        assertThat(request.solution()).isEqualTo(BruteForce.asList(child));
      }
    }
  }

  /** Ayodele, McCall and Regnier-Coudert (PPSN 2016): ARDP of 10 runs, and its standard error. */
  @ParameterizedTest
  @CsvSource({
    "tai15a, 4.23, 0.44, true",
    "tai15b, 0.62, 0.04, true",
    "tai40a, 8.02, 0.21, true",
    "tai40b, 2.33, 0.23, false"
  })
  void theReferenceRunsStandToItsOwnPaperAsTheAuditSays(
      String instance, double ardp, double error, boolean agrees) {
    ResultFolder folder = new ResultFolder(Path.of("results/reference/experiment-3"));
    Results results = new Results(folder.manifest(), folder.runs().values());
    Cell ours =
        results.cell(
            results.ardp().instances().indexOf(instance), results.algorithms().indexOf("rk-eda"));
    double errors = (ours.ardp() - ardp) / Math.hypot(error, ours.standardError());
    assertThat(Math.abs(errors) < 3).as("%s standard errors", errors).isEqualTo(agrees);
  }
}
