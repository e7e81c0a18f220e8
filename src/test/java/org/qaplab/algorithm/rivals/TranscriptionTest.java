package org.qaplab.algorithm.rivals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.hipparchus.stat.inference.TTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Planted;

/** The three EDAs whose columns lean away from the paper's do what their description says. */
class TranscriptionTest {
  private static final int RUNS = 500;

  /** The runs end while the model is still learning, because its faults show most then. */
  private static final int EVALUATIONS = 400;

  @ParameterizedTest
  @CsvSource({"nhbsa-wo, 30", "plackett-luce, 100", "hamming-mm-estimated, 40"})
  void runsEndAsThoseOfAPlainTranscription(String name, int population) {
    Instance instance =
        name.equals("plackett-luce") ? Planted.orderOfPositions(10) : Planted.placement(10);
    Solver solver = Algorithms.standard().solver(name, Map.of("population", population));
    double[] ours =
        costs(seed -> solver.solve(instance, Budget.ofEvaluations(EVALUATIONS), seed).cost());
    double[] plain =
        costs(
            seed -> {
              Transcription run = new Transcription(instance, EVALUATIONS, seed);
              return switch (name) {
                case "nhbsa-wo" -> run.nodeHistogram(population);
                case "plackett-luce" -> run.plackettLuce(population);
                default -> run.hammingMallows(population);
              };
            });

    assertThat(new TTest().tTest(ours, plain)).isGreaterThan(0.005);
  }

  private static double[] costs(LongUnaryOperator costOfSeed) {
    return LongStream.rangeClosed(1, RUNS).map(costOfSeed).asDoubleStream().toArray();
  }
}
