package org.qaplab.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.system.Machine;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.table.RecordCsv;

/**
 * Measures one benchmark and writes its files. The forks are made in rounds over all parameters, so
 * that variants are measured close together and a slow minute of the machine hits them alike.
 */
public final class Bench {
  /**
   * One point over all its forks. The error is JMH's 99.9 % half-width, and bytes are allocated per
   * operation.
   */
  public record Point(BenchmarkParams params, double nanos, double error, double bytes) {
    public String text(String name) {
      return params.getParam(name);
    }

    public int number(String name) {
      return Integer.parseInt(text(name));
    }
  }

  /** JMH's own account of the last round. */
  private static final String LOG = "target/bench/jmh.log";

  /** A whole search has much code to compile, and needs this many iterations of warm-up. */
  static final int LONG_WARM_UP = 15;

  private static final int FORKS = 3;
  private static final int WARM_UP_ITERATIONS = 5;
  private static final int ITERATIONS = 12;
  private static final TimeValue WARM_UP = TimeValue.milliseconds(200);
  private static final TimeValue ITERATION = TimeValue.milliseconds(80);

  /** As bin/qaplab starts the JVM for an experiment. */
  private static final String JVM_OPTIONS =
      "--add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:+UseSerialGC "
          + Objects.toString(System.getenv("QAPLAB_JAVA_OPTS"), "");

  private final String name;
  private final Path folder;
  private final List<RunResult> results = new ArrayList<>();

  Bench(String name, Path folder) {
    this.name = name;
    this.folder = folder;
  }

  /** On one thread, with the class's own parameters. */
  public List<Point> measure(Class<?> benchmark) {
    return measure(List.of(options -> options.include(benchmark.getName())));
  }

  /** The same for a benchmark that runs a whole search. */
  public List<Point> measureSearch(Class<?> benchmark) {
    return measure(
        List.of(options -> options.include(benchmark.getName()).warmupIterations(LONG_WARM_UP)));
  }

  List<Point> measure(List<Consumer<OptionsBuilder>> selections) {
    Map<String, List<BenchmarkResult>> forks = new LinkedHashMap<>();
    for (int round = 1; round <= FORKS; round++) {
      System.err.println(name + ": round " + round + " of " + FORKS);
      for (Consumer<OptionsBuilder> selection : selections) {
        for (RunResult fork : forkOnce(selection)) {
          forks
              .computeIfAbsent(
                  fork.getParams().id() + " " + fork.getParams().getThreads(),
                  id -> new ArrayList<>())
              .addAll(fork.getBenchmarkResults());
        }
      }
    }
    forks.values().forEach(all -> results.add(new RunResult(all.get(0).getParams(), all)));
    return results.stream()
        .map(
            result ->
                new Point(
                    result.getParams(),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError(),
                    requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()))
        .toList();
  }

  private static Collection<RunResult> forkOnce(Consumer<OptionsBuilder> selection) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .warmupIterations(WARM_UP_ITERATIONS)
        .warmupTime(WARM_UP)
        .measurementIterations(ITERATIONS)
        .measurementTime(ITERATION)
        .addProfiler(GCProfiler.class)
        .jvmArgs(JVM_OPTIONS.strip().split("\\s+"))
        .output(LOG)
        .shouldFailOnError(true);
    selection.accept(options);
    try {
      return new Runner(options.build()).run();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  public void write(List<? extends Record> rows, Supplier<List<XYChart>> charts) {
    RecordCsv.write(folder.resolve(name + ".csv"), rows);
    OutputFiles.replace(folder.resolve(name + ".json"), this::writeJson);
    Picture.save(folder, name, () -> Picture.of(2, charts.get()), System.err::println);
    double[] errors =
        results.stream()
            .mapToDouble(
                result ->
                    100
                        * result.getPrimaryResult().getScoreError()
                        / result.getPrimaryResult().getScore())
            .toArray();
    System.out.println(
        name
            + ": "
            + errors.length
            + " points, median error "
            + Formats.fixed(Quantiles.of(errors, 0.5), 1)
            + " %, largest "
            + Formats.fixed(Quantiles.of(errors, 1), 1)
            + " %");
  }

  /**
   * JMH's own format. The machine stands in each entry in place of the path of its java program.
   */
  private void writeJson(OutputStream out) throws IOException {
    ByteArrayOutputStream jmh = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(jmh, true, UTF_8))
        .writeOut(results);
    ObjectMapper mapper = new ObjectMapper();
    JsonNode entries = mapper.readTree(jmh.toByteArray());
    for (JsonNode entry : entries) {
      ((ObjectNode) entry)
          .put("jvm", Machine.jvm())
          .put("forks", FORKS)
          .putObject("machine")
          .put("cpu", Machine.cpu())
          .put("cores", Runtime.getRuntime().availableProcessors())
          .put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
          .put("commit", Machine.commit());
    }
    out.write((entries + "\n").getBytes(UTF_8));
  }

  /** A line per group, with the error as a bar at each point. */
  public static <R> XYChart chart(
      LinePlot<R> plot,
      List<R> rows,
      Function<R, String> group,
      ToDoubleFunction<R> value,
      ToDoubleFunction<R> error) {
    return plot.lines(
            rows,
            group,
            value,
            row ->
                Math.max(
                    value.applyAsDouble(row) / 10,
                    value.applyAsDouble(row) - error.applyAsDouble(row)),
            row -> value.applyAsDouble(row) + error.applyAsDouble(row))
        .chart();
  }
}
