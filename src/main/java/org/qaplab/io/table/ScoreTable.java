package org.qaplab.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Formats;

/** A score for each instance and algorithm. A missing one is NaN. */
public final class ScoreTable {
  private final List<String> instances;
  private final List<String> algorithms;
  private final double[][] scores;
  private final Noise @Nullable [][] noise;

  /** How uncertain a score is that is the mean of two or more runs. */
  public record Noise(int runs, double standardError) {
    public static final Noise UNKNOWN = new Noise(0, Double.NaN);
  }

  public ScoreTable(List<String> instances, List<String> algorithms, double[][] scores) {
    this(instances, algorithms, scores, null);
  }

  public ScoreTable(
      List<String> instances,
      List<String> algorithms,
      double[][] scores,
      Noise @Nullable [][] noise) {
    this.instances = instances;
    this.algorithms = algorithms;
    this.scores = scores;
    this.noise = noise;
  }

  /** Reads a table without hints. What was understood is told unless the table is a plain one. */
  public static ScoreTable read(Path file, Consumer<String> notes) {
    return ScoreReader.read(file, TableHints.knowing(name -> false)).toldIfUnusual(notes);
  }

  public List<String> instances() {
    return instances;
  }

  public List<String> algorithms() {
    return algorithms;
  }

  public double score(int instance, int algorithm) {
    return scores[instance][algorithm];
  }

  public Noise noise(int instance, int algorithm) {
    return noise == null ? Noise.UNKNOWN : noise[instance][algorithm];
  }

  /** Whether no score of the instance is lower. */
  public boolean isLowest(int instance, int algorithm) {
    double score = scores[instance][algorithm];
    return !Double.isNaN(score) && Arrays.stream(scores[instance]).noneMatch(s -> s < score);
  }

  static ScoreTable missing(List<String> instances, List<String> algorithms) {
    double[][] scores = new double[instances.size()][algorithms.size()];
    Noise[][] noise = new Noise[instances.size()][algorithms.size()];
    Arrays.stream(scores).forEach(row -> Arrays.fill(row, Double.NaN));
    Arrays.stream(noise).forEach(row -> Arrays.fill(row, Noise.UNKNOWN));
    return new ScoreTable(instances, algorithms, scores, noise);
  }

  /** Only while a table that started as {@link #missing} is being filled. */
  void set(int instance, int algorithm, double score, Noise itsNoise) {
    scores[instance][algorithm] = score;
    Objects.requireNonNull(noise)[instance][algorithm] = itsNoise;
  }

  Stream<double[]> rows() {
    return Arrays.stream(scores);
  }

  ScoreTable transposed() {
    return transposedWithout(List.of());
  }

  ScoreTable without(List<String> unwanted) {
    return unwanted.isEmpty() ? this : transposedWithout(unwanted).transposed();
  }

  private ScoreTable transposedWithout(List<String> unwanted) {
    ScoreTable result =
        missing(algorithms.stream().filter(name -> !unwanted.contains(name)).toList(), instances);
    for (int j = 0, row = 0; j < algorithms.size(); j++) {
      if (!unwanted.contains(algorithms.get(j))) {
        for (int i = 0; i < instances.size(); i++) {
          result.set(row, i, score(i, j), noise(i, j));
        }
        row++;
      }
    }
    return result;
  }

  boolean agreesWith(ScoreTable other) {
    return algorithms.equals(other.algorithms) && Arrays.deepEquals(scores, other.scores);
  }

  /** Empty if it compares nothing. */
  Optional<String> contents() {
    return Optional.of(
            Formats.some(algorithms) + " on " + Formats.count(instances.size(), "instance"))
        .filter(
            text ->
                rows()
                    .anyMatch(row -> Arrays.stream(row).filter(s -> !Double.isNaN(s)).count() > 1));
  }

  public ScoreTable negated() {
    return new ScoreTable(
        instances,
        algorithms,
        Arrays.stream(scores)
            .map(row -> Arrays.stream(row).map(score -> 0 - score).toArray())
            .toArray(double[][]::new),
        noise);
  }
}
