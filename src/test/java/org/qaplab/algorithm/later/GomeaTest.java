package org.qaplab.algorithm.later;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Outcome;
import org.qaplab.problem.Instance;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.RecordingEvaluator;
import org.qaplab.testing.RecordingEvaluator.Request;

class GomeaTest {
  private static final int EVALUATIONS = 20_000;

  /** The makespan and bisection have many ties, and without rescaling more mixing is forced. */
  @ParameterizedTest
  @CsvSource({"qap, 9, 0.1", "flow-time, 12, 0.1", "makespan, 7, 0.5", "bisection, 10, 0"})
  void makesTheRunOfAPlainTranscription(String problem, int n, double rescaling) {
    Instance instance = AnyProblem.random(problem, n, 1);
    PlainGomea plain = new PlainGomea(instance, rescaling, EVALUATIONS);
    List<List<Integer>> expected = plain.evaluated.subList(0, EVALUATIONS);
    RecordingEvaluator evaluator = new RecordingEvaluator(instance);
    Outcome outcome =
        evaluator.run(
            "gomea", rescaling == 0.1 ? Map.of() : Map.of("rescaling", rescaling), EVALUATIONS);

    // New keys in the old order are charged, but do not reach the evaluator.
    Iterator<List<Integer>> remaining = expected.iterator();
    for (Request request : evaluator.requests()) {
      while (!remaining.next().equals(request.solution())) {
        assertThat(remaining).as("the transcription evaluates %s", request).hasNext();
      }
    }
    assertThat(evaluator.requests()).hasSizeGreaterThan(EVALUATIONS / 3);
    assertThat(outcome.trace()).isEqualTo(trace(instance, expected));
    assertThat(plain.populations()).isGreaterThan(4);
    assertThat(plain.forcedGains).isPositive();
  }

  private static List<Outcome.Improvement> trace(Instance instance, List<List<Integer>> evaluated) {
    List<Outcome.Improvement> trace = new ArrayList<>();
    for (int i = 0; i < evaluated.size(); i++) {
      long cost = instance.cost(evaluated.get(i).stream().mapToInt(item -> item).toArray());
      if (i == 0 || cost < trace.get(trace.size() - 1).cost()) {
        trace.add(new Outcome.Improvement(i + 1, cost));
      }
    }
    return trace;
  }
}
