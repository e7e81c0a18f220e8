package org.qaplab.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.Published;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.StoredRun;

/**
 * An experiment that is never run: the algorithms a and b on "proven", whose optimum is 100, on
 * "known", whose best known cost is 200, and on "new".
 */
public final class Experiments {
  private Experiments() {}

  public static Manifest manifest(@Nullable String evaluations, @Nullable Double timeLimit) {
    return new Manifest(
        Manifest.FORMAT_VERSION,
        "made up",
        1,
        evaluations,
        timeLimit,
        List.of(
            new AlgorithmEntry("a", "umda", 1, Map.of(), null),
            new AlgorithmEntry("b", "umda", 1, Map.of(), null)),
        List.of(
            new InstanceEntry("proven", 2, "", 0, BigDecimal.valueOf(100), true),
            new InstanceEntry("known", 2, "", 0, BigDecimal.valueOf(200), false),
            new InstanceEntry("new", 2, "", 0, null, false)),
        List.of(),
        List.of(),
        Map.of("proven", Map.of("a", Published.ofArdp(3))),
        List.of());
  }

  public static StoredRun run(
      String algorithm, String instance, long cost, long evaluations, double seconds) {
    return new StoredRun(
        new RunKey(algorithm, instance, 1), 0, cost, evaluations, evaluations, seconds, "1 2");
  }
}
