package org.qaplab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;

/** Two runs of one algorithm on one instance that did very different work in the same time. */
public record UnevenWork(StoredRun least, StoredRun most) {
  /** On a shared machine, the runs of a cell of our own races differ by a factor of up to 2. */
  public static final double FACTOR = 2.5;

  /**
   * A run that ends earlier than this share of its time limit has ended for a reason of its own.
   */
  private static final double WHOLE_TIME = 0.95;

  /**
   * The cells with such runs, the worst first. External programs are left out, since they need not
   * count their evaluations.
   */
  public static List<UnevenWork> in(ResultFolder folder) {
    Manifest manifest = folder.manifest();
    Double timeLimit = manifest.timeLimit();
    if (timeLimit == null) {
      return List.of();
    }
    Map<String, AlgorithmEntry> algorithms = manifest.algorithmsByLabel();
    return folder.runs().values().stream()
        .filter(run -> run.seconds() >= WHOLE_TIME * timeLimit)
        .filter(
            run -> !requireNonNull(algorithms.get(run.key().algorithm())).selfReportedEvaluations())
        .collect(
            Collectors.groupingBy(
                run -> List.of(run.key().algorithm(), run.key().instance()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(UnevenWork::of)
        .filter(cell -> cell.factor() >= FACTOR)
        .sorted(Comparator.comparingDouble(UnevenWork::factor).reversed())
        .toList();
  }

  private static UnevenWork of(List<StoredRun> cell) {
    Comparator<StoredRun> byWork = Comparator.comparingLong(StoredRun::evaluations);
    return new UnevenWork(Collections.min(cell, byWork), Collections.max(cell, byWork));
  }

  private double factor() {
    return (double) most.evaluations() / (double) Math.max(1, least.evaluations());
  }
}
