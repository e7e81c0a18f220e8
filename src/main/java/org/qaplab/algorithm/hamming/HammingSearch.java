package org.qaplab.algorithm.hamming;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.Kernel;
import org.qaplab.model.hamming.HammingKernel;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Samples;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.SampleGroup;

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
  private final Samples samples;
  private final SampleGroup groups;
  private final Move move;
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
    samples = new Samples(rules.samples(), run.size());
    groups = new SampleGroup(samples, centres::get, run.size());
    move = new Move(run.size());
    costs = new long[rules.samples()];
  }

  void nextGeneration() {
    generation++;
    boolean purge = rules.purgePeriod() > 0 && generation % rules.purgePeriod() == 0;
    clock.enter(Phase.THETA);
    centres.learn();
    kernel.setExpectedDistance(expectedDistance.getAsDouble());
    clock.enter(Phase.SAMPLING);
    kernel.sampleAll(samples, centres.count(), random);
    clock.enter(Phase.EVALUATION);
    evaluate(purge);
    clock.enter(Phase.SELECTION);
    select(purge);
  }

  private void evaluate(boolean purge) {
    // A purge ranks all samples. Otherwise one that finds no room needs no exact cost.
    long cutoff = purge ? Long.MAX_VALUE : population.cutoff();
    PrivateDoor.evaluateSamples(run, groups, rules.smallestChargedDistance(), cutoff, costs);
  }

  private void select(boolean purge) {
    for (int i = 0; i < costs.length; i++) {
      // Only a purge can give a place to a sample that is worse than every member.
      if (purge || population.hasRoomFor(costs[i])) {
        Solution centre = centres.get(samples.centre(i));
        population.vacancy().set(centre, samples.asMove(i, centre.items(), move), costs[i]);
        population.admit();
      }
    }
    population.select();
    if (purge) {
      population.purgeDuplicates(run, random);
    }
  }
}
