package org.qaplab.analysis.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mean deviation of the best cost so far, for each cell, on a logarithmic grid. */
public final class Convergence {
  private static final int POINTS_PER_DECADE = 8;

  private final Map<List<String>, CurveSum> sums = new HashMap<>();
  private final double[] grid;

  /** The grid runs from 10^firstPower to past the end of the longest run. */
  public Convergence(int firstPower, double longest) {
    grid = CurveSum.grid(firstPower, longest, POINTS_PER_DECADE);
  }

  public void add(String instance, String algorithm, Course course) {
    sums.computeIfAbsent(List.of(instance, algorithm), cell -> new CurveSum(grid))
        .add(course, deviation -> deviation);
  }

  public boolean isEmpty() {
    return sums.isEmpty();
  }

  /**
   * From where every run had a cost to where the longest run ended. Empty if the cell has no
   * traces.
   */
  public List<CurvePoint> curve(String instance, String algorithm) {
    CurveSum sum = sums.get(List.of(instance, algorithm));
    List<CurvePoint> points = new ArrayList<>();
    if (sum != null) {
      points.addAll(CurveSum.upTo(sum.longest(), grid, sum::mean));
      points.removeIf(point -> Double.isInfinite(point.value()));
    }
    return points;
  }
}
