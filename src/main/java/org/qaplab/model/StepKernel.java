package org.qaplab.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.Samples;

/**
 * A kernel that draws a step around the identity, and rearranges the centre's positions by it. So
 * Kendall swaps neighbouring entries, and Ulam takes an entry out and puts it back elsewhere.
 */
public final class StepKernel implements Kernel {
  /** A Mallows model around the identity. */
  public interface Steps {
    /** E[K] at any θ. It leaves the model's own θ as it is. */
    double expectedDistance(double theta);

    void setTheta(double theta);

    /** Draws from the model, given that the result is not the identity. */
    void sampleStep(int[] step, UniformRandomProvider random);
  }

  private static final ThetaRange THETAS = new ThetaRange(0, 40);

  /** Solving for θ costs as much as a generation, so it waits until E[K] is this share off. */
  private static final double TOLERANCE = 0.01;

  private final Steps steps;
  private final int[] step;
  private final int[] sample;
  private final OneByOne oneByOne;
  private double expected = Double.POSITIVE_INFINITY;

  public StepKernel(Steps steps, int n) {
    this.steps = steps;
    step = new int[n];
    sample = new int[n];
    oneByOne = new OneByOne(n);
  }

  /** The mean distance of a uniform permutation, which no kernel exceeds. */
  public double uniformDistance() {
    return steps.expectedDistance(0);
  }

  @Override
  public void setExpectedDistance(double distance) {
    if (Math.abs(distance - expected) > TOLERANCE * distance) {
      expected = distance;
      steps.setTheta(THETAS.solve(steps::expectedDistance, distance));
    }
  }

  @Override
  public void sample(int[] centre, Move move, UniformRandomProvider random) {
    steps.sampleStep(step, random);
    Permutations.compose(centre, step, sample);
    move.setDifference(centre, sample);
  }

  @Override
  public void sampleAll(Samples samples, int centres, UniformRandomProvider random) {
    oneByOne.sample(this, samples, 0, samples.count(), centres, random);
  }
}
