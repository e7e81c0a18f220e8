package org.qaplab.algorithm.hamming;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.benchmarks.Bench;
import org.qaplab.io.Spelling;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problems;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.report.chart.LinePlot;

/**
 * One whole generation of 486 samples, with E[K] held at n / 10, the exponential schedule's mean.
 */
@State(Scope.Thread)
public class GenerationBenchmark {
  @Param({"tai40a", "tai100a", "tai100b"})
  public String instance;

  @Param({"KERNELS", "CONSENSUS"})
  public String centre;

  private HammingSearch search;

  @Setup
  public void setUp() {
    Instance problem = InstanceLibrary.standard().load(instance);
    HammingEda eda =
        new HammingEda("benchmark", HammingEda.Centre.valueOf(centre), HammingEda.Spread.LINEAR);
    Map<String, String> held = Map.of("start-distance", "n/10", "end-distance", "n/10");
    Settings settings =
        Algorithms.standard().solver("hamming-kmm-linear", held).settings(problem.size());
    Run run =
        PrivateDoor.open(
            problem, Evaluators.fastest(problem), Budget.ofEvaluations(Long.MAX_VALUE));
    search = eda.start(run, settings, Draws.generator(1), PhaseClock.NONE);
  }

  @Benchmark
  public void generation() {
    search.nextGeneration();
  }

  /** For 486 samples. */
  public record Row(String instance, String centre, double nanos, double error, double bytes) {}

  public static void report(Bench bench) {
    List<Row> rows =
        bench.measureSearch(GenerationBenchmark.class).stream()
            .map(
                p ->
                    new Row(
                        p.text("instance"),
                        Spelling.fold(p.text("centre")),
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
                            "One generation",
                            "Instance size n",
                            "Microseconds",
                            row -> Catalogue.named(Problems.QAP, row.instance()).orElseThrow().n())
                        .fromZero(),
                    rows,
                    row ->
                        row.instance().replaceAll("[0-9]+", "*")
                            + (row.centre().equals("kernels") ? " KMM" : " MM"),
                    row -> row.nanos() / 1000,
                    row -> row.error() / 1000)));
  }
}
