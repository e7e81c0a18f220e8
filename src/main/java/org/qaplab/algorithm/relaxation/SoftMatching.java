package org.qaplab.algorithm.relaxation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Run;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.RealAssignment;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.trial.SparseRows;

/**
 * Matches two graphs that differ in some edges, by graduated assignment (Gold and Rangarajan, 1996)
 * at a fixed temperature. A step of {@link FrankWolfe} heads for one permutation and drops all
 * other evidence. Here every pair keeps a weight that is exponential in its evidence, so that weak
 * signals add up until the true pairs stand out.
 */
public final class SoftMatching {
  /** The evidence is standardised, and a standard deviation of it is worth this much log weight. */
  private static final float SHARPNESS = 1.5f;

  private static final float DAMPING = 0.6f;
  private static final int MOST_STEPS = 60;
  private static final int BALANCING_ROUNDS = 3;

  /** Once a row's heaviest pair has this share on average, the rest is for a plain descent. */
  private static final double DECIDED = 0.5;

  private record Pass(SparseRows a, SparseRows b) {}

  private final Run run;
  private final int n;
  private final List<Pass> passes;
  private final @Nullable Matrix linear;
  private final float[][] weights;
  private final float[][] logWeights;
  private final float[][] gradient;
  private final float[][] scratch;

  public SoftMatching(Run run) {
    this.run = run;
    n = run.size();
    Matrices matrices = Definition.of(run.instance()).quadraticForm();
    passes =
        matrices.passes().stream()
            .map(pass -> new Pass(new SparseRows(pass.a()), new SparseRows(pass.b())))
            .toList();
    linear = matrices.linear();
    weights = new float[n][n];
    logWeights = new float[n][n];
    gradient = new float[n][n];
    scratch = new float[n][n];
  }

  /** A step is charged like one of {@code faq}. It stops in time to leave its stage a third. */
  public int[] find() {
    Arrays.stream(weights).forEach(row -> Arrays.fill(row, 1f / n));
    double heaviest = 0;
    for (int step = 0;
        step < MOST_STEPS && heaviest < DECIDED && run.progress() < 2.0 / 3;
        step++) {
      run.charge((long) n * (n - 1) / 2);
      fillGradient();
      addEvidence();
      heaviest = reweigh();
    }
    double[][] costs = new double[n][n];
    for (int i = 0; i < n; i++) {
      float[] row = weights[i];
      Arrays.setAll(costs[i], v -> -row[v]);
    }
    return new RealAssignment(n).minimise(costs);
  }

  /** A·P·Bᵀ as A·(B·Pᵀ)ᵀ, so that both products run over sparse rows. */
  private void fillGradient() {
    for (int i = 0; i < n; i++) {
      for (int v = 0; v < n; v++) {
        gradient[i][v] = linear == null ? 0 : (float) linear.row(i)[v];
      }
    }
    for (Pass pass : passes) {
      Arrays.stream(scratch).forEach(row -> Arrays.fill(row, 0));
      transpose(weights);
      addProduct(pass.b, weights, scratch);
      transpose(weights);
      transpose(scratch);
      addProduct(pass.a, scratch, gradient);
    }
  }

  private void addProduct(SparseRows sparse, float[][] dense, float[][] sums) {
    for (int i = 0; i < n; i++) {
      int[] columns = sparse.columns(i);
      Checkpoint.before((long) n * columns.length);
      for (int at = 0; at < columns.length; at++) {
        addScaled(sums[i], dense[columns[at]], (float) sparse.weights(i)[at]);
      }
    }
  }

  private static void addScaled(float[] sums, float[] values, float factor) {
    for (int v = 0; v < sums.length; v++) {
      sums[v] += factor * values[v];
    }
  }

  private void transpose(float[][] matrix) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        float held = matrix[i][j];
        matrix[i][j] = matrix[j][i];
        matrix[j][i] = held;
      }
    }
  }

  /** What a whole row or column has in common is no evidence for any pair. */
  private void addEvidence() {
    float[] columnMeans = new float[n];
    for (float[] row : gradient) {
      float mean = (float) (sum(row) / n);
      for (int v = 0; v < n; v++) {
        row[v] -= mean;
      }
      addScaled(columnMeans, row, 1f / n);
    }
    double squares = 0;
    for (float[] row : gradient) {
      addScaled(row, columnMeans, -1);
      for (float entry : row) {
        squares += (double) entry * entry;
      }
    }
    float scale = squares == 0 ? 0 : (float) (SHARPNESS * n / Math.sqrt(squares));
    for (int i = 0; i < n; i++) {
      for (int v = 0; v < n; v++) {
        logWeights[i][v] = DAMPING * logWeights[i][v] - (1 - DAMPING) * scale * gradient[i][v];
      }
    }
  }

  /** Sinkhorn's balancing of the exponentials. Returns the mean of each row's heaviest. */
  private double reweigh() {
    for (int i = 0; i < n; i++) {
      float top = maximum(logWeights[i]);
      for (int v = 0; v < n; v++) {
        // The floor keeps every column's sum above 0, and every product a normal number.
        weights[i][v] = (float) FastMath.exp(Math.max(-30, logWeights[i][v] - top));
      }
    }
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      float[] columnSums = new float[n];
      Arrays.stream(weights).forEach(row -> addScaled(columnSums, row, 1));
      for (float[] row : weights) {
        for (int v = 0; v < n; v++) {
          row[v] /= columnSums[v];
        }
        float inverse = (float) (1 / sum(row));
        for (int v = 0; v < n; v++) {
          row[v] *= inverse;
        }
      }
    }
    return Arrays.stream(weights).mapToDouble(SoftMatching::maximum).sum() / n;
  }

  private static double sum(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }

  private static float maximum(float[] values) {
    float maximum = values[0];
    for (float value : values) {
      maximum = Math.max(maximum, value);
    }
    return maximum;
  }
}
