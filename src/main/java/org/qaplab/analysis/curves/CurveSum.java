package org.qaplab.analysis.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.FastMath;

/** Adds up the runs of a cell at the points of a grid, so that no trace needs to be kept. */
final class CurveSum {
  private final double[] grid;
  private final double[] sums;
  private int runs;
  private double longest;

  CurveSum(double[] grid) {
    this.grid = grid;
    sums = new double[grid.length];
  }

  /** Logarithmic, from 10^firstPower to the first point past the end. */
  static double[] grid(int firstPower, double end, int pointsPerDecade) {
    double decades = Math.max(0, Math.log10(end) - firstPower);
    double[] grid = new double[2 + (int) (decades * pointsPerDecade)];
    Arrays.setAll(grid, point -> FastMath.pow(10, firstPower + (double) point / pointsPerDecade));
    return grid;
  }

  /** The values at the grid's points, with the last one moved back to the end. */
  static List<CurvePoint> upTo(double end, double[] grid, IntToDoubleFunction valueAt) {
    List<CurvePoint> points = new ArrayList<>();
    for (int point = 0; point < grid.length && (point == 0 || grid[point - 1] < end); point++) {
      points.add(new CurvePoint(Math.min(grid[point], end), valueAt.applyAsDouble(point)));
    }
    return points;
  }

  /** Before a run's first cost, its deviation is infinite. */
  void add(Course course, DoubleUnaryOperator valueOfDeviation) {
    List<CurvePoint> steps = course.improvements();
    int made = 0;
    for (int point = 0; point < grid.length; point++) {
      while (made < steps.size() && steps.get(made).spent() <= grid[point]) {
        made++;
      }
      sums[point] +=
          valueOfDeviation.applyAsDouble(
              made == 0 ? Double.POSITIVE_INFINITY : steps.get(made - 1).value());
    }
    runs++;
    longest = Math.max(longest, course.end());
  }

  double mean(int point) {
    return sums[point] / runs;
  }

  double longest() {
    return longest;
  }
}
