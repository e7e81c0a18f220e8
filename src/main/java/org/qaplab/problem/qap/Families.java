package org.qaplab.problem.qap;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/**
 * Large instances of known kinds, named {@code FAMILY-N-SEED}. A family's numbers depend on nothing
 * but its name.
 */
public final class Families {
  private static final Pattern NAME =
      Pattern.compile(
          "(mesh|geometric|dense|matching|noisy-matching)-([1-9][0-9]{0,8})-([0-9]{1,9})");
  private static final double MATCHING_DENSITY = 0.1;
  private static final double CHANGED_EDGES = 0.1;
  private static final int GEOMETRIC_DEGREE = 8;

  private final int n;
  private final UniformRandomProvider random;

  /** Of the grid, which is as square as n allows. */
  private final int width;

  private Families(int n, long seed) {
    this.n = n;
    random = Draws.generator(seed);
    int rows = (int) Math.sqrt(n);
    while (n % rows != 0) {
      rows--;
    }
    // A size with no fitting divisor gets a square grid with a short last row.
    width = 4 * rows * rows >= n ? n / rows : (int) Math.ceil(Math.sqrt(n));
  }

  public static Optional<Matrices> named(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int n = Integer.parseInt(parts.group(2));
    Matrices.requireSize(n);
    Families family = new Families(n, Hashes.seed(name));
    return Optional.of(
        switch (parts.group(1)) {
          case "mesh" ->
              family.onGrid(
                  family.relabelled(family.symmetric((i, j) -> family.steps(i, j) == 1 ? 1 : 0)));
          case "geometric" -> family.onGrid(family.geometric());
          case "dense" ->
              family.onGrid(
                  family.symmetric(
                      (i, j) ->
                          family.random.nextDouble() < 0.6
                              ? 1 + Draws.below(9, family.random)
                              : 0));
          case "matching" -> family.matching(0);
          default -> family.matching(CHANGED_EDGES);
        });
  }

  private Matrices onGrid(long[][] flows) {
    return new Matrices(new Matrix(flows, 0), new Matrix(symmetric(this::steps), 0));
  }

  private int steps(int place, int other) {
    return Math.abs(place / width - other / width) + Math.abs(place % width - other % width);
  }

  private long[][] geometric() {
    double[] x = random.doubles(n).toArray();
    double[] y = random.doubles(n).toArray();
    double squaredRadius = GEOMETRIC_DEGREE / (Math.PI * n);
    return symmetric(
        (i, j) ->
            (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]) < squaredRadius
                ? 1 + Draws.below(19, random)
                : 0);
  }

  /** A graph, and the complement of a copy in which so many of the edges have moved elsewhere. */
  private Matrices matching(double changed) {
    long[][] graph = symmetric((i, j) -> random.nextDouble() < MATCHING_DENSITY ? 1 : 0);
    double arriving = changed * MATCHING_DENSITY / (1 - MATCHING_DENSITY);
    long[][] gaps =
        symmetric(
            (i, j) -> random.nextDouble() < (graph[i][j] == 1 ? changed : 1 - arriving) ? 1 : 0);
    return new Matrices(new Matrix(graph, 0), new Matrix(relabelled(gaps), 0));
  }

  private long[][] relabelled(long[][] matrix) {
    int[] label = Permutations.uniform(n, random);
    return symmetric((i, j) -> (int) matrix[label[i]][label[j]]);
  }

  private long[][] symmetric(IntBinaryOperator entry) {
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        rows[i][j] = entry.applyAsInt(i, j);
        rows[j][i] = rows[i][j];
      }
    }
    return rows;
  }
}
