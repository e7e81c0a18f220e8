package org.qaplab.benchmarks;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.report.chart.LinePlot;

/** The delta of ten positions on large instances, dense and sparse. */
@State(Scope.Thread)
public class SizeBenchmark {
  private static final int MOVED = 10;

  /** The percentage of the first matrix that is not zero. */
  @Param({"10", "100"})
  public int density;

  @Param({"150", "400", "1000"})
  public int n;

  @Param({"scalar", "fastest"})
  public String variant;

  private Moves moves;

  @Setup
  public void setUp() {
    Instance dense = TaillardGenerator.generate(n);
    UniformRandomProvider random = Draws.generator(1);
    long[][] a = new long[n][n];
    long[][] b = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        a[i][j] = a[j][i] = random.nextInt(100) < density ? dense.a(i, j) : 0;
        b[i][j] = b[j][i] = dense.b(i, j);
      }
    }
    Instance instance = Instance.of("generated", a, b);
    moves =
        new Moves(
            instance,
            variant.equals("scalar") ? Evaluators.scalar(instance) : Evaluators.fastest(instance),
            MOVED);
  }

  @Benchmark
  public long evaluate() {
    return moves.byDelta();
  }

  /** Nanoseconds per delta. */
  public record Row(
      int density, int n, String evaluator, double nanos, double error, double bytes) {}

  static void report(Bench bench) {
    List<Row> rows =
        bench.measure(SizeBenchmark.class).stream()
            .map(
                p ->
                    new Row(
                        p.number("density"),
                        p.number("n"),
                        p.text("variant"),
                        p.nanos(),
                        p.error(),
                        p.bytes()))
            .toList();
    bench.write(
        rows,
        () ->
            LinePlot.grouped(rows, Row::density).entrySet().stream()
                .map(
                    group ->
                        Bench.chart(
                            new LinePlot<Row>(
                                    "k = " + MOVED + ", " + group.getKey() + " % non-zeros",
                                    "Instance size n",
                                    "Nanoseconds",
                                    Row::n)
                                .fromZero(),
                            group.getValue(),
                            Row::evaluator,
                            Row::nanos,
                            Row::error))
                .toList());
  }
}
