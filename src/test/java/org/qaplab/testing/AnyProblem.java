package org.qaplab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** Small random instances of every built-in problem, made through their files. */
public final class AnyProblem {
  public static final List<String> OTHERS =
      List.of("makespan", "flow-time", "linear-ordering", "tsp", "bisection");

  private AnyProblem() {}

  public static Instance random(String problem, int n, long seed) {
    return read(problem, text(problem, n, seed));
  }

  public static Instance read(String name, String text) {
    Problem problem = Problems.standard().get(name);
    return Instance.of(name, problem, problem.read(new InstanceFile(name, text, note -> {})));
  }

  /** In the problem's canonical form. */
  public static String text(String problem, int n, long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    return switch (problem) {
      case "qap" -> Fixtures.awkward(n, seed).toQaplibText();
      case "makespan", "flow-time" ->
          n
              + " 4\n"
              + rows(
                  Stream.generate(() -> random.longs(n, 1, 100).toArray())
                      .limit(4)
                      .toArray(long[][]::new));
      case "linear-ordering" -> n + "\n" + rows(Fixtures.matrix(n, 0, 99, false, random));
      case "tsp" -> tsplib(Fixtures.matrix(n, 1, 99, true, random));
      case "bisection" -> metis(Fixtures.matrix(n, -9, 9, true, random));
      default -> throw new IllegalArgumentException(problem);
    };
  }

  public static String rows(long[][] rows) {
    return Stream.of(rows)
        .map(
            row ->
                LongStream.of(row)
                    .mapToObj(Long::toString)
                    .collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }

  public static String tsplib(long[][] distances) {
    return "TYPE: "
        + (new Matrix(distances, 0).isSymmetric() ? "TSP" : "ATSP")
        + "\nDIMENSION: "
        + distances.length
        + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
        + rows(distances)
        + "EOF\n";
  }

  /** The entries above 0 that are off the diagonal are the edges. */
  public static String metis(long[][] weights) {
    StringBuilder lines = new StringBuilder();
    int ends = 0;
    for (int u = 0; u < weights.length; u++) {
      List<String> edges = new ArrayList<>();
      for (int v = 0; v < weights.length; v++) {
        if (u != v && weights[u][v] > 0) {
          edges.add((v + 1) + " " + weights[u][v]);
        }
      }
      ends += edges.size();
      lines.append(String.join(" ", edges)).append('\n');
    }
    return weights.length + " " + ends / 2 + " 001\n" + lines;
  }
}
