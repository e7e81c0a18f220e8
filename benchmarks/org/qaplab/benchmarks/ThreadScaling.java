package org.qaplab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.qaplab.report.chart.LinePlot;

/** Throughput against the number of threads, from 1 to all cores. */
public final class ThreadScaling {
  /** Operations per second of all threads together, and that as a multiple of one thread's. */
  public record Row(String work, int threads, double perSecond, double error, double speedUp) {}

  private static final Map<String, String> WORK =
      Map.of("sample", "sampler", "evaluate", "delta", "run", "whole run");
  private static final int MOST_STEPS = 8;

  private ThreadScaling() {}

  static void report(Bench bench) {
    int cores = Runtime.getRuntime().availableProcessors();
    List<Consumer<OptionsBuilder>> selections = new ArrayList<>();
    for (int threads :
        IntStream.rangeClosed(0, MOST_STEPS)
            .map(step -> Math.max(1, cores * step / MOST_STEPS))
            .distinct()
            .toArray()) {
      selections.add(
          options ->
              options
                  .threads(threads)
                  .warmupIterations(Bench.LONG_WARM_UP)
                  .include(SamplerBenchmark.class.getName())
                  .param("n", "100")
                  .param("expectedDistance", "10")
                  .include(EvaluatorBenchmark.class.getName())
                  .param("instance", "tai100a")
                  .param("moved", "n/8")
                  .param("variant", "vector")
                  .include(RunBenchmark.class.getName()));
    }
    List<Row> rows = new ArrayList<>();
    LinePlot.grouped(
            bench.measure(selections),
            point -> point.params().getBenchmark().replaceAll(".*\\.", ""))
        .forEach(
            (method, points) -> {
              for (Bench.Point point : points) {
                int threads = point.params().getThreads();
                double perSecond = 1e9 * threads / point.nanos();
                rows.add(
                    new Row(
                        requireNonNull(WORK.get(method)),
                        threads,
                        perSecond,
                        perSecond * point.error() / point.nanos(),
                        threads * points.get(0).nanos() / point.nanos()));
              }
            });
    bench.write(
        rows,
        () ->
            List.of(
                Bench.chart(
                    new LinePlot<Row>(
                            "Throughput", "Threads", "Multiple of one thread's", Row::threads)
                        .fromZero(),
                    rows,
                    Row::work,
                    Row::speedUp,
                    row -> row.speedUp() * row.error() / row.perSecond())));
  }
}
