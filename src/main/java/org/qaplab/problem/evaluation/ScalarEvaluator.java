package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Solution;

/**
 * The evaluator that runs everywhere, and explains the vector one.
 *
 * <p>Let σ become τ by moving the positions M, and write D_i = B[τ(i)] − B[σ(i)] for the change of
 * a row. Changing first the row index and then the column index of every term gives
 *
 * <pre>
 * f(τ) − f(σ) = Σ_{i∈M} Σ_j A[i][j]·D_i[τ(j)]  +  Σ_{i∈M} Σ_j Aᵀ[i][j]·Dᵀ_i[σ(j)]
 * </pre>
 *
 * where Dᵀ is D for Bᵀ. This holds for any k, asymmetry and diagonal. The first sum is taken over
 * σ(j) and corrected where j is in M; then one symmetric matrix lets both sums share a pass.
 */
final class ScalarEvaluator implements Evaluator {

  private final Matrix a;
  private final Matrix b;
  private final Matrices[] passes;
  private final int[] child;

  ScalarEvaluator(Instance instance) {
    a = Matrices.of(instance).a();
    b = Matrices.of(instance).b();
    child = new int[a.size()];
    passes = new Matrices(a, b).passes().toArray(new Matrices[0]);
  }

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public int deltaLimit() {
    // Where the two cross in EvaluatorBenchmark.
    return Math.max(2, child.length / 5);
  }

  @Override
  public long cost(Solution solution) {
    return cost(solution.items());
  }

  private long cost(int[] permutation) {
    if (passes.length > 1) {
      return new Matrices(a, b).value(permutation);
    }
    // The one pass holds both terms of each pair, so a triangle is enough.
    Matrices pass = passes[0];
    long sum = 0;
    for (int i = 0; i < permutation.length; i++) {
      int item = permutation[i];
      sum += a.row(i)[i] * b.row(item)[item];
      sum += Matrices.dot(pass.a().row(i), pass.b().row(item), permutation, i);
    }
    return sum;
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    System.arraycopy(parent.items(), 0, child, 0, child.length);
    move.applyTo(child);
    return cost(child);
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    int[] old = parent.items();
    int[] positions = move.positions();
    int[] items = move.items();
    long cost = parent.cost();
    for (int t = 0; t < move.size(); t++) {
      int i = positions[t];
      for (Matrices pass : passes) {
        cost += dotOfChange(pass.a().row(i), pass.b().row(items[t]), pass.b().row(old[i]), old);
      }
      long[] weights = a.row(i);
      long[] gained = b.row(items[t]);
      long[] lost = b.row(old[i]);
      for (int u = 0; u < move.size(); u++) {
        int now = items[u];
        int before = old[positions[u]];
        cost += weights[positions[u]] * (gained[now] - lost[now] - gained[before] + lost[before]);
      }
    }
    return cost;
  }

  private static long dotOfChange(long[] weights, long[] gained, long[] lost, int[] columns) {
    long sum = 0;
    for (int j = 0; j < columns.length; j++) {
      sum += weights[j] * (gained[columns[j]] - lost[columns[j]]);
    }
    return sum;
  }
}
