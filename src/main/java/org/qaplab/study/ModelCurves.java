package org.qaplab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.qaplab.algorithm.hamming.Schedule;
import org.qaplab.model.hamming.HammingDistanceLaw;

/** The exact curves of the Hamming Mallows model and of its schedule. */
public final class ModelCurves {
  /** The probability of distance k, and log₁₀ of that of one permutation at that distance. */
  public record Law(
      int n, double theta, int k, double distanceProbability, double log10PermutationProbability) {}

  /** The paper's δ(p). */
  public record Progression(double gamma, double progress, double delta) {}

  private ModelCurves() {}

  public static List<Law> laws(int n, List<Double> thetas) {
    List<Law> rows = new ArrayList<>();
    HammingDistanceLaw law = new HammingDistanceLaw(n);
    for (double theta : thetas) {
      law.setTheta(theta);
      double logNormaliser = logNormaliser(n, theta);
      for (int k = 0; k <= n; k++) {
        if (k != 1) {
          rows.add(
              new Law(
                  n, theta, k, law.probability(k), (-theta * k - logNormaliser) / Math.log(10)));
        }
      }
    }
    return rows;
  }

  /** ψ(θ) = n!·e^(−θn)·Σ_j (e^θ − 1)^j / j! (Fligner and Verducci, 1986), summed in logarithms. */
  private static double logNormaliser(int n, double theta) {
    double[] logTerms = new double[n + 1];
    for (int j = 1; j <= n; j++) {
      logTerms[j] = logTerms[j - 1] + Math.log(Math.expm1(theta) / j);
    }
    double largest = Arrays.stream(logTerms).max().orElseThrow();
    double sum = Arrays.stream(logTerms).map(term -> Math.exp(term - largest)).sum();
    return CombinatoricsUtils.factorialLog(n) - theta * n + largest + Math.log(sum);
  }

  public static List<Progression> schedule(double gamma) {
    return IntStream.rangeClosed(0, 20)
        .mapToObj(step -> new Progression(gamma, step / 20.0, Schedule.delta(gamma, step / 20.0)))
        .toList();
  }
}
