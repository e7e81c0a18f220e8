package org.qaplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Solver;
import org.qaplab.model.Sampler;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;

/** Inputs that several tests share. */
public final class Fixtures {
  private Fixtures() {}

  public static long[][] matrix(
      int n, long min, long max, boolean symmetric, UniformRandomProvider random) {
    long[][] matrix = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i][j] = symmetric && j < i ? matrix[j][i] : random.nextLong(min, max + 1);
      }
    }
    matrix[0][0] = min;
    matrix[n - 1][n - 1] = max;
    return matrix;
  }

  /** Asymmetric, with diagonals and negative entries. */
  public static Instance awkward(int n, long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    return Instance.of(
        "awkward", matrix(n, -40, 90, false, random), matrix(n, -700, 300, false, random));
  }

  /** The folder of public instances and solutions; the test is skipped without it. */
  public static Path publicData() {
    Path folder = Path.of(System.getProperty("qaplab.data", "../shared/data"));
    assumeTrue(Files.isDirectory(folder), "needs the public QAP data: set -Dqaplab.data");
    return folder;
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(UTF_8));
  }

  public static Path write(Path folder, String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of runs.csv without the column that differs between equal runs. */
  public static List<String> runsWithoutSeconds(Path folder) {
    return read(folder.resolve("runs.csv"))
        .lines()
        .map(line -> line.replaceFirst(",[^,]*(,[^,]*)$", "$1"))
        .toList();
  }

  /** The text in every encoding and line ending that editors and spreadsheets save. */
  public static List<byte[]> encodings(String text) {
    return List.of(
        text.getBytes(UTF_8),
        text.stripTrailing().getBytes(UTF_8),
        text.replace("\n", "\r\n").getBytes(UTF_8),
        text.replace("\n", "\r").getBytes(UTF_8),
        ("\uFEFF" + text).getBytes(UTF_8),
        ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE),
        text.getBytes(StandardCharsets.UTF_16LE),
        ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")));
  }

  public static Run run(Instance instance, long evaluations) {
    return PrivateDoor.open(
        instance, Evaluators.scalar(instance), Budget.ofEvaluations(evaluations));
  }

  public static List<int[]> draw(Sampler sampler, int n, int count, long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    List<int[]> samples = new ArrayList<>();
    while (samples.size() < count) {
      int[] sample = new int[n];
      sampler.sample(sample, random);
      samples.add(sample);
    }
    return samples;
  }

  public static Solver solverOf(Consumer<Run> search) {
    return new Solver(
        new Algorithm() {
          @Override
          public String name() {
            return "custom";
          }

          @Override
          public String description() {
            return "Made by a test";
          }

          @Override
          public void search(Run run, Settings settings, UniformRandomProvider random) {
            search.accept(run);
          }
        },
        Map.of());
  }
}
