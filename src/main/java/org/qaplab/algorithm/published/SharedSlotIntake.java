package org.qaplab.algorithm.published;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.Sampler;
import org.qaplab.problem.Solution;

/**
 * Two published quirks. Every sampler writes its children to slots 1, 2, … afresh, over those of
 * the sampler before. And a child equal to a selected member may be discarded. A child lost either
 * way is charged, but never evaluated.
 */
final class SharedSlotIntake implements ChildIntake {
  private final Generations generations;
  private final boolean discardsDuplicates;
  private final int[][] slots;
  private final @Nullable Solution[] nearOfSlot;
  private final int[] selectedHashes;
  private boolean hashesAreCurrent;
  private int[] child;

  SharedSlotIntake(Generations generations, boolean discardsDuplicates) {
    this.generations = generations;
    this.discardsDuplicates = discardsDuplicates;
    int n = generations.run().size();
    slots = new int[generations.offspring()][n];
    nearOfSlot = new Solution[slots.length];
    selectedHashes = new int[generations.selected()];
    child = new int[n];
  }

  @Override
  public void sample(Sampler sampler, Solution near, int count) {
    for (int slot = 0; slot < count; slot++) {
      sampler.sample(child, generations.random());
      if (discardsDuplicates && (Arrays.equals(child, near.items()) || childIsSelected())) {
        PrivateDoor.chargeUnevaluated(generations.run());
        continue;
      }
      if (nearOfSlot[slot] != null) {
        PrivateDoor.chargeUnevaluated(generations.run());
      }
      int[] overwritten = slots[slot];
      slots[slot] = child;
      child = overwritten;
      nearOfSlot[slot] = near;
    }
  }

  @Override
  public void finish() {
    for (int slot = 0; slot < slots.length; slot++) {
      Solution near = nearOfSlot[slot];
      if (near != null) {
        generations.population().vacancy().set(slots[slot], 0);
        generations.enterVacancy(near);
        nearOfSlot[slot] = null;
      }
    }
    hashesAreCurrent = false;
  }

  private boolean childIsSelected() {
    Population population = generations.population();
    if (!hashesAreCurrent) {
      Arrays.setAll(selectedHashes, rank -> hash(population.get(rank).items()));
      hashesAreCurrent = true;
    }
    int hash = hash(child);
    for (int rank = 0; rank < selectedHashes.length; rank++) {
      if (selectedHashes[rank] == hash && Arrays.equals(child, population.get(rank).items())) {
        return true;
      }
    }
    return false;
  }

  /** Unlike Arrays.hashCode, has no chain of multiplications to wait for. */
  private static int hash(int[] permutation) {
    int hash = 0;
    for (int i = 0; i < permutation.length; i++) {
      hash += permutation[i] * (i * i + i + 1);
    }
    return hash;
  }
}
