package org.qaplab.algorithm.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Run;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.format.InstanceReader;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class FaqTest {
  private static long descend(Instance instance) {
    return new FrankWolfe(Fixtures.run(instance, Long.MAX_VALUE))
        .descend(FrankWolfe.STEPS, FrankWolfe.TOLERANCE);
  }

  /**
   * The costs are SciPy 1.17's, by {@code quadratic_assignment} with its defaults. Where rows have
   * equal sums the first assignment has ties, which the two programs break in their own ways.
   */
  @Test
  void itGivesWhatSciPyGivesOnQaplib() {
    Path folder = Fixtures.publicData().resolve("qaplib");
    List<Double> excesses = new ArrayList<>();
    for (String line :
        Fixtures.read(Path.of("src/test/resources/scipy-faq.csv")).lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      double theirs = Double.parseDouble(cells[1]);
      long ours = descend(InstanceReader.read(folder.resolve(cells[0] + ".dat")));
      excesses.add(ours == theirs ? 0 : Math.log(ours / theirs));
    }
    DescriptiveStatistics all =
        new DescriptiveStatistics(excesses.stream().mapToDouble(x -> x).toArray());
    assertThat(excesses.stream().filter(excess -> excess == 0).count()).isGreaterThan(40);
    assertThat(all.getMean())
        .isLessThan(2 * all.getStandardDeviation() / Math.sqrt((double) all.getN()));
  }

  /** Entries are many and large, so that there are no ties. One matrix may be sparse. */
  @Property(tries = 40, seed = "1")
  void itEndsWhereTheDefinitionDoes(@ForAll @IntRange(min = 3, max = 6) int n, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    long[][][] m = new long[3][][];
    Arrays.setAll(
        m,
        at -> Fixtures.matrix(n, -9999, at == 2 ? 99_999_999 : 9999, random.nextBoolean(), random));
    Stream.of(m[random.nextInt(2)])
        .forEach(row -> Arrays.setAll(row, j -> random.nextInt(3) == 0 ? row[j] : 777));
    Instance instance = Instance.withLinearCosts("all", m[0], m[1], m[2]);
    Run run = Fixtures.run(instance, 1000);
    long ours = new FrankWolfe(run).descend(4, 0);

    double[][] point = new double[n][n];
    Stream.of(point).forEach(row -> Arrays.fill(row, 1.0 / n));
    for (int step = 0; step < 4; step++) {
      double[][] at = point;
      int[] corner =
          BruteForce.permutations(n).stream()
              .min(
                  Comparator.comparingDouble(
                      q ->
                          relaxed(instance, between(at, q, 1))
                              - relaxed(instance, between(at, q, -1))))
              .orElseThrow();
      double start = relaxed(instance, at);
      double end = relaxed(instance, between(at, corner, 1));
      double bend = 2 * (start + end - 2 * relaxed(instance, between(at, corner, 0.5)));
      double vertex = (start + bend - end) / (2 * bend);
      point =
          between(at, corner, bend > 0 && vertex > 0 && vertex < 1 ? vertex : end <= start ? 1 : 0);
    }
    double[][] last = point;
    int[] rounded =
        BruteForce.permutations(n).stream()
            .max(
                Comparator.comparingDouble(
                    q -> IntStream.range(0, n).mapToDouble(i -> last[i][q[i]]).sum()))
            .orElseThrow();
    assertThat(ours).isEqualTo(instance.cost(rounded));
    assertThat(1000 - run.remaining()).isEqualTo(4 * (n * (n - 1L) / 2 + 1) + 1);
  }

  private static double[][] between(double[][] point, int[] corner, double share) {
    double[][] result = new double[point.length][];
    Arrays.setAll(
        result,
        i ->
            IntStream.range(0, point.length)
                .mapToDouble(v -> (1 - share) * point[i][v] + (corner[i] == v ? share : 0))
                .toArray());
    return result;
  }

  private static double relaxed(Instance instance, double[][] p) {
    int n = p.length;
    double sum = 0;
    for (int first = 0; first < n * n; first++) {
      double factor = (double) instance.c(first / n, first % n);
      for (int second = 0; second < n * n; second++) {
        factor +=
            (double) (instance.a(first / n, second / n) * instance.b(first % n, second % n))
                * p[second / n][second % n];
      }
      sum += factor * p[first / n][first % n];
    }
    return sum;
  }

  @Test
  void restartsImproveOnTheFirstDescent() {
    Instance instance = TaillardGenerator.generate(20);
    assertThat(
            Algorithms.standard()
                .solver("faq", Map.of())
                .solve(instance, Budget.ofEvaluations(200_000), 1)
                .cost())
        .isLessThan(descend(instance));
  }
}
