package org.qaplab.algorithm.hamming;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.Kernel;
import org.qaplab.model.hamming.HammingKernel;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Solution;

/** One run of the paper's Algorithm 1. Its Algorithm 2 is {@link HammingKernel}. */
final class HammingSearch {
  record Rules(int samples, int purgePeriod, int smallestChargedDistance) {}

  private final Run run;
  private final Population population;
  private final Centres centres;
  private final Kernel kernel;
  private final DoubleSupplier expectedDistance;
  private final Rules rules;
  private final UniformRandomProvider random;
  private final PhaseClock clock;
  private final int[] parents;
  private final Move[] moves;
  private final long[] costs;
  private long generation;

  HammingSearch(
      Run run,
      Population population,
      Centres centres,
      Kernel kernel,
      DoubleSupplier expectedDistance,
      Rules rules,
      UniformRandomProvider random,
      PhaseClock clock) {
    this.run = run;
    this.population = population;
    this.centres = centres;
    this.kernel = kernel;
    this.expectedDistance = expectedDistance;
    this.rules = rules;
    this.random = random;
    this.clock = clock;
    parents = new int[rules.samples()];
    moves = new Move[rules.samples()];
    Arrays.setAll(moves, i -> new Move(run.size()));
    costs = new long[rules.samples()];
  }

  void nextGeneration() {
    clock.enter(Phase.THETA);
    centres.learn();
    kernel.setExpectedDistance(expectedDistance.getAsDouble());
    clock.enter(Phase.SAMPLING);
    sample();
    clock.enter(Phase.EVALUATION);
    evaluate();
    clock.enter(Phase.SELECTION);
    select();
  }

  private void sample() {
    int count = centres.count();
    for (int i = 0; i < moves.length; i++) {
      parents[i] = Draws.below(count, random);
      kernel.sample(centres.get(parents[i]).items(), moves[i], random);
    }
  }

  private void evaluate() {
    for (int i = 0; i < moves.length; i++) {
      Solution parent = centres.get(parents[i]);
      costs[i] =
          moves[i].size() >= rules.smallestChargedDistance()
              ? run.evaluateMove(parent, moves[i])
              : PrivateDoor.evaluateUncharged(run, parent, moves[i]);
    }
  }

  private void select() {
    generation++;
    boolean purge = rules.purgePeriod() > 0 && generation % rules.purgePeriod() == 0;
    for (int i = 0; i < moves.length; i++) {
      // Only a purge can give a place to a sample that is worse than every member.
      if (purge || population.hasRoomFor(costs[i])) {
        population.vacancy().set(centres.get(parents[i]), moves[i], costs[i]);
        population.admit();
      }
    }
    population.select();
    if (purge) {
      population.purgeDuplicates(run, random);
    }
  }
}
