package org.qaplab.algorithm.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.algorithm.Run;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/**
 * Takes the better parts of two solutions. Their difference falls into cycles, each of which can be
 * taken from either, and the cost is quadratic in those choices. Cycles that pay only together are
 * joined into ever larger groups, and each group is taken from the side on which it costs less.
 */
final class Recombination {
  private static final int SAME = -1;

  private final int[] first;
  private final int[] second;
  private final int[] cycleOf;
  private int cycles;

  /** The change for taking one cycle from the second is on the diagonal; pairs add to theirs. */
  private final double[][] changes;

  private final boolean[] taken;

  private Recombination(Matrices matrices, int[] first, int[] second) {
    this.first = first;
    this.second = second;
    int n = first.length;
    cycleOf = new int[n];
    Arrays.fill(cycleOf, SAME);
    int[] positionInFirst = Permutations.inverse(first);
    for (int start = 0; start < n; start++) {
      if (cycleOf[start] == SAME && first[start] != second[start]) {
        for (int at = start; cycleOf[at] == SAME; at = positionInFirst[second[at]]) {
          cycleOf[at] = cycles;
        }
        cycles++;
      }
    }
    changes = new double[cycles][cycles];
    taken = new boolean[cycles];
    for (int r = 0; r < n; r++) {
      addTermsOfRow(matrices, r);
    }
  }

  /** No worse than the first. Charged as one evaluation for each pair of cycles. */
  static int[] of(Run run, Matrices matrices, int[] first, int[] second) {
    Recombination parts = new Recombination(matrices, first, second);
    run.charge((long) parts.cycles * (parts.cycles + 1) / 2);
    parts.choose();
    return IntStream.range(0, first.length)
        .map(
            at ->
                parts.cycleOf[at] != SAME && parts.taken[parts.cycleOf[at]]
                    ? second[at]
                    : first[at])
        .toArray();
  }

  private void addTermsOfRow(Matrices matrices, int r) {
    long[] weights = matrices.a().row(r);
    long[] before = matrices.b().row(first[r]);
    long[] after = matrices.b().row(second[r]);
    int own = cycleOf[r];
    Matrix linear = matrices.linear();
    if (own != SAME && linear != null) {
      changes[own][own] += (double) (linear.row(r)[second[r]] - linear.row(r)[first[r]]);
    }
    for (int s = 0; s < weights.length; s++) {
      double weight = (double) weights[s];
      int other = cycleOf[s];
      double byRow = weight * (double) (after[first[s]] - before[first[s]]);
      double byColumn = weight * (double) (before[second[s]] - before[first[s]]);
      double byBoth = weight * (double) (after[second[s]] - before[first[s]]);
      if (own != SAME) {
        changes[own][own] += own == other ? byBoth : byRow;
      }
      if (other != SAME && other != own) {
        changes[other][other] += byColumn;
        if (own != SAME) {
          changes[own][other] += byBoth - byRow - byColumn;
          changes[other][own] = changes[own][other];
        }
      }
    }
  }

  private void choose() {
    List<int[]> groups = new ArrayList<>();
    int[][] groupOf = new int[cycles][];
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < cycles; i++) {
      groupOf[i] = new int[] {i};
      groups.add(groupOf[i]);
      for (int j = 0; j < i; j++) {
        if (changes[i][j] < 0) {
          pairs.add(new int[] {i, j});
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> changes[pair[0]][pair[1]]));
    for (int[] pair : pairs) {
      if (groupOf[pair[0]][0] != groupOf[pair[1]][0]) {
        int[] joined =
            IntStream.concat(Arrays.stream(groupOf[pair[0]]), Arrays.stream(groupOf[pair[1]]))
                .toArray();
        Arrays.stream(joined).forEach(cycle -> groupOf[cycle] = joined);
        groups.add(joined);
      }
    }
    groups.add(Permutations.identity(cycles));
    // Large groups first, so that the small ones can still improve on them.
    Collections.reverse(groups);
    for (int[] group : groups) {
      setIfBetter(group, true);
      setIfBetter(group, false);
    }
  }

  private void setIfBetter(int[] group, boolean fromSecond) {
    int[] flipped = Arrays.stream(group).filter(cycle -> taken[cycle] != fromSecond).toArray();
    double change = 0;
    for (int cycle : flipped) {
      taken[cycle] = true;
      for (int other = 0; other < cycles; other++) {
        change += !taken[other] ? 0 : fromSecond ? changes[cycle][other] : -changes[cycle][other];
      }
      taken[cycle] = fromSecond;
    }
    for (int at = 0; change >= 0 && at < flipped.length; at++) {
      taken[flipped[at]] = !fromSecond;
    }
  }
}
