package org.qaplab.problem.evaluation;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.ContiguousKernel;
import org.qaplab.problem.kernel.IntLanes;

/**
 * The delta for any n and any vector width. Like {@link SparseEvaluator} it moves through maps that
 * need not be permutations, but two positions at a time. The changes of their two rows share a
 * 32-bit lane, so one lookup by σ(j) fetches both, and all the arithmetic is in contiguous lanes.
 * Without a kernel, as in a JVM without the Vector API, plain loops do the same.
 */
final class RowPairEvaluator implements Evaluator {
  /** The weights have no diagonal. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pass(int[][] weights, int[][] permuted) {}

  private final @Nullable ContiguousKernel kernel;
  private final Evaluator fullSums;
  private final int n;

  private final Pass[] passes;
  private final long[] diagonal;
  private final long[] permutedDiagonal;
  private final ChildMap child;
  private final int[] byItem;
  private final int[] byPosition;

  /** Empty unless the changes of a row fit 16 bits, and those of two positions 32. */
  static Optional<Evaluator> create(Instance instance, @Nullable ContiguousKernel kernel) {
    return Stream.of(false, true)
        .filter(inverse -> isExactFor(weightsFirst(instance, inverse)))
        .findFirst()
        .map(inverse -> new RowPairEvaluator(instance, inverse, kernel));
  }

  private static Matrices weightsFirst(Instance instance, boolean inverse) {
    return inverse ? Matrices.of(instance).exchanged() : Matrices.of(instance);
  }

  private static boolean isExactFor(Matrices matrices) {
    return 2 * IntLanes.largestStep(matrices.a(), matrices.b()) < Integer.MAX_VALUE
        && matrices.passes().stream().allMatch(pass -> IntLanes.range(pass.b()) <= Short.MAX_VALUE);
  }

  private RowPairEvaluator(Instance instance, boolean inverse, @Nullable ContiguousKernel kernel) {
    this.kernel = kernel;
    n = instance.size();
    fullSums = new ScalarEvaluator(instance);
    Matrices matrices = weightsFirst(instance, inverse);
    int padded = kernel == null ? n : IntLanes.padded(n, kernel);
    passes =
        matrices.passes().stream()
            .map(
                pass ->
                    new Pass(
                        IntLanes.narrowed(pass.a()::row, n, padded),
                        IntLanes.narrowed(pass.b()::row, n, padded)))
            .toArray(Pass[]::new);
    for (Pass pass : passes) {
      for (int i = 0; i < n; i++) {
        pass.weights[i][i] = 0;
      }
    }
    diagonal = matrices.a().diagonal();
    permutedDiagonal = matrices.b().diagonal();
    child = new ChildMap(n, inverse);
    byItem = new int[padded];
    byPosition = new int[padded];
  }

  @Override
  public String name() {
    return kernel == null ? "row-pairs" : "vector-" + Integer.SIZE * kernel.lanes() + "-row-pairs";
  }

  @Override
  public int deltaLimit() {
    // Past this, whole runs gain nothing more over the full sum.
    return Math.max(2, n / 2);
  }

  @Override
  public long cost(Solution solution) {
    return fullSums.cost(solution);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return fullSums.costInFull(parent, move);
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    short[] map = child.startAt(parent);
    int[] rows = child.rows(move);
    int[] targets = child.targets(move);
    long cost = parent.cost();
    for (int t = 0; t + 1 < move.size(); t += 2) {
      cost += step(map, rows[t], targets[t], rows[t + 1], targets[t + 1]);
    }
    if (move.size() % 2 == 1) {
      int last = move.size() - 1;
      cost += step(map, rows[last], targets[last], rows[0], map[rows[0]]);
    }
    return cost;
  }

  /** Gives the rows i and j the targets u and v, and returns the change in cost. */
  private long step(short[] map, int i, int u, int j, int v) {
    int oldU = map[i];
    int oldV = map[j];
    long change =
        diagonal[i] * (permutedDiagonal[u] - permutedDiagonal[oldU])
            + diagonal[j] * (permutedDiagonal[v] - permutedDiagonal[oldV]);
    for (Pass pass : passes) {
      int[] gained = pass.permuted[u];
      int[] lost = pass.permuted[oldU];
      if (kernel == null) {
        packPlainly(gained, lost, pass.permuted[v], pass.permuted[oldV], byItem);
        change += weighPlainly(byItem, map, pass.weights[i], pass.weights[j]);
      } else {
        kernel.packDifferences(gained, lost, pass.permuted[v], pass.permuted[oldV], byItem);
        lookUp(byItem, map, byPosition);
        change += kernel.weighHalves(byPosition, pass.weights[i], pass.weights[j]);
      }
      // Each row was weighed against the other's old target.
      change += (long) pass.weights[i][j] * (gained[v] - lost[v] - gained[oldV] + lost[oldV]);
    }
    map[i] = (short) u;
    map[j] = (short) v;
    return change;
  }

  private static void packPlainly(int[] a, int[] b, int[] c, int[] d, int[] result) {
    for (int item = 0; item < result.length; item++) {
      result[item] = (c[item] - d[item]) << 16 | ((a[item] - b[item]) & 0xFFFF);
    }
  }

  private static int weighPlainly(int[] byItem, short[] map, int[] low, int[] high) {
    int sum = 0;
    for (int j = 0; j < low.length; j++) {
      int both = byItem[map[j]];
      sum += low[j] * (short) both + high[j] * (both >> 16);
    }
    return sum;
  }

  /** Plain loads: a gather instruction is no faster on AMD, and ARM has none. */
  private void lookUp(int[] values, short[] map, int[] result) {
    for (int j = 0; j < n; j++) {
      result[j] = values[map[j]];
    }
  }
}
