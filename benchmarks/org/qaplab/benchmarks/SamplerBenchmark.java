package org.qaplab.benchmarks;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.model.hamming.HammingKernel;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Samples;
import org.qaplab.report.chart.LinePlot;

/**
 * One Hamming sample within a generation: a centre, a distance, positions and their derangement.
 */
@State(Scope.Thread)
public class SamplerBenchmark {
  private static final int GENERATION = 486;

  @Param({"20", "100"})
  public int n;

  @Param({"0.25", "4", "19"})
  public double expectedDistance;

  private final UniformRandomProvider random = Draws.generator(1);
  private HammingKernel kernel;
  private Samples samples;

  @Setup
  public void setUp() {
    kernel = new HammingKernel(n);
    kernel.setExpectedDistance(expectedDistance);
    samples = new Samples(GENERATION, n);
  }

  @Benchmark
  @OperationsPerInvocation(GENERATION)
  public Samples sample() {
    kernel.sampleAll(samples, GENERATION, random);
    return samples;
  }

  /** Nanoseconds per sample. */
  public record Row(int n, double expectedDistance, double nanos, double error, double bytes) {}

  static void report(Bench bench) {
    List<Row> rows =
        bench.measure(SamplerBenchmark.class).stream()
            .map(
                p ->
                    new Row(
                        p.number("n"),
                        Double.parseDouble(p.text("expectedDistance")),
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
                            "One Hamming sample",
                            "Expected distance E[K]",
                            "Nanoseconds",
                            Row::expectedDistance)
                        .fromZero(),
                    rows,
                    row -> "n = " + row.n(),
                    Row::nanos,
                    Row::error)));
  }
}
