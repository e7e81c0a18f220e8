package org.qaplab.algorithm.later;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.model.linkage.Dependencies;
import org.qaplab.model.linkage.KeyedOrder;
import org.qaplab.model.linkage.Keys;
import org.qaplab.model.linkage.LinkageTree;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;

/** Improves one solution at a time by optimal mixing, and keeps the elite of all populations. */
final class Mixer {
  private static final int MEMBERS_PER_CHECK = 1024;

  private final Run run;
  private final int n;
  private final double rescaling;
  private final UniformRandomProvider random;
  private final Keys freshKeys;
  private final Dependencies dependencies;
  private final KeyedOrder keyed;
  private final Solution current;
  private final Solution trial;
  private final Solution elite;
  private final int[] eliteKeys;
  private final int[] squeezed;
  private final int[] sequence;
  private int[][] donorOrders = {};
  private int[][] donorKeys = {};
  private int[][] subsets = {};
  private boolean hasElite;

  Mixer(Run run, double rescaling, UniformRandomProvider random) {
    this.run = run;
    this.rescaling = rescaling;
    this.random = random;
    n = run.size();
    freshKeys = new Keys(n, random);
    dependencies = new Dependencies(n);
    keyed = new KeyedOrder(n);
    current = new Solution(n);
    trial = new Solution(n);
    elite = new Solution(n);
    eliteKeys = new int[n];
    squeezed = new int[n];
    sequence = new int[2 * n - 2];
  }

  /** A new member, evaluated. It needs no keys before its first generation. */
  Solution uniform() {
    Permutations.setUniform(current.edit(), random);
    if (run.evaluateInFull(current) < elite.cost() || !hasElite) {
      elite.set(current.items(), current.cost());
      hasElite = true;
    }
    return current;
  }

  /**
   * Gives the members and the elite fresh keys. The members give the subsets, and are the donors.
   */
  void learn(int[][] orders, int[][] keys) {
    for (int member = 0; member < orders.length; member++) {
      if (member % MEMBERS_PER_CHECK == 0) {
        Checkpoint.before((long) Math.min(MEMBERS_PER_CHECK, orders.length) * n);
      }
      freshKeys.draw(orders[member], keys[member]);
    }
    freshKeys.draw(elite.items(), eliteKeys);
    donorOrders = orders.clone();
    donorKeys = keys;
    subsets = LinkageTree.subsets(dependencies.of(keys), random);
  }

  void start(int[] order, int[] keys, long cost) {
    keyed.set(order, keys);
    current.set(order, cost);
  }

  Solution solution() {
    return current;
  }

  int[] keys() {
    return keyed.keys();
  }

  /** Tries each subset of a random donor, and keeps what is no worse. Whether anything was kept. */
  boolean mix() {
    boolean changed = false;
    Permutations.setUniform(sequence, random);
    for (int index : sequence) {
      int donor = Draws.below(donorKeys.length, random);
      int[] keys = donorKeys[donor];
      if (random.nextDouble() < rescaling) {
        Keys.squeeze(subsets[index], keys, Draws.below(n, random), squeezed);
        keys = squeezed;
      }
      changed |= adopt(keys, donorOrders[donor], subsets[index], true);
    }
    return changed;
  }

  /** Takes the first subset of the elite that gains, or else becomes the elite. */
  void forceImprovement() {
    Permutations.setUniform(sequence, random);
    for (int index : sequence) {
      if (adopt(eliteKeys, elite.items(), subsets[index], false)) {
        return;
      }
    }
    start(elite.items(), eliteKeys, elite.cost());
  }

  private boolean adopt(int[] keys, int[] order, int[] subset, boolean evenIfEqual) {
    if (!keyed.differsFrom(keys, subset)) {
      return false;
    }
    keyed.tryKeys(keys, order, subset, trial.edit());
    long cost = run.evaluateNear(trial, current);
    if (evenIfEqual ? cost > current.cost() : cost >= current.cost()) {
      keyed.drop(subset);
      return false;
    }
    keyed.keep(subset, trial.items());
    current.set(trial.items(), cost);
    if (cost < elite.cost()) {
      elite.set(trial.items(), cost);
      System.arraycopy(keyed.keys(), 0, eliteKeys, 0, n);
    }
    return true;
  }
}
