package org.qaplab.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.swaptable.SwapChanges;
import org.qaplab.report.chart.LinePlot;

/**
 * One iteration of a tabu search on tai*a: scan all swaps, make the cheapest allowed one and ban
 * it.
 */
@State(Scope.Thread)
public class SwapTableBenchmark {
  @Param({"25", "50", "100", "250", "500", "1000"})
  public int n;

  @Param({"scalar", "vector"})
  public String table;

  private SwapChanges changes;

  @Setup
  public void setUp() {
    Instance instance = TaillardGenerator.generate(n);
    int[] start = Permutations.uniform(n, Draws.generator(1));
    changes =
        table.equals("scalar")
            ? SwapChanges.plain(instance, start)
            : SwapChanges.fastest(instance, start);
  }

  @Benchmark
  public void iteration() {
    changes.scan(0);
    int swap = changes.cheapestAllowed();
    changes.swap(swap / n, swap % n);
    changes.forbid(swap / n, swap % n, n);
  }

  /** The last column is constant where the cost grows as n². */
  public record Row(
      int n, String table, double nanos, double error, double bytes, double nanosPerSwap) {}

  static void report(Bench bench) {
    List<Row> rows =
        bench.measure(SwapTableBenchmark.class).stream()
            .map(
                p ->
                    new Row(
                        p.number("n"),
                        p.text("table"),
                        p.nanos(),
                        p.error(),
                        p.bytes(),
                        2 * p.nanos() / p.number("n") / (p.number("n") - 1)))
            .toList();
    bench.write(
        rows,
        () ->
            List.of(
                Bench.chart(
                    new LinePlot<Row>(
                            "One tabu iteration, per swap looked at",
                            "Instance size n",
                            "Nanoseconds",
                            Row::n)
                        .fromZero(),
                    rows,
                    Row::table,
                    Row::nanosPerSwap,
                    row -> row.nanosPerSwap() * row.error() / row.nanos())));
  }
}
