package org.qaplab.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.Hashes;
import org.qaplab.model.Sampler;
import org.qaplab.model.mallows.Spheres;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/** How many of the n² terms of the objective can differ between permutations at distance k. */
public final class DifferingTerms {
  /** The quartiles over the samples. */
  public record Row(int n, Distance distance, int k, double q25, double median, double q75) {}

  private DifferingTerms() {}

  public static List<Row> measure(int n, int samples, long seed) {
    List<Row> rows = new ArrayList<>();
    int[] identity = Permutations.identity(n);
    int[] sample = new int[n];
    for (Distance distance : Distance.values()) {
      UniformRandomProvider random = Draws.generator(Hashes.seed(seed, n, distance));
      for (int k = 1; k <= n; k++) {
        if (Spheres.exists(distance, n, k)) {
          Sampler sphere = Spheres.of(distance, n, k);
          double[] terms = new double[samples];
          for (int s = 0; s < samples; s++) {
            sphere.sample(sample, random);
            // A term stays the same exactly when both its positions keep their items.
            int fixed = n - DistanceMeter.mismatches(sample, identity);
            terms[s] = n * n - fixed * fixed;
          }
          rows.add(
              new Row(
                  n,
                  distance,
                  k,
                  Quantiles.of(terms, 0.25),
                  Quantiles.of(terms, 0.5),
                  Quantiles.of(terms, 0.75)));
        }
      }
    }
    return rows;
  }
}
