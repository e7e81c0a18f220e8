package org.qaplab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.qaplab.algorithm.hamming.GenerationBenchmark;
import org.qaplab.io.BadInputException;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.Spelling;

/**
 * Runs the benchmarks: {@code FOLDER [NAME...]}. Each leaves JMH's JSON, a CSV file and a chart.
 */
public final class Benchmarks {
  private static final Map<String, Consumer<Bench>> BY_NAME =
      new TreeMap<>(
          Map.of(
              "sampler",
              SamplerBenchmark::report,
              "evaluator",
              EvaluatorBenchmark::report,
              "size",
              SizeBenchmark::report,
              "generation",
              GenerationBenchmark::report,
              "swap-table",
              SwapTableBenchmark::report,
              "problems",
              ProblemsBenchmark::report,
              "trial",
              TrialBenchmark::report,
              "threads",
              ThreadScaling::report));

  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    List<String> names =
        arguments.length > 1
            ? Arrays.stream(arguments).skip(1).map(Spelling::fold).toList()
            : List.copyOf(BY_NAME.keySet());
    try {
      Path folder = Path.of(arguments[0]);
      for (String name : names) {
        if (!BY_NAME.containsKey(name)) {
          throw Spelling.unknown("benchmark", name, BY_NAME.keySet());
        }
      }
      OutputFiles.requireWritable(folder);
      names.forEach(name -> requireNonNull(BY_NAME.get(name)).accept(new Bench(name, folder)));
      System.out.println("The tables and charts are in " + folder);
    } catch (BadInputException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(2);
    }
  }
}
