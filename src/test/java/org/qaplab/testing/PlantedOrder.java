package org.qaplab.testing;

import java.util.function.IntBinaryOperator;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Objective;

/** An instance of a problem other than the QAP, built around a shuffled order that is optimal. */
public record PlantedOrder(Instance instance, long optimum) {
  public static PlantedOrder of(String problem, int n) {
    int[] place = Permutations.uniform(n, Draws.generator(n));
    Instance instance = AnyProblem.read(problem, text(problem, n, place));
    return new PlantedOrder(instance, instance.cost(Permutations.inverse(place)));
  }

  /** The same costs at the inverse permutations, so that every model sees its other side. */
  public PlantedOrder inverted() {
    Objective direct = Definition.of(instance).objective();
    return new PlantedOrder(
        Instance.of(instance.name(), instance.problem(), new Inverted(direct)), optimum);
  }

  private static String text(String problem, int n, int[] place) {
    return switch (problem) {
      // In the planted order no job waits and no machine idles once it has begun.
      case "makespan" ->
          n + " " + n + "\n" + rows(n, n, (k, job) -> n - Math.abs(k + place[job] - (n - 1)));
      // A job takes equally long on both machines, so the shortest goes first.
      case "flow-time" -> n + " 2\n" + rows(2, n, (k, job) -> 1 + place[job]);
      // Every pair gains 1 in the planted order.
      case "linear-ordering" -> n + "\n" + rows(n, n, (u, v) -> place[u] < place[v] ? 1 : 0);
      // The cities lie on a circle.
      case "tsp" ->
          AnyProblem.tsplib(
              matrix(
                  n,
                  n,
                  (u, v) ->
                      Math.min(Math.abs(place[u] - place[v]), n - Math.abs(place[u] - place[v]))));
      // Two cliques with no edge between them.
      case "bisection" ->
          AnyProblem.metis(
              matrix(n, n, (u, v) -> (place[u] < n / 2) == (place[v] < n / 2) ? 1 : 0));
      default -> throw new IllegalArgumentException(problem);
    };
  }

  private static String rows(int rows, int columns, IntBinaryOperator entry) {
    return AnyProblem.rows(matrix(rows, columns, entry));
  }

  private static long[][] matrix(int rows, int columns, IntBinaryOperator entry) {
    long[][] matrix = new long[rows][columns];
    for (int cell = 0; cell < rows * columns; cell++) {
      matrix[cell / columns][cell % columns] = entry.applyAsInt(cell / columns, cell % columns);
    }
    return matrix;
  }

  private record Inverted(Objective direct) implements Objective {
    @Override
    public int size() {
      return direct.size();
    }

    @Override
    public long value(int[] permutation) {
      return direct.value(Permutations.inverse(permutation));
    }

    @Override
    public Objective forOneRun() {
      return new Inverted(direct.forOneRun());
    }
  }
}
