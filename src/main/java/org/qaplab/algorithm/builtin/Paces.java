package org.qaplab.algorithm.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qaplab.io.Csv;

/**
 * Roughly how long a charged evaluation takes, as measured on tai*a. It only orders runs, cuts
 * shards and feeds {@code --dry-run}, so an algorithm need not be listed.
 */
final class Paces {
  private record Pace(double nanosAt40, double nanosAt100) {
    /** A power law through the two measurements, flat below n = 10. */
    double nanosAt(int n) {
      double exponent = StrictMath.log(nanosAt100 / nanosAt40) / StrictMath.log(100.0 / 40);
      return nanosAt40 * StrictMath.pow(Math.max(10, n) / 40.0, exponent);
    }
  }

  private static final Map<String, Pace> MEASURED = load();

  private Paces() {}

  static Optional<Double> nanosPerEvaluation(String algorithm, int n) {
    return Optional.ofNullable(MEASURED.get(algorithm)).map(pace -> pace.nanosAt(n));
  }

  private static Map<String, Pace> load() {
    Map<String, Pace> paces = new HashMap<>();
    for (List<String> cells : Csv.resourceRows(Paces.class, "paces.csv")) {
      paces.put(
          cells.get(0),
          new Pace(Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(2))));
    }
    return paces;
  }
}
