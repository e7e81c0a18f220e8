package org.qaplab.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.InstanceCopies;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;
import org.qaplab.model.Sampler;
import org.qaplab.model.mallows.Spheres;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Problems;
import org.qaplab.problem.Solution;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.table.RecordCsv;
import org.qaplab.report.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The normalised change in cost at distance k from local optima, under each distance. */
@Command(
    name = "smoothness",
    description = "The change in cost around local optima, under four distances.")
final class Smoothness implements Study {
  /** Over all samples around all optima. */
  public record Row(String instance, Distance distance, int k, double mean, double variance) {}

  /** The mean change over the distances k that all four have; the least is the smoothest. */
  public record Ranking(
      String instance,
      double hamming,
      double cayley,
      double kendall,
      double ulam,
      Distance smoothest) {}

  private static final int LARGEST_K = 14;
  private static final List<String> PAPERS =
      List.of("bur26a", "tai36a", "lipa50b", "sko42", "tai27e02", "tai45e02");

  private static final List<Integer> SIZES = List.of(20, 50);

  @Mixin private CommonOptions.Landscapes landscapes;

  @Option(
      names = "--instances-of",
      paramLabel = "DIR",
      description =
          "Take the problem's instances from a result folder, to set smoothness beside its race.")
  private @Nullable Path results;

  @Override
  public boolean takesProblem() {
    return true;
  }

  @Override
  public void make(StudyContext context) {
    FigureFolder figures = context.figures();
    List<List<Row>> byInstance =
        instances(context).stream()
            .map(
                instance ->
                    measure(instance, landscapes.optima(), landscapes.samples(), context.seed()))
            .toList();
    List<Row> rows = byInstance.stream().flatMap(List::stream).toList();
    List<Ranking> rankings = byInstance.stream().map(Smoothness::rank).toList();
    figures.writeTable("smoothness-ranking", rankings);
    figures.write("smoothness", rows, 2, () -> charts(rows, "Mean change in cost", Row::mean));
    figures.writePicture(
        "smoothness-variance", 2, () -> charts(rows, "Variance of the change", Row::variance));
    context
        .out()
        .print("Mean normalised change in cost\n" + TextTable.of(RecordCsv.rows(rankings)));
  }

  private List<Instance> instances(StudyContext context) {
    List<String> named = landscapes.instances();
    if (results == null) {
      return context.instances(
          named,
          named != null || context.problem().equals(Problems.QAP)
              ? PAPERS
              : SizedInstances.names(context.problem(), SIZES));
    }
    if (named != null) {
      throw new BadInputException("give --instances or --instances-of, not both");
    }
    String problem = context.problem().name();
    Manifest manifest = ManifestFile.read(results).only(entry -> entry.isOf(problem));
    if (manifest.instances().isEmpty()) {
      throw new BadInputException(
          results + " has no instance of " + problem + "; choose one with --problem");
    }
    return List.copyOf(InstanceCopies.loadAll(results, manifest, context.library()).values());
  }

  static List<Row> measure(Instance instance, int optimumCount, int samples, long seed) {
    int n = instance.size();
    UniformRandomProvider random = Draws.generator(Hashes.seed(seed, instance.name()));
    LocalOptima optima = new LocalOptima(instance, optimumCount, random);
    int[] step = new int[n];
    int[] sample = new int[n];
    Move move = new Move(n);
    List<Row> rows = new ArrayList<>();
    for (Distance distance : Distance.values()) {
      for (int k = 1; k <= LARGEST_K; k++) {
        if (Spheres.exists(distance, n, k)) {
          Sampler sphere = Spheres.of(distance, n, k);
          double[] changes = new double[optimumCount * samples];
          for (int s = 0; s < changes.length; s++) {
            Solution optimum = optima.all().get(s / samples);
            sphere.sample(step, random);
            // The step acts on positions, as in the paper: Kendall swaps neighbouring ones.
            Permutations.compose(optimum.items(), step, sample);
            move.setDifference(optimum.items(), sample);
            changes[s] = optima.relativeChange(optimum, move);
          }
          rows.add(
              new Row(
                  instance.name(),
                  distance,
                  k,
                  StatUtils.mean(changes),
                  StatUtils.variance(changes)));
        }
      }
    }
    return rows;
  }

  /** For the rows of one instance. */
  static Ranking rank(List<Row> rows) {
    Map<Integer, Long> distancesAt =
        rows.stream().collect(Collectors.groupingBy(Row::k, Collectors.counting()));
    ToDoubleFunction<Distance> mean =
        distance ->
            rows.stream()
                .filter(
                    row ->
                        row.distance() == distance
                            && distancesAt.getOrDefault(row.k(), 0L) == Distance.values().length)
                .mapToDouble(Row::mean)
                .average()
                .orElse(Double.NaN);
    return new Ranking(
        rows.get(0).instance(),
        mean.applyAsDouble(Distance.HAMMING),
        mean.applyAsDouble(Distance.CAYLEY),
        mean.applyAsDouble(Distance.KENDALL),
        mean.applyAsDouble(Distance.ULAM),
        Collections.min(List.of(Distance.values()), Comparator.comparingDouble(mean)));
  }

  private static List<XYChart> charts(List<Row> rows, String label, ToDoubleFunction<Row> y) {
    return FigureFolder.panels(
        rows,
        Row::instance,
        (instance, members) ->
            Stream.of(
                new LinePlot<Row>(
                        instance, FigureFolder.DISTANCE_AXIS, label + " (normalised)", Row::k)
                    .lines(members, row -> row.distance().label(), y)
                    .fromZero()));
  }
}
