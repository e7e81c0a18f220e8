package org.qaplab.analysis.statistics;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's step-down correction, which bounds the chance of any false alarm in a family of tests. */
final class Holm {
  private Holm() {}

  static double[] adjusted(double[] p) {
    double[] adjusted = new double[p.length];
    int untested = p.length;
    double largest = 0;
    for (int test :
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> p[index]))
            .toList()) {
      largest = Math.max(largest, Math.min(1, untested * p[test]));
      adjusted[test] = largest;
      untested--;
    }
    return adjusted;
  }
}
