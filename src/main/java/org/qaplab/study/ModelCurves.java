package org.qaplab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.CombinatoricsUtils;
import org.qaplab.algorithm.hamming.Schedule;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.report.chart.LinePlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The exact curves of the Hamming Mallows model and of its schedule. */
@Command(
    name = "model",
    description = "p(sigma) and p(K) of the Hamming Mallows model, and the schedule.")
final class ModelCurves implements Study {
  /** The probability of distance k, and log₁₀ of that of one permutation at that distance. */
  public record Law(
      int n, double theta, int k, double distanceProbability, double log10PermutationProbability) {}

  /** The paper's δ(p). */
  public record Progression(double gamma, double progress, double delta) {}

  @Mixin private CommonOptions.Sizes sizes;

  @Option(
      names = "--thetas",
      split = ",",
      paramLabel = "T",
      defaultValue = "0,1,2,3,4",
      description = CommonOptions.LIST)
  private List<Double> thetas;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "Of the schedule (default: ${DEFAULT-VALUE}).")
  private double gamma = 5.14;

  @Override
  public void make(StudyContext context) {
    if (thetas.isEmpty()
        || !Stream.concat(thetas.stream(), Stream.of(gamma))
            .allMatch(value -> value >= 0 && value <= 40)) {
      throw new BadInputException("--thetas and --gamma must be from 0 to 40");
    }
    FigureFolder figures = context.figures();
    drawLaws(figures, sizes.values().stream().flatMap(n -> laws(n, thetas).stream()).toList());
    drawSchedule(figures, schedule(gamma));
  }

  static List<Law> laws(int n, List<Double> thetas) {
    List<Law> rows = new ArrayList<>();
    HammingDistanceLaw law = new HammingDistanceLaw(n);
    for (double theta : thetas) {
      law.setTheta(theta);
      double logNormaliser = logNormaliser(n, theta);
      for (int k = 0; k <= n; k++) {
        if (k != 1) {
          rows.add(
              new Law(
                  n, theta, k, law.probability(k), (-theta * k - logNormaliser) / Math.log(10)));
        }
      }
    }
    return rows;
  }

  /** ψ(θ) = n!·e^(−θn)·Σ_j (e^θ − 1)^j / j! (Fligner and Verducci, 1986), summed in logarithms. */
  private static double logNormaliser(int n, double theta) {
    double[] logTerms = new double[n + 1];
    for (int j = 1; j <= n; j++) {
      logTerms[j] = logTerms[j - 1] + Math.log(Math.expm1(theta) / j);
    }
    double largest = Arrays.stream(logTerms).max().orElseThrow();
    double sum = Arrays.stream(logTerms).map(term -> Math.exp(term - largest)).sum();
    return CombinatoricsUtils.factorialLog(n) - theta * n + largest + Math.log(sum);
  }

  static List<Progression> schedule(double gamma) {
    return IntStream.rangeClosed(0, 20)
        .mapToObj(step -> new Progression(gamma, step / 20.0, Schedule.delta(gamma, step / 20.0)))
        .toList();
  }

  private static void drawLaws(FigureFolder figures, List<Law> laws) {
    Function<Law, String> theta = law -> "\u03B8 = " + Formats.significant(law.theta());
    figures.write(
        "model",
        laws,
        2,
        () ->
            FigureFolder.panels(
                laws,
                Law::n,
                (n, members) ->
                    Stream.of(
                        new LinePlot<Law>(
                                "One permutation, n = " + n,
                                FigureFolder.DISTANCE_AXIS,
                                "log\u2081\u2080 p(\u03C3)",
                                Law::k)
                            .lines(members, theta, Law::log10PermutationProbability),
                        new LinePlot<Law>(
                                "The distance, n = " + n,
                                FigureFolder.DISTANCE_AXIS,
                                "p(K = k)",
                                Law::k)
                            .lines(members, theta, Law::distanceProbability))));
  }

  private static void drawSchedule(FigureFolder figures, List<Progression> schedule) {
    figures.write(
        "schedule",
        schedule,
        1,
        () ->
            List.of(
                new LinePlot<Progression>(
                        "The schedule", "Progress p", "\u03B4(p)", Progression::progress)
                    .line(
                        "\u03B3 = " + Formats.significant(schedule.get(0).gamma()),
                        schedule,
                        Progression::delta)
                    .line("Linear", schedule, Progression::progress)
                    .chart()));
  }
}
