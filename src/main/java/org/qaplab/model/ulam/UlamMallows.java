package org.qaplab.model.ulam;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Permutations;

/** The Mallows model under the Ulam distance. */
public final class UlamMallows implements MallowsModel {
  private final int n;
  private final double[] logCounts;
  private final double[] weights;
  private final double[] cumulative;
  private final UlamSphere sphere;
  private final int[] centre;
  private final int[] scratch;
  private double theta;

  public UlamMallows(int n) {
    this.n = n;
    logCounts = UlamCounts.of(n).stream().mapToDouble(UlamMallows::log).toArray();
    weights = new double[n];
    cumulative = new double[n];
    sphere = new UlamSphere(n);
    centre = Permutations.identity(n);
    scratch = new int[n];
    setTheta(0);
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

  private static double log(BigInteger count) {
    int shift = Math.max(0, count.bitLength() - 62);
    return FastMath.log(count.shiftRight(shift).doubleValue()) + shift * FastMath.log(2);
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
    logNormaliser(theta);
    double sum = 0;
    for (int d = 0; d < n; d++) {
      sum += weights[d];
      cumulative[d] = sum;
    }
  }

  /** Also leaves P(d) in the weights. */
  @Override
  public double logNormaliser(double atTheta) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int d = 0; d < n; d++) {
      largest = Math.max(largest, logCounts[d] - atTheta * d);
    }
    double sum = 0;
    for (int d = 0; d < n; d++) {
      weights[d] = FastMath.exp(logCounts[d] - atTheta * d - largest);
      sum += weights[d];
    }
    for (int d = 0; d < n; d++) {
      weights[d] /= sum;
    }
    return largest + FastMath.log(sum);
  }

  public double expectedDistance(double atTheta) {
    logNormaliser(atTheta);
    double mean = 0;
    for (int d = 1; d < n; d++) {
      mean += d * weights[d];
    }
    return mean;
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
    double u = random.nextDouble() * cumulative[n - 1];
    int d = 0;
    while (d < n - 1 && u >= cumulative[d]) {
      d++;
    }
    if (d == 0) {
      System.arraycopy(centre, 0, result, 0, n);
    } else {
      sphere.sample(d, scratch, random);
      Permutations.compose(scratch, centre, result);
    }
  }
}
