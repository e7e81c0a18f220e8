package org.qaplab.algorithm.later;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.problem.Feature;

/**
 * Permutation GOMEA (Bosman, Luong and Thierens, GECCO 2016), with fresh keys in each generation
 * and random rescaling. Populations of 1, 2, 4, … members take turns.
 */
public final class Gomea implements BuiltInAlgorithm {
  private static final Parameter RESCALING =
      Parameter.real("rescaling", "0.1", 0, 1, "chance that copied keys are moved as a block");
  private static final int TURNS_PER_TURN_OF_NEXT = 4;

  /** Populations stop doubling at so many keys or members, which bounds the memory. */
  private static final int MOST_KEYS = 1 << 23;

  private static final int MOST_MEMBERS = 1 << 18;

  @Override
  public String name() {
    return "gomea";
  }

  @Override
  public String description() {
    return "Optimal mixing of random keys along a linkage tree";
  }

  @Override
  public Feature needs() {
    return Feature.COSTS;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RESCALING);
  }

  /** The largest population, and as much again for the smaller ones. */
  @Override
  public long bytesPerRun(Settings settings) {
    int n = settings.size();
    return BuiltInAlgorithm.super.bytesPerRun(settings) + 2L * largestPopulation(n) * (8L * n + 50);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    Mixer mixer = new Mixer(run, settings.real(RESCALING), random);
    List<GenePool> pools = new ArrayList<>();
    int nextSize = 1;
    while (run.hasBudget()) {
      int level = 0;
      do {
        if (level == pools.size()) {
          pools.add(new GenePool(nextSize, run.size(), mixer));
          nextSize = Math.min(2 * nextSize, largestPopulation(run.size()));
        }
      } while (pools.get(level++).takeTurn() % TURNS_PER_TURN_OF_NEXT == 0);
      // An ended population only passes turns on, and the smallest has none to wait for.
      while (!pools.isEmpty() && pools.get(0).hasEnded()) {
        pools.remove(0);
      }
    }
  }

  private static int largestPopulation(int n) {
    return Math.min(MOST_MEMBERS, Integer.highestOneBit(MOST_KEYS / n));
  }
}
