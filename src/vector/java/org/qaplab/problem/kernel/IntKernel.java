package org.qaplab.problem.kernel;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Contiguous lanes and no shuffle, so any vector width serves. Laid out like {@link
 * ByteLaneKernel}, for the reason given there.
 */
final class IntKernel implements ContiguousKernel {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = INTS.length();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void addOuterProduct(
      int[] sums, int at, int n, int[] rowFactors, int[] laneFactors, int column) {
    IntVector factors = IntVector.fromArray(INTS, laneFactors, column);
    for (int i = 0; i < n; i++) {
      IntVector.broadcast(INTS, rowFactors[i])
          .mul(factors)
          .add(IntVector.fromArray(INTS, sums, at + i * LANES))
          .intoArray(sums, at + i * LANES);
    }
  }

  @Override
  public void correctAndScan(
      int[] changes,
      int bansOffset,
      int at,
      int n,
      int[] a,
      int[] b,
      int column,
      int now,
      int[] lowest,
      int[] lowestAllowed) {
    IntVector ownA = IntVector.fromArray(INTS, a, column);
    IntVector ownB = IntVector.fromArray(INTS, b, column);
    IntVector afterNow = IntVector.broadcast(INTS, now + 1);
    IntVector highest = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector least = highest;
    IntVector leastAllowed = highest;
    for (int j = column; j < n; j++) {
      int row = at + (j - column) * LANES;
      IntVector change =
          IntVector.fromArray(INTS, changes, row)
              .sub(
                  IntVector.broadcast(INTS, a[j])
                      .sub(ownA)
                      .mul(IntVector.broadcast(INTS, b[j]).sub(ownB)));
      change.intoArray(changes, row);
      least = change.min(least);
      // The lowest int where the swap is allowed, and the highest where it is not.
      leastAllowed =
          IntVector.fromArray(INTS, changes, row + bansOffset)
              .sub(afterNow)
              .lanewise(VectorOperators.ASHR, 31)
              .lanewise(VectorOperators.XOR, highest)
              .max(change)
              .min(leastAllowed);
    }
    IntVector.broadcast(INTS, Integer.MAX_VALUE).min(least).intoArray(lowest, column);
    IntVector.broadcast(INTS, Integer.MAX_VALUE).min(leastAllowed).intoArray(lowestAllowed, column);
  }

  @Override
  public int dotOfDifferences(int[] a, int[] b, int[] c, int[] d) {
    IntVector sums = IntVector.zero(INTS);
    for (int at = 0; at < a.length; at += LANES) {
      sums =
          IntVector.fromArray(INTS, a, at)
              .sub(IntVector.fromArray(INTS, b, at))
              .mul(IntVector.fromArray(INTS, c, at).sub(IntVector.fromArray(INTS, d, at)))
              .add(sums);
    }
    return IntVector.zero(INTS).add(sums).reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void packDifferences(int[] a, int[] b, int[] c, int[] d, int[] result) {
    for (int at = 0; at < result.length; at += LANES) {
      IntVector.fromArray(INTS, c, at)
          .sub(IntVector.fromArray(INTS, d, at))
          .lanewise(VectorOperators.LSHL, 16)
          .or(IntVector.fromArray(INTS, a, at).sub(IntVector.fromArray(INTS, b, at)).and(0xFFFF))
          .intoArray(result, at);
    }
  }

  @Override
  public int weighHalves(int[] packed, int[] low, int[] high) {
    IntVector sums = IntVector.zero(INTS);
    for (int at = 0; at < packed.length; at += LANES) {
      IntVector both = IntVector.fromArray(INTS, packed, at);
      sums =
          both.lanewise(VectorOperators.LSHL, 16)
              .lanewise(VectorOperators.ASHR, 16)
              .mul(IntVector.fromArray(INTS, low, at))
              .add(both.lanewise(VectorOperators.ASHR, 16).mul(IntVector.fromArray(INTS, high, at)))
              .add(sums);
    }
    return IntVector.zero(INTS).add(sums).reduceLanes(VectorOperators.ADD);
  }
}
