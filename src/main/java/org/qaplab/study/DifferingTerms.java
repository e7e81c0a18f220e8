package org.qaplab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.Hashes;
import org.qaplab.io.Ranges;
import org.qaplab.model.Sampler;
import org.qaplab.model.mallows.Spheres;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.report.chart.LinePlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How many of the n² terms of the objective can differ between permutations at distance k. */
@Command(
    name = "differing-terms",
    description = "Objective terms that differ at distance k, under four distances.")
final class DifferingTerms implements Study {
  /** The quartiles over the samples. */
  public record Row(int n, Distance distance, int k, double q25, double median, double q75) {}

  @Mixin private CommonOptions.Sizes sizes;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Samples at each point (default: ${DEFAULT-VALUE}).")
  private int samples = 2000;

  @Override
  public void make(StudyContext context) {
    Ranges.require("--samples", samples, 1, 1_000_000);
    draw(
        context.figures(),
        sizes.values().stream()
            .flatMap(n -> measure(n, samples, context.seed()).stream())
            .toList());
  }

  static List<Row> measure(int n, int samples, long seed) {
    List<Row> rows = new ArrayList<>();
    int[] identity = Permutations.identity(n);
    int[] sample = new int[n];
    for (Distance distance : Distance.values()) {
      UniformRandomProvider random = Draws.generator(Hashes.seed(seed, n, distance));
      for (int k = 1; k <= n; k++) {
        if (Spheres.exists(distance, n, k)) {
          Sampler sphere = Spheres.of(distance, n, k);
          double[] terms = new double[samples];
          for (int s = 0; s < samples; s++) {
            sphere.sample(sample, random);
            // A term stays the same exactly when both its positions keep their items.
            int fixed = n - DistanceMeter.mismatches(sample, identity);
            terms[s] = n * n - fixed * fixed;
          }
          rows.add(
              new Row(
                  n,
                  distance,
                  k,
                  Quantiles.of(terms, 0.25),
                  Quantiles.of(terms, 0.5),
                  Quantiles.of(terms, 0.75)));
        }
      }
    }
    return rows;
  }

  private static void draw(FigureFolder figures, List<Row> rows) {
    figures.write(
        "differing-terms",
        rows,
        2,
        () ->
            FigureFolder.panels(
                rows,
                Row::n,
                (n, members) ->
                    Stream.of(
                        new LinePlot<Row>(
                                "Median and quartiles, n = " + n,
                                FigureFolder.DISTANCE_AXIS,
                                "Objective terms that differ",
                                Row::k)
                            .lines(
                                members,
                                row -> row.distance().label(),
                                Row::median,
                                Row::q25,
                                Row::q75)
                            .fromZero())));
  }
}
