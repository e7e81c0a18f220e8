package org.qaplab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.store.StoredRun;

/**
 * The mean deviation of the best cost so far, for each cell, on a logarithmic grid of evaluations.
 */
public final class Convergence {
  /** A point of a curve. */
  public record Point(double evaluations, double deviation) {}

  private static final int POINTS_PER_DECADE = 8;

  private static final class Sum {
    final double[] deviations;
    int traces;
    long longest;

    Sum(int points) {
      deviations = new double[points];
    }
  }

  private final Map<String, Deviation> deviations = new HashMap<>();
  private final Map<List<String>, Sum> sums = new HashMap<>();
  private final double[] grid;

  public Convergence(Results results, long mostEvaluations) {
    for (int row = 0; row < results.instances().size(); row++) {
      deviations.put(results.instances().get(row).name(), results.deviation(row));
    }
    grid =
        new double
            [2 + (int) (Math.log10(Math.max(1.0, (double) mostEvaluations)) * POINTS_PER_DECADE)];
    Arrays.setAll(grid, point -> Math.pow(10, (double) point / POINTS_PER_DECADE));
  }

  public void add(StoredRun run, List<Outcome.Improvement> trace) {
    // An external program reports only its end, which makes no curve.
    if (trace.get(0).evaluations() > 1 || run.evaluations() == 0) {
      return;
    }
    Deviation deviation = requireNonNull(deviations.get(run.key().instance()));
    Sum sum =
        sums.computeIfAbsent(
            List.of(run.key().instance(), run.key().algorithm()), cell -> new Sum(grid.length));
    int step = 0;
    double current = deviation.of(trace.get(0).cost());
    for (int point = 0; point < grid.length; point++) {
      int before = step;
      while (step + 1 < trace.size() && (double) trace.get(step + 1).evaluations() <= grid[point]) {
        step++;
      }
      current = step == before ? current : deviation.of(trace.get(step).cost());
      sum.deviations[point] += current;
    }
    sum.traces++;
    sum.longest = Math.max(sum.longest, run.evaluations());
  }

  /** Ends where the longest run ended. Empty if the cell has no traces. */
  public List<Point> curve(String instance, String algorithm) {
    Sum sum = sums.get(List.of(instance, algorithm));
    List<Point> points = new ArrayList<>();
    for (int point = 0; sum != null && point < grid.length; point++) {
      double longest = (double) sum.longest;
      points.add(new Point(Math.min(grid[point], longest), sum.deviations[point] / sum.traces));
      if (grid[point] >= longest) {
        break;
      }
    }
    return points;
  }
}
