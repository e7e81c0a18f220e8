package org.qaplab.model.ulam;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Permutations;

/** The Mallows model under the Ulam distance. */
public final class UlamMallows implements MallowsModel {
  private final int n;
  private final UlamDistanceLaw distances;
  private final UlamSphere sphere;
  private final int[] centre;
  private final int[] scratch;
  private double theta;

  public UlamMallows(int n) {
    this.n = n;
    distances = new UlamDistanceLaw(n);
    sphere = new UlamSphere(n);
    centre = Permutations.identity(n);
    scratch = new int[n];
  }

  /**
   * Builds the tables that all models of this size share, which they would else build as they go.
   */
  public static void prepare(int n) {
    List<BigInteger> unused = UlamCounts.of(n);
    for (int d = 1; d < n; d++) {
      YoungShapes.of(n, d);
    }
  }

  @Override
  public Distance distance() {
    return Distance.ULAM;
  }

  public double theta() {
    return theta;
  }

  public void setCentre(int[] permutation) {
    System.arraycopy(permutation, 0, centre, 0, n);
  }

  public void setTheta(double newTheta) {
    theta = newTheta;
    distances.setTheta(theta);
  }

  @Override
  public double logNormaliser(double atTheta) {
    return distances.logNormaliser(atTheta);
  }

  public double expectedDistance(double atTheta) {
    return distances.expectedDistance(atTheta);
  }

  @Override
  public int fit(DistanceTable selected, ThetaEstimator estimator) {
    int median = selected.median();
    setCentre(selected.member(median));
    setTheta(estimator.solve(this::expectedDistance, selected.meanDistanceTo(median)));
    return median;
  }

  @Override
  public double logProbability(int[] permutation) {
    return -theta * Distance.ULAM.between(permutation, centre) - logNormaliser(theta);
  }

  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    int d = distances.draw(random);
    if (d == 0) {
      System.arraycopy(centre, 0, result, 0, n);
    } else {
      sphere.sample(d, scratch, random);
      Permutations.compose(scratch, centre, result);
    }
  }
}
