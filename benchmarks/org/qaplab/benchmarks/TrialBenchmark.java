package org.qaplab.benchmarks;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.trial.SwapTrials;
import org.qaplab.report.chart.LinePlot;

/** One trial of an annealing without a table: a uniform swap, of which one in 16 is made. */
@State(Scope.Thread)
public class TrialBenchmark {
  @Param({"100", "1000"})
  public int n;

  @Param({"1", "6", "50"})
  public int percent;

  @Param({"sparse", "lanes"})
  public String way;

  private final UniformRandomProvider random = Draws.generator(1);
  private SwapTrials trials;
  private int made;

  @Setup
  public void setUp() {
    Instance instance = Instance.of("random", matrix(percent), matrix(100));
    int[] start = Permutations.uniform(n, random);
    trials =
        way.equals("sparse")
            ? SwapTrials.sparse(instance, start)
            : SwapTrials.inLanes(instance, start).orElseThrow();
  }

  private long[][] matrix(int percentNotZero) {
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        rows[i][j] = random.nextInt(100) < percentNotZero ? random.nextInt(1, 100) : 0;
        rows[j][i] = rows[i][j];
      }
    }
    return rows;
  }

  @Benchmark
  public long trial() {
    int i = Draws.below(n, random);
    int j = Draws.otherThan(i, n, random);
    long change = trials.change(i, j);
    if ((++made & 15) == 0) {
      trials.swap(i, j);
    }
    return change;
  }

  public record Row(
      int n, int percentNotZero, String way, double nanos, double error, double bytes) {}

  static void report(Bench bench) {
    List<Row> rows =
        bench.measure(TrialBenchmark.class).stream()
            .map(
                p ->
                    new Row(
                        p.number("n"),
                        p.number("percent"),
                        p.text("way"),
                        p.nanos(),
                        p.error(),
                        p.bytes()))
            .toList();
    bench.write(
        rows,
        () ->
            List.of(
                Bench.chart(
                    new LinePlot<Row>(
                            "One trial without a table",
                            "Flows that are not zero, %",
                            "Nanoseconds",
                            Row::percentNotZero)
                        .fromZero(),
                    rows,
                    row -> row.way() + " " + row.n(),
                    Row::nanos,
                    Row::error)));
  }
}
