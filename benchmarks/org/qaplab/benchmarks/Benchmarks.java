package org.qaplab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.knowm.xchart.XYChart;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.Spelling;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.table.RecordCsv;

/** Runs all benchmarks, and writes a CSV file and a chart for each into the given folder. */
public final class Benchmarks {
  /** Errors are JMH's 99.9 % half-widths; bytes are those allocated per operation. */
  public record SamplerRow(
      int n, double expectedDistance, double nanos, double error, double bytes) {}

  /** A row with {@code full} does not depend on k. */
  public record EvaluatorRow(
      String instance,
      String evaluator,
      boolean full,
      int k,
      double nanos,
      double error,
      double bytes) {}

  /** For 486 samples. */
  public record GenerationRow(
      String instance, String centre, double nanos, double error, double bytes) {}

  /** As bin/qaplab starts the JVM for a short command. */
  private static final String JVM_OPTIONS =
      "--add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
          + " -XX:+UseSerialGC -XX:ProfileMaturityPercentage=0"
          + " -XX:CompileCommand=BackgroundCompilation,*LaneKernel::*OfBlock,false"
          + " -XX:CompileCommand=CompileThresholdScaling,*LaneKernel::*OfBlock,0.01 ";

  private final Path folder;

  private Benchmarks(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws RunnerException {
    System.setProperty("java.awt.headless", "true");
    Benchmarks benchmarks = new Benchmarks(Path.of(arguments[0]));
    OutputFiles.requireWritable(benchmarks.folder);
    benchmarks.sampler();
    benchmarks.evaluator();
    benchmarks.generation();
    System.out.println("The tables and charts are in " + benchmarks.folder);
  }

  private void sampler() throws RunnerException {
    List<SamplerRow> rows =
        run("SamplerBenchmark", 1).stream()
            .map(
                m ->
                    new SamplerRow(
                        Integer.parseInt(m.param("n")),
                        Double.parseDouble(m.param("expectedDistance")),
                        m.nanos(),
                        m.error(),
                        m.bytes()))
            .toList();
    write(
        "sampler",
        rows,
        () ->
            List.of(
                new LinePlot<SamplerRow>(
                        "One Hamming sample",
                        "Expected distance E[K]",
                        "Nanoseconds",
                        SamplerRow::expectedDistance)
                    .lines(rows, row -> "n = " + row.n(), SamplerRow::nanos)
                    .fromZero()
                    .chart()));
  }

  private void evaluator() throws RunnerException {
    List<EvaluatorRow> rows = new ArrayList<>();
    for (Measured m : run("EvaluatorBenchmark", 2)) {
      int k = EvaluatorBenchmark.distance(m.param("moved"), sizeOf(m.param("instance")));
      rows.add(
          new EvaluatorRow(
              m.param("instance"),
              m.param("evaluator"),
              m.param("moved").equals("full"),
              k,
              m.nanos(),
              m.error(),
              m.bytes()));
    }
    rows.sort(Comparator.comparing(EvaluatorRow::instance));
    write(
        "evaluator",
        rows,
        () ->
            rows.stream()
                .map(EvaluatorRow::instance)
                .distinct()
                .map(name -> evaluatorChart(name, rows))
                .toList());
  }

  private static XYChart evaluatorChart(String instance, List<EvaluatorRow> all) {
    List<EvaluatorRow> rows = new ArrayList<>();
    for (EvaluatorRow row : all) {
      if (row.instance().equals(instance)) {
        rows.add(row);
        if (row.full()) {
          rows.add(new EvaluatorRow(instance, row.evaluator(), true, 2, row.nanos(), 0, 0));
        }
      }
    }
    return new LinePlot<EvaluatorRow>(instance, "Moved positions k", "Nanoseconds", EvaluatorRow::k)
        .lines(rows, row -> row.evaluator() + (row.full() ? " sum" : " delta"), EvaluatorRow::nanos)
        .fromZero()
        .chart();
  }

  private void generation() throws RunnerException {
    List<GenerationRow> rows =
        run("GenerationBenchmark", 4).stream()
            .map(
                m ->
                    new GenerationRow(
                        m.param("instance"),
                        Spelling.fold(m.param("centre")),
                        m.nanos(),
                        m.error(),
                        m.bytes()))
            .toList();
    write(
        "generation",
        rows,
        () ->
            List.of(
                new LinePlot<GenerationRow>(
                        "One generation",
                        "Instance size n",
                        "Microseconds",
                        row -> sizeOf(row.instance()))
                    .lines(
                        rows,
                        row ->
                            row.instance().replaceAll("[0-9]+", "*")
                                + (row.centre().equals("kernels") ? " KMM" : " MM"),
                        row -> row.nanos() / 1000)
                    .fromZero()
                    .chart()));
  }

  private static int sizeOf(String instance) {
    return Catalogue.named(instance).orElseThrow().n();
  }

  private void write(String name, List<? extends Record> rows, Supplier<List<XYChart>> charts) {
    RecordCsv.write(folder.resolve(name + ".csv"), rows);
    Picture.save(folder, name, () -> Picture.of(2, charts.get()), System.err::println);
  }

  private record Measured(BenchmarkParams params, double nanos, double error, double bytes) {
    static Measured of(RunResult result) {
      return new Measured(
          result.getParams(),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError(),
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    }

    String param(String name) {
      return params.getParam(name);
    }
  }

  private static List<Measured> run(String benchmark, int warmUps) throws RunnerException {
    String options = JVM_OPTIONS + Objects.toString(System.getenv("QAPLAB_JAVA_OPTS"), "");
    return new Runner(
            new OptionsBuilder()
                .include(benchmark)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(100))
                .addProfiler(GCProfiler.class)
                .jvmArgs(options.strip().split("\\s+"))
                .shouldFailOnError(true)
                .build())
        .run().stream().map(Measured::of).toList();
  }
}
