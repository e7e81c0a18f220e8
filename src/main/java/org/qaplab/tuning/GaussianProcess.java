package org.qaplab.tuning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.qaplab.permutation.Draws;

/**
 * Gaussian-process regression on the unit cube, with a Matérn 5/2 kernel and a noise term. Length
 * scales and noise are those of the highest marginal likelihood among a fixed random set.
 */
final class GaussianProcess {
  /** Of the function itself, without the noise. */
  record Prediction(double mean, double deviation) {}

  private static final int CANDIDATES = 150;

  private final List<double[]> points;
  private final double[] lengthScales;
  private final double offset;
  private final double[][] lower;
  private final double[] whitened;
  private final double signalVariance;
  private final double logLikelihood;

  private GaussianProcess(
      List<double[]> points, double[] values, double[] lengthScales, double noiseRatio) {
    this.points = points;
    this.lengthScales = lengthScales;
    int count = values.length;
    offset = StatUtils.mean(values);
    RealMatrix covariance = MatrixUtils.createRealMatrix(count, count);
    for (int i = 0; i < count; i++) {
      covariance.setRow(i, correlations(points.get(i)));
      covariance.addToEntry(i, i, noiseRatio);
    }
    lower = new CholeskyDecomposition(covariance).getL().getData();
    whitened = solveLower(Arrays.stream(values).map(value -> value - offset).toArray());
    // The signal variance that is best for these scales has a closed form.
    signalVariance = Math.max(1e-300, StatUtils.sumSq(whitened) / count);
    logLikelihood =
        -count * StrictMath.log(signalVariance) / 2
            - IntStream.range(0, count).mapToDouble(i -> StrictMath.log(lower[i][i])).sum();
  }

  static GaussianProcess fit(List<double[]> points, double[] values) {
    UniformRandomProvider random = Draws.generator(0);
    return IntStream.range(0, CANDIDATES)
        .mapToObj(
            candidate -> {
              double[] scales = new double[points.get(0).length];
              Arrays.setAll(scales, axis -> StrictMath.pow(10, random.nextDouble(-1, 0.6)));
              return new GaussianProcess(
                  points, values, scales, StrictMath.pow(10, random.nextDouble(-5, 0.5)));
            })
        .max(Comparator.comparingDouble(process -> process.logLikelihood))
        .orElseThrow();
  }

  Prediction predict(double[] point) {
    double[] weights = solveLower(correlations(point));
    double mean = offset;
    for (int i = 0; i < weights.length; i++) {
      mean += weights[i] * whitened[i];
    }
    return new Prediction(
        mean, Math.sqrt(signalVariance * Math.max(1e-12, 1 - StatUtils.sumSq(weights))));
  }

  private double[] correlations(double[] point) {
    double[] correlations = new double[points.size()];
    for (int i = 0; i < correlations.length; i++) {
      double squared = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double gap = (point[axis] - points.get(i)[axis]) / lengthScales[axis];
        squared += 5 * gap * gap;
      }
      double r = Math.sqrt(squared);
      correlations[i] = (1 + r + squared / 3) * StrictMath.exp(-r);
    }
    return correlations;
  }

  /** Forward substitution, in place. */
  private double[] solveLower(double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < i; j++) {
        vector[i] -= lower[i][j] * vector[j];
      }
      vector[i] /= lower[i][i];
    }
    return vector;
  }
}
