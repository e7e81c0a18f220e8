package org.qaplab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.io.Hashes;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.report.chart.LinePlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** E[K] and the expected normalised change in cost, for Mallows models on local optima. */
@Command(
    name = "theta-response",
    description = "Theta, E[K] and the change in cost around local optima.")
final class ThetaResponse implements Study {
  /** Both expectations include the centre itself, at k = 0. */
  public record Row(String instance, double theta, double expectedDistance, double costChange) {}

  private static final double STEP = 0.125;
  private static final String THETA = "Concentration \u03B8";
  private static final String EXPECTED = "Expected distance E[K]";
  private static final String CHANGE = "Normalised change in cost";

  @Mixin private CommonOptions.Landscapes landscapes;

  @Override
  public void make(StudyContext context) {
    FigureFolder figures = context.figures();
    List<Row> rows = new ArrayList<>();
    for (Instance instance : context.instances(landscapes.instances(), List.of("tai125e01"))) {
      rows.addAll(measure(instance, landscapes.optima(), landscapes.samples(), context.seed()));
    }
    if (rows.isEmpty()) {
      context
          .notes()
          .accept("The figure theta-response was not made; --instances chooses another instance");
    } else {
      figures.write(
          "theta-response",
          rows,
          2,
          () -> FigureFolder.panels(rows, Row::instance, ThetaResponse::plots));
    }
  }

  static List<Row> measure(Instance instance, int optimumCount, int samples, long seed) {
    int n = instance.size();
    UniformRandomProvider random = Draws.generator(Hashes.seed(seed, instance.name()));
    LocalOptima optima = new LocalOptima(instance, optimumCount, random);
    HammingDistanceLaw law = new HammingDistanceLaw(n);
    HammingSampler sampler = new HammingSampler(n);
    Move move = new Move(n);
    List<Row> rows = new ArrayList<>();
    // E[K] is next to 0 once e^θ is well past n.
    for (int step = 0; step * STEP <= Math.log(n) + 3; step++) {
      law.setTheta(step * STEP);
      double sum = 0;
      for (Solution optimum : optima.all()) {
        for (int s = 0; s < samples; s++) {
          sampler.sample(optimum.items(), law.draw(random), move, random);
          sum += optima.relativeChange(optimum, move);
        }
      }
      double change = (1 - law.probability(0)) * sum / optimumCount / samples;
      rows.add(new Row(instance.name(), law.theta(), law.expectedDistance(), change));
    }
    return rows;
  }

  private static Stream<LinePlot<Row>> plots(String instance, List<Row> rows) {
    return Stream.of(
            new LinePlot<>(instance, THETA, CHANGE, Row::theta)
                .line(instance, rows, Row::costChange),
            new LinePlot<>(instance, THETA, EXPECTED, Row::theta)
                .line(instance, rows, Row::expectedDistance),
            new LinePlot<>(instance, EXPECTED, CHANGE, Row::expectedDistance)
                .line(instance, rows, Row::costChange))
        .map(LinePlot::withoutLegend);
  }
}
