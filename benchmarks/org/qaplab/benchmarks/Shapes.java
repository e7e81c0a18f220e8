package org.qaplab.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** Random instances by problem and size, such as {@code tsp 100} or {@code makespan 50x20}. */
final class Shapes {
  private static final int MEAN_DEGREE = 10;

  private Shapes() {}

  static Instance instance(String shape) {
    String[] words = shape.split("[ ]", -1);
    int[] sizes = Arrays.stream(words[1].split("x", -1)).mapToInt(Integer::parseInt).toArray();
    int n = sizes[0];
    UniformRandomProvider random = Draws.generator(1);
    String text =
        switch (words[0]) {
          case "linear-ordering" -> n + "\n" + rows(n, n, random);
          case "tsp" ->
              "TYPE: TSP\nDIMENSION: "
                  + n
                  + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                  + IntStream.rangeClosed(1, n)
                      .mapToObj(
                          city -> city + " " + random.nextInt(9999) + " " + random.nextInt(9999))
                      .collect(Collectors.joining("\n"));
          case "bisection" -> metis(n, random);
          default -> n + " " + sizes[1] + "\n" + rows(sizes[1], n, random);
        };
    Problem problem = Problems.standard().get(words[0]);
    return Instance.of(shape, problem, problem.read(new InstanceFile(shape, text, note -> {})));
  }

  private static String rows(int count, int length, UniformRandomProvider random) {
    StringBuilder text = new StringBuilder();
    for (int entry = 1; entry <= count * length; entry++) {
      text.append(random.nextInt(1, 100)).append(entry % length == 0 ? '\n' : ' ');
    }
    return text.toString();
  }

  private static String metis(int n, UniformRandomProvider random) {
    StringBuilder[] lines = new StringBuilder[n];
    Arrays.setAll(lines, vertex -> new StringBuilder());
    int edges = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextInt(n) < MEAN_DEGREE) {
          lines[u].append(v + 1).append(' ');
          lines[v].append(u + 1).append(' ');
          edges++;
        }
      }
    }
    return n + " " + edges + "\n" + String.join("\n", lines) + "\n";
  }
}
