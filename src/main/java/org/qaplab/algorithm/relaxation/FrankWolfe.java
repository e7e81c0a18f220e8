package org.qaplab.algorithm.relaxation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.RealAssignment;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.trial.SparseRows;

/** Descents over the doubly stochastic matrices, each rounded to a permutation and evaluated. */
public final class FrankWolfe {
  /** SciPy's defaults. */
  public static final int STEPS = 30;

  public static final double TOLERANCE = 0.03;

  private final Run run;
  private final int n;
  private final boolean exchanged;
  private final Gradient gradientOf;
  private final RealAssignment assignment;

  /** −P, so that rounding it is a least-cost assignment too. */
  private final double[][] negatedPoint;

  private final double[][] gradient;
  private final double[] row;

  public FrankWolfe(Run run) {
    this.run = run;
    n = run.size();
    Matrices matrices = Definition.of(run.instance()).quadraticForm();
    exchanged = SparseRows.density(matrices.b()) < SparseRows.density(matrices.a());
    gradientOf = new Gradient(exchanged ? matrices.exchanged() : matrices);
    assignment = new RealAssignment(n);
    negatedPoint = new double[n][n];
    gradient = new double[n][n];
    row = new double[n];
  }

  /** From the flat matrix. Returns the cost of the result. */
  public long descend(int steps, double tolerance) {
    startFlat();
    return finish(steps, tolerance);
  }

  /** From a point as far from the flat matrix as SciPy's random starts are. */
  public long descend(int steps, double tolerance, UniformRandomProvider random) {
    startFlat();
    moveTowards(Permutations.uniform(n, random), 1 / Math.sqrt(12.0 * n));
    return finish(steps, tolerance);
  }

  /** From half-way between the flat matrix and a permutation that is partly right. */
  public long descendFrom(int[] permutation) {
    startFlat();
    moveTowards(exchanged ? Permutations.inverse(permutation) : permutation, 0.5);
    return finish(STEPS, TOLERANCE);
  }

  private void startFlat() {
    Arrays.stream(negatedPoint).forEach(entries -> Arrays.fill(entries, -1.0 / n));
    gradientOf.atFlat(gradient);
  }

  private long finish(int steps, double tolerance) {
    for (int step = 0; step < steps; step++) {
      run.charge((long) n * (n - 1) / 2);
      int[] corner = assignment.minimise(gradient);
      evaluate(corner);
      double share = bestShare(corner);
      if (moveTowards(corner, share) < tolerance * Math.sqrt(n)) {
        break;
      }
    }
    return evaluate(new RealAssignment(n).minimise(negatedPoint));
  }

  private long evaluate(int[] permutation) {
    return run.evaluate(exchanged ? Permutations.inverse(permutation) : permutation);
  }

  /**
   * On the way from P to the corner Q the cost is a parabola, with these slopes at its two ends.
   */
  private double bestShare(int[] corner) {
    double slopeAtPoint = 0;
    double slopeAtCorner = 0;
    for (int i = 0; i < n; i++) {
      slopeAtPoint += gradient[i][corner[i]];
      // The quadratic part is symmetric: ⟨G(Q) − C, P⟩ = ⟨G(P) − C, Q⟩.
      slopeAtCorner +=
          gradientOf.entryAt(corner, i, corner[i])
              - gradient[i][corner[i]]
              + gradientOf.linearAt(i, corner[i]);
      for (int v = 0; v < n; v++) {
        slopeAtPoint += gradient[i][v] * negatedPoint[i][v];
        slopeAtCorner += gradientOf.linearAt(i, v) * negatedPoint[i][v];
      }
    }
    if (slopeAtCorner > 0 && slopeAtPoint < 0) {
      return slopeAtPoint / (slopeAtPoint - slopeAtCorner);
    }
    return slopeAtPoint + slopeAtCorner <= 0 ? 1 : 0;
  }

  /** Returns the length of the step. */
  private double moveTowards(int[] corner, double share) {
    double squares = 0;
    for (int i = 0; i < n; i++) {
      gradientOf.rowAt(corner, i, row);
      double[] entries = negatedPoint[i];
      double[] slopes = gradient[i];
      squares += 1 + 2 * entries[corner[i]];
      for (int v = 0; v < n; v++) {
        squares += entries[v] * entries[v];
        entries[v] *= 1 - share;
        slopes[v] += share * (row[v] - slopes[v]);
      }
      entries[corner[i]] -= share;
    }
    return share * Math.sqrt(Math.max(0, squares));
  }
}
