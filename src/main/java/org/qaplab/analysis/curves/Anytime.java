package org.qaplab.analysis.curves;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The share of targets reached against the share of the budget spent, over all instances. Every
 * instance weighs the same, however many runs it has.
 */
public final class Anytime {
  /** Deviations in percent. */
  public static final List<Double> TARGETS =
      List.of(50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.0);

  public static final int FIRST_POWER = -4;
  private static final int POINTS_PER_DECADE = 10;

  private final Map<List<String>, CurveSum> sums = new HashMap<>();
  private final double[] grid;

  /**
   * An empty picture.
   *
   * @param longest the largest share that a run spent; uncharged evaluations take it above 1
   */
  public Anytime(double longest) {
    grid = CurveSum.grid(FIRST_POWER, Math.max(1, longest), POINTS_PER_DECADE);
  }

  public void add(String instance, String algorithm, Course course) {
    sums.computeIfAbsent(List.of(instance, algorithm), cell -> new CurveSum(grid))
        .add(course, Anytime::targetsReached);
  }

  /** Those of the instances on which each of the algorithms has a trace. */
  public List<String> traced(List<String> instances, List<String> algorithms) {
    return instances.stream()
        .filter(one -> algorithms.stream().allMatch(name -> sums.containsKey(List.of(one, name))))
        .toList();
  }

  /** A curve for each algorithm, in their order, over the {@link #traced} instances, if any. */
  public Map<String, List<CurvePoint>> curves(List<String> instances, List<String> algorithms) {
    List<String> traced = traced(instances, algorithms);
    Map<String, List<CurvePoint>> curves = new LinkedHashMap<>();
    for (String algorithm : traced.isEmpty() ? List.<String>of() : algorithms) {
      List<CurveSum> cells =
          traced.stream().map(one -> requireNonNull(sums.get(List.of(one, algorithm)))).toList();
      curves.put(
          algorithm,
          CurveSum.upTo(
              cells.stream().mapToDouble(CurveSum::longest).reduce(1, Math::max),
              grid,
              point ->
                  cells.stream().mapToDouble(cell -> cell.mean(point)).sum()
                      / (cells.size() * TARGETS.size())));
    }
    return curves;
  }

  private static double targetsReached(double deviation) {
    int reached = 0;
    while (reached < TARGETS.size() && deviation <= TARGETS.get(reached)) {
      reached++;
    }
    return reached;
  }
}
