package org.qaplab.model.mallows;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.StepKernel;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Permutations;

/** The Kendall or Cayley Mallows model, with one θ or, generalized, one per stage. */
public final class StagewiseMallows implements MallowsModel, StepKernel.Steps {
  private final Stages stages;
  private final boolean generalized;
  private final int n;
  private final DistanceMeter meter;
  private final int[] centre;
  private final int[] scratch;
  private final double[] thetas;
  private final double[] decays;
  private final double[] normalisers;
  private final double[] zeroChances;

  /** The probability that S_j and all later terms are 0. */
  private final double[] restIsZero;

  public StagewiseMallows(Stages stages, int n, boolean generalized) {
    this.stages = stages;
    this.generalized = generalized;
    this.n = n;
    meter = new DistanceMeter(n);
    centre = Permutations.identity(n);
    scratch = new int[n];
    thetas = new double[n - 1];
    decays = new double[n - 1];
    normalisers = new double[n - 1];
    zeroChances = new double[n - 1];
    restIsZero = new double[n];
    setTheta(0);
  }

  @Override
  public Distance distance() {
    return stages.distance();
  }

  @Override
  public double logNormaliser(double theta) {
    return stages.logNormaliser(n, theta);
  }

  public void setCentre(int[] permutation) {
    System.arraycopy(permutation, 0, centre, 0, n);
  }

  public double theta(int stage) {
    return thetas[stage];
  }

  @Override
  public double expectedDistance(double theta) {
    return stages.expectedDistance(n, theta);
  }

  @Override
  public void setTheta(double theta) {
    setThetas(stage -> theta);
  }

  public void setThetas(IntToDoubleFunction thetaOfStage) {
    restIsZero[n - 1] = 1;
    for (int j = n - 2; j >= 0; j--) {
      double theta = thetaOfStage.applyAsDouble(j);
      if (theta != thetas[j] || normalisers[j] == 0) {
        thetas[j] = theta;
        decays[j] = FastMath.exp(-theta);
        normalisers[j] = stages.normaliser(n - j, theta);
        zeroChances[j] = 1 / normalisers[j];
      }
      restIsZero[j] = restIsZero[j + 1] * zeroChances[j];
    }
  }

  @Override
  public int fit(DistanceTable selected, ThetaEstimator estimator) {
    int median = selected.median();
    setCentre(selected.member(median));
    if (!generalized) {
      double observed = selected.meanDistanceTo(median);
      setTheta(estimator.solve(this::expectedDistance, observed));
      return median;
    }
    int m = selected.total();
    double[] means = new double[n - 1];
    for (int i = 0; i < selected.distinct(); i++) {
      stages.terms(meter, selected.member(i), centre, scratch);
      for (int j = 0; j < n - 1; j++) {
        means[j] += (double) scratch[j] * selected.copies(i);
      }
    }
    for (int j = 0; j < n - 1; j++) {
      // A Cayley count of 0 or m would give an infinite θ_j.
      means[j] = (stages == Stages.CAYLEY ? Math.max(1, Math.min(m - 1, means[j])) : means[j]) / m;
    }
    fitThetas(means, estimator);
    return median;
  }

  void fitThetas(double[] meanTerms, ThetaEstimator estimator) {
    setThetas(j -> stages.estimate(n - j, meanTerms[j], estimator));
  }

  /** ln Π ψ_j. */
  double logNormaliser() {
    if (restIsZero[0] > 1e-300) {
      return -FastMath.log(restIsZero[0]);
    }
    return Arrays.stream(normalisers).map(FastMath::log).reduce(0, Double::sum);
  }

  @Override
  public double logProbability(int[] permutation) {
    stages.terms(meter, permutation, centre, scratch);
    double energy = 0;
    for (int j = 0; j < n - 1; j++) {
      energy += thetas[j] * scratch[j];
    }
    return -energy - logNormaliser();
  }

  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    double u = random.nextDouble();
    if (u < restIsZero[0]) {
      System.arraycopy(centre, 0, result, 0, n);
      return;
    }
    drawStep(u, scratch, random);
    Permutations.compose(scratch, centre, result);
  }

  @Override
  public void sampleStep(int[] step, UniformRandomProvider random) {
    drawStep(restIsZero[0] + (1 - restIsZero[0]) * random.nextDouble(), step, random);
  }

  /** One random number skips a whole stretch of zero terms, which is most of them at a high θ. */
  private void drawStep(double first, int[] step, UniformRandomProvider random) {
    Permutations.setIdentity(step);
    double u = first;
    for (int j = 0; j < n - 1 && u >= restIsZero[j]; j++, u = random.nextDouble()) {
      for (double allZero = zeroChances[j]; u < allZero && j < n - 2; ) {
        allZero *= zeroChances[++j];
      }
      stages.displace(step, j, decays[j], normalisers[j], random);
    }
  }
}
