package org.qaplab.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
