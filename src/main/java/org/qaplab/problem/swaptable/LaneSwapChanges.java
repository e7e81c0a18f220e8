package org.qaplab.problem.swaptable;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.kernel.Aligned;
import org.qaplab.problem.kernel.ContiguousKernel;
import org.qaplab.problem.kernel.IntLanes;

/**
 * {@link PlainSwapChanges} in 32-bit vector lanes. Beside the gradient it keeps every change, so
 * that a scan reads contiguous memory. After a swap of r and s, Taillard's correction (1991) brings
 * a change up to date in O(1), within the scan itself; those that involve r or s come from the
 * gradient.
 *
 * <p>Both tables are cut into blocks of lanes, and a block's rows lie side by side. The changes
 * form a triangle: lane i has the rows j from the start of its block on, so a swap within one block
 * is there twice. Lanes past n hold nothing of use and are never read.
 */
final class LaneSwapChanges implements SwapChanges {
  private static final int NO_CHANGE = Integer.MAX_VALUE;

  /** Bans count from an epoch, which moves on after so many swaps. */
  private static final int EPOCH_LENGTH = 1 << 29;

  /** A pass's matrices, and the factors of the last swap by position. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pass(int[][] a, int[][] b, int[] positionFactors, int[] placedItemFactors) {}

  /** How the stored changes stand to the permutation. */
  private enum Changes {
    CURRENT,
    /** Taillard's correction brings them up to date. */
    ONE_SWAP_BEHIND,
    /** All must be taken from the gradient. */
    STALE
  }

  private final ContiguousKernel kernel;
  private final int n;
  private final int lanes;
  private final int epochLength;
  private final int[] items;
  private final Pass[] passes;
  private final int[][] positionBends;
  private final int[][] itemBends;

  /** The gradient, the changes and the bans, one after another. */
  private final Aligned<int[]> aligned;

  private final int[] tables;

  /** How far each ban lies behind its change. */
  private final int bansOffset;

  /**
   * G[i][v] is at gradientLane[v] + i·lanes, and the change of (i, j) at changeLane[i] + j·lanes.
   */
  private final int[] gradientLane;

  private final int[] changeLane;

  /** gradientLane[σ(i)] and G[i][σ(i)]. */
  private final int[] placedLane;

  private final int[] placedGradient;
  private final int[] itemFactors;
  private final int[] row;
  private final int[] lowest;
  private final int[] lowestAllowed;
  private int tablesAt;
  private int now;
  private Changes state = Changes.STALE;
  private int lastFirst;
  private int lastSecond;
  private long scannedCost;

  /** A swap is two steps, whichever matrix is seen as the weights. */
  static boolean isExactFor(Matrices matrices) {
    Matrix linear = matrices.linear();
    double step = IntLanes.largestStep(matrices);
    return 2 * (step + (linear == null ? 0 : IntLanes.range(linear))) < NO_CHANGE;
  }

  LaneSwapChanges(Matrices matrices, int[] start, ContiguousKernel kernel) {
    this(matrices, start, kernel, EPOCH_LENGTH);
  }

  LaneSwapChanges(Matrices matrices, int[] start, ContiguousKernel kernel, int epochLength) {
    this.kernel = kernel;
    this.epochLength = epochLength;
    n = start.length;
    lanes = kernel.lanes();
    items = start.clone();
    int padded = IntLanes.padded(n, kernel);
    passes =
        matrices.passes().stream()
            .map(
                pass ->
                    new Pass(
                        IntLanes.narrowed(pass.a()::row, n, padded),
                        IntLanes.narrowed(pass.b()::row, n, padded),
                        new int[padded],
                        new int[padded]))
            .toArray(Pass[]::new);
    positionBends = IntLanes.narrowed(i -> PlainSwapChanges.bends(matrices.a(), i), n, n);
    itemBends = IntLanes.narrowed(i -> PlainSwapChanges.bends(matrices.b(), i), n, n);
    gradientLane = new int[n];
    changeLane = new int[n];
    int end = n * padded;
    for (int column = 0; column < n; column += lanes) {
      for (int i = column; i < Math.min(n, column + lanes); i++) {
        gradientLane[i] = column * n + i - column;
        changeLane[i] = end - column * lanes + i - column;
      }
      end += (n - column) * lanes;
    }
    bansOffset = end - n * padded;
    aligned = Aligned.ints(end + bansOffset);
    tables = aligned.array();
    placedLane = new int[n];
    placedGradient = new int[n];
    itemFactors = new int[padded];
    row = new int[n];
    lowest = new int[padded];
    lowestAllowed = new int[padded];
    realign();
    fillGradient(matrices.linear());
  }

  /** The tables move when the garbage collector has moved their array, and all indices follow. */
  private void realign() {
    int shift = aligned.start() - tablesAt;
    tablesAt += shift;
    for (int i = 0; shift != 0 && i < n; i++) {
      gradientLane[i] += shift;
      changeLane[i] += shift;
      placedLane[i] += shift;
    }
  }

  private void fillGradient(@Nullable Matrix linear) {
    for (int i = 0; linear != null && i < n; i++) {
      for (int v = 0; v < n; v++) {
        tables[gradientLane[v] + i * lanes] = (int) linear.row(i)[v];
      }
    }
    for (int column = 0; column < n; column += lanes) {
      for (Pass pass : passes) {
        Checkpoint.before((long) n * n);
        for (int j = 0; j < n; j++) {
          kernel.addOuterProduct(
              tables, gradientLane[column], n, pass.a[j], pass.b[items[j]], column);
        }
      }
    }
    for (int i = 0; i < n; i++) {
      place(i);
    }
  }

  private void place(int i) {
    placedLane[i] = gradientLane[items[i]];
    placedGradient[i] = tables[placedLane[i] + i * lanes];
  }

  @Override
  public int[] items() {
    return items;
  }

  @Override
  public long change(int i, int j) {
    // In 32 bits throughout: the terms may have wrapped, and only their sum is known to fit.
    int bend = positionBends[i][j] * itemBends[items[i]][items[j]];
    int change =
        tables[placedLane[j] + i * lanes]
            + tables[placedLane[i] + j * lanes]
            - placedGradient[i]
            - placedGradient[j]
            + bend;
    return change;
  }

  @Override
  public void swap(int r, int s) {
    realign();
    Permutations.swap(items, r, s);
    for (Pass pass : passes) {
      int[] a = pass.positionFactors;
      int[] b = pass.placedItemFactors;
      subtract(pass.a[r], pass.a[s], a);
      subtract(pass.b[items[r]], pass.b[items[s]], itemFactors);
      for (int column = 0; column < n; column += lanes) {
        kernel.addOuterProduct(tables, gradientLane[column], n, a, itemFactors, column);
      }
      for (int i = 0; i < n; i++) {
        b[i] = itemFactors[items[i]];
        placedGradient[i] += a[i] * b[i];
      }
    }
    place(r);
    place(s);
    lastFirst = r;
    lastSecond = s;
    state = state == Changes.CURRENT ? Changes.ONE_SWAP_BEHIND : Changes.STALE;
    if (++now == epochLength) {
      for (int at = changeLane[0] + bansOffset, end = at + bansOffset; at < end; at++) {
        tables[at] = Math.max(0, tables[at] - epochLength);
      }
      now = 0;
    }
  }

  private static void subtract(int[] from, int[] amount, int[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = from[i] - amount[i];
    }
  }

  @Override
  public void forbid(int i, int j, int swaps) {
    int first = Math.min(i, j);
    int second = Math.max(i, j);
    tables[bansOffset + changeLane[first] + second * lanes] = now + swaps;
    if (first >= blockStart(second)) {
      tables[bansOffset + changeLane[second] + first * lanes] = now + swaps;
    }
  }

  @Override
  public void forbidAll(int i, int[] swaps) {
    store(bansOffset, i, swaps, now);
  }

  /** Writes the entry of i with every position, in the triangle so far behind the changes. */
  private void store(int triangle, int i, int[] values, int offset) {
    int start = blockStart(i);
    for (int j = 0, end = Math.min(n, start + lanes), at = triangle + i * lanes; j < end; j++) {
      tables[changeLane[j] + at] = values[j] + offset;
    }
    for (int j = start, at = triangle + changeLane[i] + start * lanes; j < n; j++, at += lanes) {
      tables[at] = values[j] + offset;
    }
  }

  private int blockStart(int i) {
    return i & -lanes;
  }

  @Override
  public void scan(long cost) {
    scannedCost = cost;
    if (state == Changes.ONE_SWAP_BEHIND) {
      renew(lastFirst);
      renew(lastSecond);
    } else {
      for (Pass pass : passes) {
        Arrays.fill(pass.positionFactors, 0);
      }
      for (int i = 0; state == Changes.STALE && i < n; i++) {
        renew(i);
      }
    }
    state = Changes.CURRENT;
    for (Pass pass : passes) {
      for (int column = 0; column < n; column += lanes) {
        kernel.correctAndScan(
            tables,
            bansOffset,
            changeLane[column] + column * lanes,
            n,
            pass.positionFactors,
            pass.placedItemFactors,
            column,
            now,
            lowest,
            lowestAllowed);
      }
    }
  }

  /** Takes the changes of i from the gradient, plus the correction that the scan will subtract. */
  private void renew(int i) {
    int[] ownBends = positionBends[i];
    int[] bendsOfItem = itemBends[items[i]];
    int ownRow = i * lanes;
    int ownLane = placedLane[i];
    int own = placedGradient[i];
    for (int j = 0; j < n; j++) {
      row[j] =
          tables[placedLane[j] + ownRow]
              + tables[ownLane + j * lanes]
              - own
              - placedGradient[j]
              + ownBends[j] * bendsOfItem[items[j]];
    }
    for (Pass pass : passes) {
      int[] a = pass.positionFactors;
      int[] b = pass.placedItemFactors;
      int ownA = a[i];
      int ownB = b[i];
      for (int j = 0; j < n; j++) {
        row[j] += (a[j] - ownA) * (b[j] - ownB);
      }
    }
    row[i] = NO_CHANGE;
    store(0, i, row, 0);
  }

  @Override
  public int cheapest() {
    return find(lowest, Integer.MAX_VALUE);
  }

  @Override
  public int cheapestAllowed() {
    return find(lowestAllowed, now);
  }

  @Override
  public int cheapestAllowedExcept(long change) {
    int found = cheapestAllowed();
    if (found == NONE || lowestAllowed[found / n] != change) {
      return found;
    }
    for (int i = 0; i < n; i++) {
      row[i] = lowestAllowed[i] == change ? lowestAllowedAbove(i, (int) change) : lowestAllowed[i];
    }
    return find(row, now);
  }

  private int lowestAllowedAbove(int i, int change) {
    int least = NO_CHANGE;
    for (int j = blockStart(i); j < n; j++) {
      int at = changeLane[i] + j * lanes;
      if (tables[at] > change && tables[bansOffset + at] <= now) {
        least = Math.min(least, tables[at]);
      }
    }
    return least;
  }

  /** The first lane with the least entry holds the swap, as its first position. */
  private int find(int[] lowestOfLane, int latestBan) {
    int least = NO_CHANGE;
    for (int i = 0; i < n; i++) {
      least = Math.min(least, lowestOfLane[i]);
    }
    if (least == NO_CHANGE) {
      return NONE;
    }
    int i = 0;
    while (lowestOfLane[i] != least) {
      i++;
    }
    int j = i + 1;
    for (int at = changeLane[i] + j * lanes;
        tables[at] != least || tables[bansOffset + at] > latestBan;
        at += lanes) {
      j++;
    }
    return i * n + j;
  }

  @Override
  public long lowestCostFrom(int i) {
    return lowest[i] == NO_CHANGE ? Long.MAX_VALUE : scannedCost + lowest[i];
  }
}
