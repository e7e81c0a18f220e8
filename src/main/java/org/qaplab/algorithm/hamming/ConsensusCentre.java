package org.qaplab.algorithm.hamming;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.hamming.HammingConsensus;
import org.qaplab.problem.Solution;

/** The one centre is the members' Hamming median. Only members that came or went are recounted. */
final class ConsensusCentre implements Centres {
  private final Population population;
  private final Run run;
  private final HammingConsensus counts;
  private final Solution consensus;

  /** What is in the counts, in the rank order of the last call: birth numbers and copies. */
  private List<Counted> counted = new ArrayList<>();

  private List<Counted> previous = new ArrayList<>();
  private final Deque<Counted> spare = new ArrayDeque<>();

  private static final class Counted {
    final int[] permutation;
    long birth;

    Counted(int n) {
      permutation = new int[n];
    }
  }

  ConsensusCentre(Population population, Run run) {
    this.population = population;
    this.run = run;
    counts = new HammingConsensus(run.size());
    consensus = new Solution(run.size());
  }

  @Override
  public void learn() {
    if (population.changedWithin(population.size())) {
      recount();
      counts.findMedian(consensus.edit());
      PrivateDoor.evaluateUnrecorded(run, consensus);
    }
  }

  /** Survivors keep their order, so one walk along the old and new ranking pairs them up. */
  private void recount() {
    List<Counted> emptied = previous;
    previous = counted;
    counted = emptied;
    counted.clear();
    int kept = 0;
    for (int rank = 0; rank < population.size(); rank++) {
      boolean survived =
          kept < previous.size() && previous.get(kept).birth == population.birth(rank);
      counted.add(survived ? previous.get(kept++) : enter(rank));
    }
    for (; kept < previous.size(); kept++) {
      counts.remove(previous.get(kept).permutation);
      spare.push(previous.get(kept));
    }
  }

  private Counted enter(int rank) {
    Counted entry = spare.isEmpty() ? new Counted(run.size()) : spare.pop();
    entry.birth = population.birth(rank);
    System.arraycopy(population.get(rank).items(), 0, entry.permutation, 0, run.size());
    counts.add(entry.permutation);
    return entry;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public Solution get(int index) {
    return consensus;
  }

  @Override
  public double observedDistance(UniformRandomProvider random) {
    return counts.meanDistanceTo(consensus.items());
  }
}
