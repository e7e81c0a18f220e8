package org.qaplab.algorithm.annealing;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.util.FastMath;
import org.qaplab.algorithm.Run;

/** The Metropolis rule, at a temperature that falls geometrically over the rest of a budget. */
public final class Annealer {
  /** The temperatures at which a walk starts to order and is as good as frozen. */
  public record Range(double hot, double cold) {
    /** The rest of the way, from a share of it on. */
    public Range from(double share) {
      return new Range(at(share), cold);
    }

    public double at(double progress) {
      return hot * FastMath.pow(cold / hot, progress);
    }
  }

  private static final int TRIALS_PER_TEMPERATURE = 256;
  private static final int PROBES = 200;
  private static final double PILOT_COOLING = 0.75;
  private static final double PILOT_SHARE = 0.1;

  /** The shares of the rises that are accepted at the two ends of a range. */
  private static final double HOT_ACCEPTANCE = 0.4;

  private static final double COLD_ACCEPTANCE = 0.002;

  private final Run run;
  private final ContinuousSampler exponential;

  public Annealer(Run run, UniformRandomProvider random) {
    this.run = run;
    exponential = ZigguratSampler.Exponential.of(random);
  }

  /** Finds the range by a quick pilot, and then cools through it. */
  public void anneal(Walk walk) {
    Range whole = calibrate(walk);
    // A pilot is hasty, so its range is wider than a slow cooling needs.
    Range range = new Range(whole.at(0.12), whole.at(0.95));
    run.stage(1, () -> cool(walk, range));
  }

  /** A quick cooling that watches how many rises are accepted. It leaves the walk frozen. */
  public Range calibrate(Walk walk) {
    double temperature = 1;
    for (int probe = 0; probe < PROBES && probe < run.remaining() / 10; probe++) {
      temperature = Math.max(temperature, Math.abs(walk.propose()));
    }
    double hot = temperature;
    int trials = (int) Math.min(1000 + 4L * run.size(), 1 + run.remaining() / 400);
    for (double accepted = 1; accepted > COLD_ACCEPTANCE; ) {
      accepted = hold(walk, temperature, trials);
      hot = accepted > HOT_ACCEPTANCE ? temperature : hot;
      temperature *= PILOT_COOLING;
      // A short time limit leaves time only for a rough pilot.
      trials = run.progress() > PILOT_SHARE ? Math.min(trials, 50) : trials;
    }
    return new Range(hot, temperature);
  }

  public void cool(Walk walk, Range range) {
    while (run.hasBudget()) {
      hold(
          walk,
          range.at(run.progress()),
          (int) Math.min(TRIALS_PER_TEMPERATURE, 1 + run.remaining() / 64));
    }
  }

  /** The same over so many trials, whatever the budget. */
  public void cool(Walk walk, Range range, long trials) {
    for (long made = 0; made < trials; made += TRIALS_PER_TEMPERATURE) {
      hold(walk, range.at((double) made / trials), TRIALS_PER_TEMPERATURE);
    }
  }

  /** Returns the share of the rises that were accepted. */
  private double hold(Walk walk, double temperature, int trials) {
    int rises = 0;
    int accepted = 0;
    for (int trial = 0; trial < trials; trial++) {
      double rise = walk.propose();
      if (rise <= 0) {
        walk.accept();
        continue;
      }
      rises++;
      // An exponential draw exceeds x with probability e^(−x).
      if (rise < temperature * exponential.sample()) {
        walk.accept();
        accepted++;
      }
    }
    return (double) accepted / Math.max(1, rises);
  }
}
