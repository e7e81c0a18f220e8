package org.qaplab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.population.Population;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formula;

/** Tells a run that its time limit ended before it could search, from what a folder stores. */
public final class Starvation {
  private static final double STORED_PRECISION = 0.00005;

  private final double timeLimit;
  private final double opening;

  /**
   * The opening of a run is its first population, and at least n evaluations: fewer cannot have
   * tried even one item in every place.
   */
  public Starvation(Budget budget, int n, Map<String, String> parameters) {
    timeLimit = budget.seconds();
    opening = Math.max(n, population(parameters, n));
  }

  /** Not those of external programs, which need not count their evaluations. */
  public static List<RunKey> runsOf(ResultFolder folder) {
    Manifest manifest = folder.manifest();
    Map<String, AlgorithmEntry> algorithms = manifest.algorithmsByLabel();
    List<RunKey> starved = new ArrayList<>();
    for (StoredRun run : manifest.replayable() ? List.<StoredRun>of() : folder.runs().values()) {
      AlgorithmEntry algorithm = requireNonNull(algorithms.get(run.key().algorithm()));
      int n = folder.instance(run.key()).n();
      if (!algorithm.selfReportedEvaluations()
          && new Starvation(manifest.budget(n), n, algorithm.parameters())
              .struck(run.evaluations(), run.seconds())) {
        starved.add(run.key());
      }
    }
    return starved;
  }

  private static double population(Map<String, String> parameters, int n) {
    try {
      return Formula.parse(parameters.getOrDefault(Population.SIZE, "0")).at(n);
    } catch (BadInputException switchOfThatName) {
      return 0;
    }
  }

  public boolean struck(long evaluations, double seconds) {
    return seconds + STORED_PRECISION >= timeLimit && evaluations <= opening;
  }
}
