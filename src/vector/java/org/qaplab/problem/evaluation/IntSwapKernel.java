package org.qaplab.problem.evaluation;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Contiguous lanes and no shuffle, so any vector width serves. Laid out like {@link
 * ByteLaneKernel}, for the reason given there.
 */
final class IntSwapKernel implements SwapKernel {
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
      int[] bans,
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
          IntVector.fromArray(INTS, bans, row)
              .sub(afterNow)
              .lanewise(VectorOperators.ASHR, 31)
              .lanewise(VectorOperators.XOR, highest)
              .max(change)
              .min(leastAllowed);
    }
    IntVector.broadcast(INTS, Integer.MAX_VALUE).min(least).intoArray(lowest, column);
    IntVector.broadcast(INTS, Integer.MAX_VALUE).min(leastAllowed).intoArray(lowestAllowed, column);
  }
}
