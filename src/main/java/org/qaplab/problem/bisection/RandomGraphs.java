package org.qaplab.problem.bisection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/**
 * Graphs that follow from their names. The uniform and geometric families are defined as by Johnson
 * et al. (Operations Research 37, 1989), though these are not their graphs.
 */
final class RandomGraphs {
  static final String NAMES =
      "uniform-N-DEGREE-SEED, geometric-N-DEGREE-SEED and planted-N-DEGREE-CUT-SEED";

  private static final Pattern FAMILY = Pattern.compile("(uniform|geometric|planted)-[0-9].*");
  private static final Pattern NAME =
      Pattern.compile(
          "(?<family>[a-z]+)-(?<n>[0-9]{1,9})-(?<degree>[0-9]{1,9}(\\.[0-9]{1,9})?)"
              + "(-(?<cut>[0-9]{1,9}))?-(?<seed>[0-9]{1,18})");

  private final int n;
  private final double degree;
  private final long[][] weights;
  private final UniformRandomProvider random;

  private RandomGraphs(int n, BigDecimal degree, String family, long seed) {
    this.n = n;
    this.degree = degree.doubleValue();
    weights = new long[n][n];
    random = Draws.generator(Hashes.seed(family, n, Formats.plain(degree), seed));
  }

  static Optional<Graph> named(String name) {
    if (!FAMILY.matcher(name).matches()) {
      return Optional.empty();
    }
    Matcher parts = NAME.matcher(name);
    if (!parts.matches() || name.startsWith("planted") == (parts.group("cut") == null)) {
      throw new BadInputException(
          "'" + Formats.excerpt(name) + "' is no file, and generated graphs are named " + NAMES);
    }
    int n = Integer.parseInt(parts.group("n"));
    Matrices.requireSize(n);
    String family = parts.group("family");
    RandomGraphs graph =
        new RandomGraphs(
            n, new BigDecimal(parts.group("degree")), family, Long.parseLong(parts.group("seed")));
    switch (family) {
      case "uniform" -> graph.joinAtRandom(Permutations.identity(n), 0, n);
      case "geometric" -> graph.joinNearPoints();
      default -> graph.plant(Integer.parseInt(parts.group("cut")));
    }
    return Optional.of(new Graph(new Matrix(graph.weights, 0), List.of()));
  }

  /** Each pair of these vertices with the chance that gives the mean degree among them. */
  private void joinAtRandom(int[] vertices, int from, int to) {
    requireDegreeUpTo(to - from - 1);
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j < to; j++) {
        if (fraction() * (to - from - 1) < degree) {
          join(vertices[i], vertices[j]);
        }
      }
    }
  }

  /** Points in the unit square. The degree is the nπr² of a point away from the border. */
  private void joinNearPoints() {
    requireDegreeUpTo(n - 1);
    double[] x = new double[n];
    double[] y = new double[n];
    for (int u = 0; u < n; u++) {
      x[u] = fraction();
      y[u] = fraction();
      for (int v = 0; v < u; v++) {
        double square = (x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]);
        if (n * Math.PI * square < degree) {
          join(u, v);
        }
      }
    }
  }

  /** Two uniform graphs on hidden halves, with exactly this many edges between them. */
  private void plant(int cut) {
    int half = n / 2;
    int pairs = half * (n - half);
    if (cut > pairs) {
      throw new BadInputException("the cut can be at most " + pairs + " for n = " + n);
    }
    int[] vertices = Permutations.uniform(n, random);
    joinAtRandom(vertices, 0, half);
    joinAtRandom(vertices, half, n);
    int wanted = cut;
    for (int pair = 0; pair < pairs; pair++) {
      if (Draws.below(pairs - pair, random) < wanted) {
        join(vertices[pair % half], vertices[half + pair / half]);
        wanted--;
      }
    }
  }

  private void requireDegreeUpTo(int most) {
    if (degree > most) {
      throw new BadInputException("the degree can be at most " + most + " for n = " + n);
    }
  }

  private double fraction() {
    return (random.nextLong() >>> 11) * 0x1p-53;
  }

  private void join(int u, int v) {
    weights[u][v] = 1;
    weights[v][u] = 1;
  }
}
