package org.qaplab.benchmarks;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.model.hamming.HammingDistanceLaw;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.report.chart.LinePlot;

/** One Hamming sample: a distance, its positions and their derangement. */
@State(Scope.Thread)
public class SamplerBenchmark {
  @Param({"20", "100"})
  public int n;

  @Param({"0.25", "4", "19"})
  public double expectedDistance;

  private final UniformRandomProvider random = Draws.generator(1);
  private HammingDistanceLaw law;
  private HammingSampler sampler;
  private Move move;
  private int[] centre;

  @Setup
  public void setUp() {
    law = new HammingDistanceLaw(n);
    law.setExpectedDistance(expectedDistance);
    sampler = new HammingSampler(n);
    move = new Move(n);
    centre = Permutations.uniform(n, random);
  }

  @Benchmark
  public Move sample() {
    sampler.sample(centre, law.draw(random), move, random);
    return move;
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
